// The "?" prompt: is the proposed type right?
import type { Notice } from '../../components/notice.tsx';
import type { Context, Reaction, Step } from '../progress.ts';
import { chooseType, contradiction, typeNotice } from '../type/step.ts';

export const answers = ['yes', 'another'] as const;

/** Enter alone does not accept a type that the terminal contradicts. */
export const firstAnswer = (context: Context): number => (contradiction(context.proposal.type, context) ? 1 : 0);

export const confirmStep: Step = {
  title: 'Type',
  rowCount: () => answers.length,

  press({ cursor, draft }, { name }, context): Reaction | undefined {
    const typed = { y: 'yes', n: 'another', enter: answers[cursor] }[name.toLowerCase()];
    if (typed === 'another') return { changed: { isConfirming: false, cursor: 0 } };
    if (typed !== 'yes') return undefined;
    return { changed: { draft: { ...draft, type: chooseType(context.proposal.type, context) } }, proceeds: true };
  },

  hints: () => [
    ['enter', 'confirm'],
    ['y', 'yes'],
    ['n', 'choose another'],
    ['q', 'quit'],
    ['?', 'explain'],
  ],

  explain: (_, context): Notice => typeNotice(context.proposal.type, context),
};
