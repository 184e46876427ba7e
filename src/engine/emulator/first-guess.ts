// What the environment alone says of a terminal: how it may be approached, and what it can be sent unasked.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import type { Lookup } from '../terminfo/resolve.ts';
import { type Quirks, quirksByName } from './quirks.ts';
import { basicSyntax, type Syntax } from './syntax.ts';

export interface Guess {
  /** Whether to ask where its cursor is. On a pty that is worth doing whatever the type says. */
  readonly mayAsk: boolean;
  /** What cannot leave a mark. Nothing, if the type has no ANSI cursor movement. */
  readonly syntax: readonly Syntax[];
  readonly quirks: Quirks | undefined;
}

export function firstGuess(type: Bytes, { entry, refusal }: Lookup, isPseudo: boolean, env: Environment): Guess {
  const quirks = quirksByName(type, env);
  const isPrinter = refusal === 'hard-copy';
  // A name that this host has never heard of, on a pty, is a new emulator.
  const isAnsi = entry
    ? entry.description.strings.cup?.includes(CSI) === true
    : !isPrinter && type !== 'dumb' && (isPseudo || quirks !== undefined);
  const syntax = [...basicSyntax, ...(quirks?.takes ?? [])].filter((kind) => !quirks?.refuses?.includes(kind));
  return { mayAsk: isAnsi || (isPseudo && !isPrinter), syntax: isAnsi ? syntax : [], quirks };
}
