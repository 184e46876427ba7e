import type { ReactNode } from 'react';
import { visible } from '../../engine/base/notation.ts';
import { Frame, isNarrow } from '../components/frame.tsx';
import { bold, type Row, type Span, span } from '../components/line.tsx';
import { afterKey, type Notice, NoticeScreen } from '../components/notice.tsx';
import { CANCELLED, type Screen } from '../display.tsx';
import { useView } from '../hooks/use-view.ts';
import { type Key, moveCursor } from '../keys.ts';
import { CheckUpScreen } from './check-up/screen.tsx';
import { checkUp } from './check-up/step.ts';
import { ConfirmScreen } from './confirm/screen.tsx';
import { confirmStep } from './confirm/step.ts';
import { KeysScreen } from './keys/screen.tsx';
import { keysStep } from './keys/step.ts';
import { ReviewScreen } from './review/screen.tsx';
import { review } from './review/step.ts';
import { TypeScreen } from './type/screen.tsx';
import { typeItems, typeStep } from './type/step.ts';
import type { Context, Reaction, Step, StepProps, Wizard } from './wizard.ts';

type GuideResult = 'apply' | 'lab' | 'learn-terminfo' | 'accept-offer' | typeof CANCELLED;

type Page = readonly [step: Step, Body: (props: StepProps) => ReactNode];

const typePage: Page = [typeStep, TypeScreen];
const checkUpPage: Page = [checkUp, CheckUpScreen];
const lastPages: readonly Page[] = [
  [keysStep, KeysScreen],
  [review, ReviewScreen],
];

/** `-q` changes nothing, so only the type is asked for. A `?` is a question, and comes first. */
function pagesFor({ isConfirming }: Wizard, { request, proposal }: Context): readonly Page[] {
  const type: Page = isConfirming ? [confirmStep, ConfirmScreen] : typePage;
  if (request.onlyPrintsType) return [type];
  return [...(proposal.needsConfirming ? [type, checkUpPage] : [checkUpPage, type]), ...lastPages];
}

function GuideScreen({ wizard, context }: StepProps): ReactNode {
  const view = useView();
  const { done, current, pending } = view.glyphs;
  const pages = pagesFor(wizard, context);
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
    return (pagesFor(this.wizard, this.context)[this.wizard.step] ?? typePage)[0];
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
    if (step >= pagesFor(this.wizard, this.context).length) return 'apply';
    this.update({ step, cursor: 0 });
    if (this.step !== typeStep) return undefined;
    // Coming back finds the cursor on the type that was chosen.
    const chosen = typeItems(this.wizard, this.context).findIndex(({ type }) => type === this.wizard.draft.type?.name);
    return this.update({ cursor: Math.max(chosen, 0) });
  }

  private react(reaction: Reaction): GuideResult | undefined {
    if (typeof reaction === 'string') return reaction;
    this.update(reaction.changed);
    if (reaction.proceeds) return this.go(1);
    const lastRow = this.step.rowCount(this.wizard, this.context) - 1;
    return this.update({ cursor: Math.max(Math.min(this.wizard.cursor, lastRow), 0) });
  }

  private pressInNotice(notice: Notice, key: Key, isInformed: boolean): GuideResult | undefined {
    const { ifAgreed } = this.wizard;
    if (key.name === 'q') return CANCELLED;
    if (key.name === 'paste') return undefined;
    const next = afterKey(notice, key);
    this.update({ notice: next, ifAgreed: next && ifAgreed });
    if (!notice.offer || key.name !== 'y' || !isInformed) return undefined;
    return ifAgreed ? this.react(ifAgreed) : 'accept-offer';
  }

  press(key: Key, isInformed: boolean): GuideResult | undefined {
    if (this.wizard.notice) return this.pressInNotice(this.wizard.notice, key, isInformed);
    this.update({ complaint: undefined });
    const { wizard, context, step } = this;
    const reaction = step.press(wizard, key, context);
    if (reaction) return this.react(reaction);
    if (key.name === 'paste') return this.update({ complaint: 'Pasted text was ignored.', entry: undefined });
    if (key.name === 'enter' && step === review && !isInformed)
      return this.update({ complaint: 'Read this first, then press Enter again.' });
    if (key.name === 'enter') return this.go(1);
    if (key.name === 'q') return CANCELLED;
    if (key.name === 'escape' || (key.name === 'left' && wizard.step > 0)) return this.go(-1);
    if (key.name === '?') return this.update({ notice: step.explain(wizard, context) });
    if (key.name === 'l') return 'lab';
    return this.update({ cursor: moveCursor(wizard.cursor, key, step.rowCount(wizard, context)) ?? wizard.cursor });
  }
}
