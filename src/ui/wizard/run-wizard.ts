import { toBytes } from '../../engine/base/bytes.ts';
import { messageOf, TerminalError } from '../../engine/base/errors.ts';
import { visible } from '../../engine/base/notation.ts';
import { examine } from '../../engine/faults/diagnose.ts';
import type { Draft } from '../../engine/fix/draft.ts';
import type { Learned } from '../../engine/learn-terminfo/learn.ts';
import { storeDescription } from '../../engine/learn-terminfo/store.ts';
import { lookUpType } from '../../engine/terminfo/resolve.ts';
import type { Terminal } from '../../engine/tty/terminal.ts';
import type { Topic } from '../../teaching/explain/topic.ts';
import type { Notice } from '../components/notice.tsx';
import { CANCELLED, type Display } from '../display.tsx';
import { firstProgress } from './context.ts';
import type { Context } from './progress.ts';
import { TypeIndex } from './type-index.ts';
import { Wizard } from './wizard.tsx';

const notLearned = (why: string): Notice => ({ title: 'No description was learned', fields: [['', why]] });

/** The context once the type in TERM has a description. */
function withLearnedType(context: Context): Context {
  const type = toBytes(context.env.TERM ?? '');
  const terminfo = { ...context.state.terminfo, lookup: lookUpType(type, context.env) };
  const state = { ...context.state, terminfo };
  return {
    ...context,
    state,
    checks: examine(state),
    proposal: { ...context.proposal, refusal: lookUpType(context.proposal.type, context.env).refusal },
    index: new TypeIndex(context.env, [type]),
    candidates: [{ type, origin: 'the terminal itself, just now' }, ...context.candidates],
  };
}

/** Runs the wizard, with its side trips. It ends with what to apply, with the cure of a symptom, or with `--fix` to run. */
export async function runWizard(
  display: Display,
  terminal: Terminal,
  context: Context,
): Promise<Draft | Topic | 'fix' | typeof CANCELLED> {
  const wizard = new Wizard(firstProgress(context), context);
  let learned: Learned | undefined;

  async function learn(isAccepted: boolean): Promise<Notice | undefined> {
    if (isAccepted && learned) {
      storeDescription(learned);
      wizard.context = withLearnedType(wizard.context);
      return wizard.update({ query: '', cursor: 0 });
    }
    const { describeLearned, learnDescription } = await import('../../engine/learn-terminfo/learn.ts');
    const result = await learnDescription(terminal, context.state, context.env);
    if ('failure' in result) return notLearned(result.failure);
    learned = result;
    return {
      title: 'The terminal described itself',
      fields: describeLearned(result),
      offer: result.existing ? 'replace it' : 'save it',
    };
  }

  for (;;) {
    const result = await display.run(wizard);
    if (result === 'apply') return wizard.progress.draft;
    if (result === CANCELLED) return CANCELLED;
    if (result === 'describe') {
      const { runFinder } = await import('../symptoms/run-finder.tsx');
      const cure = await runFinder(display, wizard.context, wizard.description);
      if (cure !== 'back') return cure;
      continue;
    }
    if (result === 'course') {
      const { runCourse } = await import('../course/run-course.tsx');
      if ((await runCourse(display, true)) === CANCELLED) return CANCELLED;
      continue;
    }
    const notice = await learn(result === 'accept-offer').catch((error) => {
      if (error instanceof TerminalError) return notLearned(visible(messageOf(error)));
      throw error;
    });
    wizard.update({ notice });
  }
}
