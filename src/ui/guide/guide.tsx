import type { ReactNode } from 'react';
import { visible } from '../../engine/base/notation.ts';
import { Frame, isNarrow } from '../components/frame.tsx';
import { bold, type Row, type Span, span } from '../components/line.tsx';
import { afterKey, NoticeScreen } from '../components/notice.tsx';
import { CANCELLED, type Screen } from '../display.tsx';
import { useView } from '../hooks/use-view.ts';
import { type Key, moveCursor } from '../keys.ts';
import { CheckUpScreen } from './check-up/screen.tsx';
import { checkUp } from './check-up/step.ts';
import { KeysScreen } from './keys/screen.tsx';
import { keysStep } from './keys/step.ts';
import { ReviewScreen } from './review/screen.tsx';
import { review } from './review/step.ts';
import { TypeScreen } from './type/screen.tsx';
import { typeItems, typeStep } from './type/step.ts';
import type { Context, Step, StepProps, Wizard } from './wizard.ts';

type GuideResult = 'apply' | 'lab' | 'learn-terminfo' | 'accept-offer' | typeof CANCELLED;

type Page = readonly [step: Step, Body: (props: StepProps) => ReactNode];

const typePage: Page = [typeStep, TypeScreen];
const allPages: readonly Page[] = [[checkUp, CheckUpScreen], typePage, [keysStep, KeysScreen], [review, ReviewScreen]];

/** `-q` changes nothing, so only the type is asked for. */
const pagesFor = ({ request }: Context): readonly Page[] => (request.onlyPrintsType ? [typePage] : allPages);

function GuideScreen({ wizard, context }: StepProps): ReactNode {
  const view = useView();
  const { done, current, pending } = view.glyphs;
  const pages = pagesFor(context);
  const [step, Body] = pages[wizard.step] ?? typePage;
  const gap = span(isNarrow(view) ? ' ' : '   ');
  const trail = pages.flatMap(([{ title }], index): Span[] => {
    if (index === wizard.step) return [bold(`${current} ${title}`, 'accent'), gap];
    return [
      span(
        `${index < wizard.step ? done : pending}${isNarrow(view) ? '' : ' '}${title}`,
        index < wizard.step ? 'good' : 'muted',
      ),
      gap,
    ];
  });
  const name: Span = {
    text: context.request.isReset ? ' reset ' : ' tset ',
    tone: 'accent',
    bold: true,
    inverse: true,
  };
  const header: Row = isNarrow(view)
    ? { spans: trail }
    : { spans: [name, gap, ...trail], right: [span(visible(context.state.device ?? ''), 'muted')] };
  return (
    <Frame header={header} hints={step.hints(wizard, context)}>
      <Body wizard={wizard} context={context} />
    </Frame>
  );
}

// While the index fills, its count is redrawn this often, in ms.
const progressInterval = 250;

/** The guided repair: moves between the steps, and handles the keys that they share. */
export class Guide implements Screen<GuideResult> {
  wizard: Wizard;
  context: Context;
  private progressShownAt = 0;

  constructor(wizard: Wizard, context: Context) {
    this.wizard = wizard;
    this.context = context;
  }

  private get step(): Step {
    return (pagesFor(this.context)[this.wizard.step] ?? typePage)[0];
  }

  get takesEveryKey(): boolean {
    return this.wizard.entry === 'press';
  }

  get patience(): number {
    return this.context.index.isComplete ? 50 : 1;
  }

  view(): ReactNode {
    const { notice } = this.wizard;
    return notice ? <NoticeScreen notice={notice} /> : <GuideScreen wizard={this.wizard} context={this.context} />;
  }

  tick(): boolean {
    const { index } = this.context;
    if (index.isComplete) return false;
    index.advance();
    if (this.step !== typeStep || (!index.isComplete && Date.now() < this.progressShownAt + progressInterval))
      return false;
    this.progressShownAt = Date.now();
    // Results must not shift under a cursor that has been moved.
    if (this.wizard.cursor === 0) index.refresh();
    return true;
  }

  update(changes: Partial<Wizard>): undefined {
    this.wizard = { ...this.wizard, ...changes };
  }

  private go(distance: number): GuideResult | undefined {
    const step = this.wizard.step + distance;
    if (step < 0) return CANCELLED;
    if (step >= pagesFor(this.context).length) return 'apply';
    this.update({ step, cursor: 0 });
    if (this.step !== typeStep) return undefined;
    // Coming back finds the cursor on the type that was chosen.
    const chosen = typeItems(this.wizard, this.context).findIndex(({ type }) => type === this.wizard.draft.type?.name);
    return this.update({ cursor: Math.max(chosen, 0) });
  }

  press(key: Key): GuideResult | undefined {
    const { notice } = this.wizard;
    if (notice) {
      this.update({ notice: afterKey(notice, key) });
      return notice.offer && key.name === 'y' ? 'accept-offer' : undefined;
    }
    this.update({ complaint: undefined });
    const { wizard, context, step } = this;
    const reaction = step.press(wizard, key, context);
    if (typeof reaction === 'string') return reaction;
    if (reaction) {
      this.update(reaction.changed);
      return reaction.proceeds
        ? this.go(1)
        : this.update({ cursor: Math.max(Math.min(this.wizard.cursor, step.rowCount(this.wizard, context) - 1), 0) });
    }
    if (key.name === 'enter') return this.go(1);
    if (key.name === 'escape' || (key.name === 'left' && wizard.step > 0)) return this.go(-1);
    if (key.name === '?') return this.update({ notice: step.explain(wizard, context) });
    if (key.name === 'l') return 'lab';
    return this.update({ cursor: moveCursor(wizard.cursor, key, step.rowCount(wizard, context)) ?? wizard.cursor });
  }
}
