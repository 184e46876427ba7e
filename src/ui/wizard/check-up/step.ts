import { type Check, isMendable } from '../../../engine/faults/diagnose.ts';
import { typeFaults } from '../../../engine/faults/environment.ts';
import { isBroken } from '../../../engine/faults/fault.ts';
import type { Hint } from '../../components/frame.tsx';
import type { Notice } from '../../components/notice.tsx';
import { edited } from '../../key.ts';
import { type Context, type Progress, type Reaction, type Step, withDraft } from '../progress.ts';
import { backgroundOf } from './background.ts';

export type Item =
  /**
   * An `open` finding has a tick box. One that is `done` was mended in order to draw. A `later` one is left to the type
   * step, a `manual` one needs a command, and `advice` is not a fault.
   */
  | { readonly kind: 'open' | 'done' | 'later' | 'manual' | 'advice'; readonly check: Check }
  | { readonly kind: 'unchecked'; readonly checks: readonly Check[] };

function kindOf(check: Check): 'open' | 'later' | 'advice' | 'manual' {
  if (isMendable(check)) return 'open';
  if (typeFaults.includes(check.fault)) return 'later';
  return check.fault.isAdvice ? 'advice' : 'manual';
}

export function checkUpItems({ checks, alreadyMended }: Context): Item[] {
  const having = (status: Check['status']): Check[] => checks.filter((check) => check.status === status);
  const finding = (check: Check): Item => ({ kind: kindOf(check), check });
  const unchecked = having('unchecked').filter(({ fault }) => !fault.isAdvice);
  return [
    ...having('broken').map(finding),
    ...alreadyMended.map((check): Item => ({ kind: 'done', check })),
    ...having('unusual').map(finding),
    ...(unchecked.length > 0 ? [{ kind: 'unchecked', checks: unchecked } as const] : []),
  ];
}

export const faultCount = ({ checks, alreadyMended }: Context): number =>
  checks.filter(isBroken).length + alreadyMended.length;

/** Ticks or unticks an item, if it has a box. */
function toggled(progress: Progress, item: Item | undefined): Reaction | undefined {
  const { ticked, takesPrecautions } = progress.draft;
  if (item?.kind === 'unchecked') return withDraft(progress, { takesPrecautions: !takesPrecautions });
  if (item?.kind !== 'open') return undefined;
  const { id } = item.check.fault;
  return withDraft(progress, {
    ticked: ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id],
  });
}

export const checkUp: Step = {
  title: 'Check-up',
  // With no fault seen, this screen has a field that asks what is wrong.
  commandLetters: (context) => (faultCount(context) > 0 ? 'fq' : undefined),
  rowCount: (_, context) => checkUpItems(context).length,

  press(progress, key, context): Reaction | undefined {
    const { name } = key;
    const hasField = faultCount(context) === 0;
    if (name === 'tab') return { kind: 'course' };
    if (name === 'space') return toggled(progress, checkUpItems(context)[progress.cursor]);
    if (!hasField) {
      if (name === 'f') return 'mend-now';
      if (name === '/') return { kind: 'describe', start: '' };
      if (['q', '?', 'paste'].includes(name)) return undefined;
    }
    const start = edited('', key);
    return start ? { kind: 'describe', start } : undefined;
  },

  hints(_, context): Hint[] {
    if (faultCount(context) === 0)
      return [
        ['enter', 'next'],
        ['esc', 'quit'],
        ['space', 'tick'],
        ['right', 'explain'],
        ['tab', 'lessons'],
        ['arrows', 'move'],
      ];
    return [
      ['f', 'mend now'],
      ['enter', 'next'],
      ['space', 'tick'],
      ['q', 'quit'],
      ['?', 'explain'],
      ['/', 'other trouble'],
      ['arrows', 'move'],
      ['tab', 'lessons'],
    ];
  },

  explain({ cursor }, context): Notice | undefined {
    const item = checkUpItems(context)[cursor];
    if (item?.kind !== 'unchecked') return item && backgroundOf(item.check);
    return {
      title: 'Settings that cannot be checked here',
      fields: [
        ['', `Nothing suggests that these are wrong. They are only unknown: ${context.state.emulator.whyUnreported}.`],
        ['', 'With the box ticked, each is set as a new window has it, unless it may be a choice of yours.'],
        ['', item.checks.map(({ fault }) => fault.id.replaceAll('-', ' ')).join(', '), 'muted'],
      ],
    };
  },
};
