import { termCommand } from '../shell.ts';
import type { Refusal } from '../type/resolve.ts';
import { visible } from '../visible.ts';
import { broken, type Fault, healthy, type Repair, unchecked, type Verdict } from './fault.ts';

/** Why a type cannot be used, as the end of a sentence that starts with its name. */
export const refusalReasons: Readonly<Record<Refusal, string>> = {
  unknown: 'has no description on this host',
  'too-long': 'is too long for a name',
  generic: 'stands for a kind of line, not for a terminal',
  'not-really-generic': 'is marked as generic, so it is not for a real terminal',
  'hard-copy': 'is a printing terminal, with no screen to set up',
};

export const typeFault: Fault = {
  id: 'unknown-type',
  symptom: 'Programs say "unknown terminal type", or draw badly',
  cause:
    'TERM names no usable description. Use an installed type, or let tset --learn-terminfo ask the terminal for its own.',
  detect({ type, lookup: { refusal }, suggestions: [best] }): Verdict {
    if (type === undefined) return unchecked("that terminal's TERM is not known");
    if (!refusal) return healthy;
    return broken(
      `"${visible(type)}" ${refusalReasons[refusal]}${best ? `; the best installed type is ${visible(best.type)}` : ''}`,
    );
  },
  repair: { command: 'export TERM=xterm-256color' },
  fit: ({ suggestions: [best], usesCsh }): Repair => ({
    command: best ? visible(termCommand(best.type, usesCsh)) : 'tset --learn-terminfo',
  }),
};
