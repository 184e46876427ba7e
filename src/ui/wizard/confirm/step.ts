// The "?" prompt: is the proposed type right?
import type { Notice } from '../../components/notice.tsx';
import type { Context, Reaction, Step } from '../progress.ts';
import { contradiction, takeType, typeNotice } from '../type/step.ts';

export const answers = ['yes', 'another'] as const;

/** Enter alone does not accept a type that the terminal contradicts. */
export const firstAnswer = (context: Context): number => (contradiction(context.proposal.type, context) ? 1 : 0);

export const confirmStep: Step = {
  title: 'Type',
  commandLetters: () => 'ynYNq',
  rowCount: () => answers.length,

  press(progress, { name }, context): Reaction | undefined {
    const typed = { y: 'yes', n: 'another', enter: answers[progress.cursor] }[name.toLowerCase()];
    if (typed === 'another') return { changed: { isConfirming: false, cursor: 0 } };
    return typed === 'yes' ? takeType(context.proposal.type, progress, context) : undefined;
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
