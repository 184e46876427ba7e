import { toBytes } from '../../engine/base/bytes.ts';
import { messageOf, TerminalError } from '../../engine/base/errors.ts';
import { visible } from '../../engine/base/notation.ts';
import { examine } from '../../engine/faults/diagnose.ts';
import type { Draft } from '../../engine/features/guided.ts';
import type { Learned } from '../../engine/features/learn-terminfo/learn.ts';
import { storeDescription } from '../../engine/features/learn-terminfo/store.ts';
import { lookUpType } from '../../engine/terminfo/resolve.ts';
import type { Terminal } from '../../engine/tty/terminal.ts';
import type { Notice } from '../components/notice.tsx';
import { CANCELLED, type Display } from '../display.tsx';
import { firstWizard } from './context.ts';
import { Guide } from './guide.tsx';
import { TypeIndex } from './type-index.ts';
import type { Context } from './wizard.ts';

const notLearned = (why: string): Notice => ({ title: 'No description was learned', fields: [['', why]] });

/** The context once the type in TERM has a description. */
function withLearnedType(context: Context): Context {
  const type = toBytes(context.env.TERM ?? '');
  const state = { ...context.state, lookup: lookUpType(type, context.env) };
  return {
    ...context,
    state,
    checks: examine(state),
    proposal: { ...context.proposal, refusal: lookUpType(context.proposal.type, context.env).refusal },
    index: new TypeIndex(context.env, [type]),
    candidates: [{ type, origin: 'the terminal itself, just now' }, ...context.candidates],
  };
}

/** Runs the guided repair, with its side trips to the lab and to learning a description. */
export async function runGuide(
  display: Display,
  terminal: Terminal,
  context: Context,
): Promise<Draft | typeof CANCELLED> {
  const guide = new Guide(firstWizard(context), context);
  let learned: Learned | undefined;

  async function learn(isAccepted: boolean): Promise<Notice | undefined> {
    if (isAccepted && learned) {
      storeDescription(learned);
      guide.context = withLearnedType(guide.context);
      return guide.update({ query: '', cursor: 0 });
    }
    const { describeLearned, learnDescription } = await import('../../engine/features/learn-terminfo/learn.ts');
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
    const result = await display.run(guide);
    if (result === 'apply') return guide.wizard.draft;
    if (result === CANCELLED) return CANCELLED;
    if (result === 'lab') {
      const { runLab } = await import('../learn/lab.tsx');
      if ((await runLab(display, context.state, true)) === CANCELLED) return CANCELLED;
      continue;
    }
    const notice = await learn(result === 'accept-offer').catch((error) => {
      if (error instanceof TerminalError) return notLearned(visible(messageOf(error)));
      throw error;
    });
    guide.update({ notice });
  }
}
