// The kinds of syntax that a terminal may or may not parse. One that does not, prints part of the sequence.
import { type Bytes, ESC } from '../base/bytes.ts';
import { split } from './splitter.ts';

export type Syntax =
  /** Control characters, CSI with only numbers, and saving and restoring the cursor. */
  | 'plain'
  /** `CSI ? n h` and `l`. */
  | 'modes'
  /** ESC with one or two more characters. */
  | 'escape'
  /** `CSI ?` with any other ending. */
  | 'question'
  /** `CSI >`. */
  | 'greater'
  /** A CSI with `$`, a space, or another character before its last. */
  | 'dollar'
  | 'space'
  | 'intermediate'
  | 'dcs'
  | 'osc'
  /** `CSI <`, `CSI =` and APC, which only kitty's protocols need. */
  | 'kitty';

/** What a VT100 parses. Every terminal with ANSI cursor movement is taken to, unless it is known not to. */
export const basicSyntax: readonly Syntax[] = ['plain', 'modes', 'escape'];

const stringKinds: Readonly<Record<string, Syntax>> = { P: 'dcs', ']': 'osc', _: 'kitty' };
const prefixKinds: Readonly<Record<string, Syntax>> = { '>': 'greater', '<': 'kitty', '=': 'kitty' };

function syntaxOf(token: Bytes): Syntax {
  const [first, opener = '', prefix = ''] = token;
  if (first !== ESC || opener === '7' || opener === '8') return 'plain';
  if (opener !== '[') return stringKinds[opener] ?? 'escape';
  const beforeLast = token.at(-2) ?? '';
  if (beforeLast === '$') return 'dollar';
  if (beforeLast === ' ') return 'space';
  if (beforeLast < '0') return 'intermediate';
  if (prefix === '?') return token.endsWith('h') || token.endsWith('l') ? 'modes' : 'question';
  return prefixKinds[prefix] ?? 'plain';
}

/** The bytes without any sequence of a kind that the terminal does not take. Queries and repairs all pass through here. */
export const onlyTaken = (bytes: Bytes, taken: readonly Syntax[]): Bytes =>
  split(bytes)
    .filter((token) => taken.includes(syntaxOf(token)))
    .join('')
    // If all that stood between a save and a restore of the cursor has gone, those can go too.
    .replaceAll(`${ESC}7${ESC}8`, '');
