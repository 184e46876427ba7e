// What the environment alone says of a terminal: how it may be approached, and what it can be sent unasked.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import type { Lookup } from '../terminfo/resolve.ts';
import { type Quirks, quirksByName } from './quirks.ts';
import { basicSyntax, type Syntax } from './syntax.ts';

export interface Guess {
  /** Whether to ask where its cursor is. On a pty that is worth doing whatever the type says. */
  readonly mayAsk: boolean;
  /** The kinds of sequence that it is sure not to print. There are none if its type has no ANSI cursor movement. */
  readonly syntax: readonly Syntax[];
  readonly quirks: Quirks | undefined;
}

function speaksAnsi(type: Bytes, { entry, refusal }: Lookup, isEmulator: boolean): boolean {
  if (entry) return entry.description.strings.cup?.includes(CSI) === true;
  // A type that this host has never heard of is taken for that of a new emulator.
  return isEmulator && type !== 'dumb' && refusal !== 'hard-copy';
}

export function firstGuess(type: Bytes, lookup: Lookup, isPseudo: boolean, env: Environment): Guess {
  const quirks = quirksByName(type, env);
  if (!speaksAnsi(type, lookup, isPseudo || quirks !== undefined))
    return { mayAsk: isPseudo && lookup.refusal !== 'hard-copy', syntax: [], quirks };
  const { takes = [], refuses = [] } = quirks ?? {};
  const syntax = [...basicSyntax, ...takes].filter((kind) => !refuses.includes(kind));
  return { mayAsk: true, syntax, quirks };
}
