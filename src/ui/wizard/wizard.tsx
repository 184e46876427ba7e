import type { ReactNode } from 'react';
import { visible } from '../../engine/base/notation.ts';
import { Frame, isNarrow } from '../components/frame.tsx';
import { bold, type Row, type Span, span } from '../components/line.tsx';
import { afterKey, type Notice, NoticeScreen } from '../components/notice.tsx';
import { CANCELLED, type Screen } from '../display.tsx';
import { useView } from '../hooks/use-view.ts';
import { edited, isStrayText, type Key, moveCursor } from '../key.ts';
import { CheckUpScreen } from './check-up/screen.tsx';
import { checkUp } from './check-up/step.ts';
import { ConfirmScreen } from './confirm/screen.tsx';
import { confirmStep } from './confirm/step.ts';
import type { Context, Progress, Reaction, Step, StepProps } from './progress.ts';
import { ReviewScreen } from './review/screen.tsx';
import { review } from './review/step.ts';
import { KeysScreen } from './special-keys/screen.tsx';
import { keysStep } from './special-keys/step.ts';
import { TypeScreen } from './type/screen.tsx';
import { typeItems, typeStep } from './type/step.ts';

type WizardResult = 'apply' | 'course' | 'describe' | 'learn-terminfo' | 'accept-offer' | typeof CANCELLED;

type Page = readonly [step: Step, Body: (props: StepProps) => ReactNode];

const typePage: Page = [typeStep, TypeScreen];
const checkUpPage: Page = [checkUp, CheckUpScreen];
const lastPages: readonly Page[] = [
  [keysStep, KeysScreen],
  [review, ReviewScreen],
];

/** `-q` changes nothing, so only the type is asked for. A `?` is a question, and comes first. */
function pagesFor({ isConfirming }: Progress, { request, proposal }: Context): readonly Page[] {
  const type: Page = isConfirming ? [confirmStep, ConfirmScreen] : typePage;
  if (request.onlyPrintsType) return [type];
  return [...(proposal.needsConfirming ? [type, checkUpPage] : [checkUpPage, type]), ...lastPages];
}

function WizardScreen({ progress, context }: StepProps): ReactNode {
  const view = useView();
  const { done, current, pending } = view.glyphs;
  const pages = pagesFor(progress, context);
  const [step, Body] = pages[progress.step] ?? typePage;
  const gap = span(isNarrow(view) ? ' ' : '   ');
  const trail = pages.flatMap(([{ title }], index): Span[] => {
    if (index === progress.step) return [bold(`${current} ${title}`, 'accent'), gap];
    return [
      span(
        `${index < progress.step ? done : pending}${isNarrow(view) ? '' : ' '}${title}`,
        index < progress.step ? 'good' : 'muted',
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
    <Frame header={header} hints={step.hints(progress, context)}>
      <Body progress={progress} context={context} />
    </Frame>
  );
}

// While the index fills, its count is redrawn this often, in ms.
const progressInterval = 250;

/** The wizard: moves between the steps, and handles the keys that they share. */
export class Wizard implements Screen<WizardResult> {
  progress: Progress;
  context: Context;
  /** The start of what the user says is wrong. */
  description = '';
  private progressShownAt = 0;

  constructor(progress: Progress, context: Context) {
    this.progress = progress;
    this.context = context;
  }

  private get step(): Step {
    return (pagesFor(this.progress, this.context)[this.progress.step] ?? typePage)[0];
  }

  get takesEveryKey(): boolean {
    return this.progress.entry === 'press';
  }

  get commandLetters(): string | undefined {
    const { notice, entry } = this.progress;
    if (notice) return notice.offer ? 'ynq' : 'q';
    return entry ? undefined : this.step.commandLetters(this.context);
  }

  get patience(): number | undefined {
    return this.context.index.isComplete ? undefined : 1;
  }

  view(): ReactNode {
    const { notice } = this.progress;
    return notice ? <NoticeScreen notice={notice} /> : <WizardScreen progress={this.progress} context={this.context} />;
  }

  tick(): boolean {
    const { index } = this.context;
    if (index.isComplete) return false;
    index.advance();
    if (this.step !== typeStep || (!index.isComplete && Date.now() < this.progressShownAt + progressInterval))
      return false;
    this.progressShownAt = Date.now();
    // Results must not shift under a cursor that has been moved.
    if (this.progress.cursor === 0) index.refresh();
    return true;
  }

  update(changes: Partial<Progress>): undefined {
    this.progress = { ...this.progress, ...changes };
  }

  private go(distance: number): WizardResult | undefined {
    const step = this.progress.step + distance;
    if (step < 0) return CANCELLED;
    if (step >= pagesFor(this.progress, this.context).length) return 'apply';
    // Esc abandons a search.
    const query = this.step === typeStep && distance < 0 ? '' : this.progress.query;
    this.update({ step, query, cursor: 0 });
    if (this.step !== typeStep) return undefined;
    // Coming back finds the cursor on the type that was chosen.
    const chosen = typeItems(this.progress, this.context).findIndex(
      ({ type }) => type === this.progress.draft.type?.name,
    );
    return this.update({ cursor: Math.max(chosen, 0) });
  }

  private react(reaction: Reaction): WizardResult | undefined {
    if (reaction === 'mend-now') {
      // The description's strings may erase the screen, and only the review says so.
      this.update({ draft: { ...this.progress.draft, sendsStrings: false } });
      return 'apply';
    }
    if (typeof reaction === 'string') return reaction;
    this.update(reaction.changed);
    if (reaction.proceeds) return this.go(1);
    const lastRow = this.step.rowCount(this.progress, this.context) - 1;
    return this.update({ cursor: Math.max(Math.min(this.progress.cursor, lastRow), 0) });
  }

  private pressInNotice(notice: Notice, key: Key, isInformed: boolean): WizardResult | undefined {
    const { ifAgreed } = this.progress;
    if (key.name === 'q') return CANCELLED;
    if (isStrayText(key)) return undefined;
    const next = afterKey(notice, key);
    this.update({ notice: next, ifAgreed: next && ifAgreed });
    if (!notice.offer || key.name !== 'y' || !isInformed) return undefined;
    return ifAgreed ? this.react(ifAgreed) : 'accept-offer';
  }

  private complain(complaint: string): undefined {
    return this.update({ complaint });
  }

  /** The keys that a step has left to the wizard. */
  private pressShared(key: Key, isInformed: boolean): WizardResult | undefined {
    const { progress, context, step } = this;
    switch (key.name) {
      case 'paste':
        return this.update({ complaint: 'Pasted text was ignored.', entry: undefined });
      case 'text':
        return this.complain('Typed text was ignored.');
      case 'enter':
        return step === review && !isInformed ? this.complain('Read this first, then press Enter again.') : this.go(1);
      case 'q':
        return CANCELLED;
      case 'escape':
        return this.go(-1);
      case 'left':
        return progress.step > 0 ? this.go(-1) : undefined;
      case '?':
      case 'right':
        return this.update({ notice: step.explain(progress, context) });
      case 'l':
        return 'course';
      default:
        return this.update({
          cursor: moveCursor(progress.cursor, key, step.rowCount(progress, context)) ?? progress.cursor,
        });
    }
  }

  press(key: Key, isInformed: boolean): WizardResult | undefined {
    if (this.progress.notice) return this.pressInNotice(this.progress.notice, key, isInformed);
    this.update({ complaint: undefined });
    const reaction = this.step.press(this.progress, key, this.context);
    if (!reaction) return this.pressShared(key, isInformed);
    if (reaction === 'mend-now' && !isInformed) return this.complain('Read this first, then press f again.');
    if (reaction === 'describe') {
      const onlyOpensSearch = key.name === '/' && this.commandLetters !== undefined;
      this.description = onlyOpensSearch ? '' : (edited('', key) ?? '');
    }
    return this.react(reaction);
  }
}
