import type { Bytes } from '../engine/base/bytes.ts';

type Token =
  | { readonly kind: 'option'; readonly letter: string; readonly value: Bytes }
  | { readonly kind: 'operand'; readonly value: Bytes }
  | { readonly kind: 'error'; readonly message: Bytes }
  /** A word that starts with two dashes, and its index. */
  | { readonly kind: 'long'; readonly index: number };

const switches = 'cInqQrSsVw';
const optionsWithValue = 'adeikmp';
const impliedValues: ReadonlyMap<Bytes, Bytes> = new Map([
  ['-e', '^H'],
  ['-i', '^C'],
  ['-k', '^U'],
]);

/** Spells out `-`, and a bare `-e`, `-i` or `-k`. Like ncurses, it does so wherever the word stands. */
function modernize(word: Bytes, next: Bytes | undefined): Bytes {
  if (word === '-') return '-q';
  return next === undefined || next.startsWith('-') ? word + (impliedValues.get(word) ?? '') : word;
}

/** Reads a word such as `-Qe^H`. An option that needs a value takes the rest of the word, or else the `next` one. */
function readCluster(word: Bytes, next: Bytes | undefined): { tokens: Token[]; takesNext: boolean } {
  const tokens: Token[] = [];
  for (let position = 1; position < word.length; position++) {
    const letter = word.charAt(position);
    if (switches.includes(letter)) tokens.push({ kind: 'option', letter, value: '' });
    else if (optionsWithValue.includes(letter)) {
      const attached = word.slice(position + 1);
      const value = attached || next;
      if (value === undefined) tokens.push({ kind: 'error', message: `option requires an argument -- '${letter}'` });
      else tokens.push({ kind: 'option', letter, value });
      return { tokens, takesNext: !attached };
    } else tokens.push({ kind: 'error', message: `invalid option -- '${letter}'` });
  }
  return { tokens, takesNext: false };
}

/** Splits a command line as GNU getopt does: clusters, attached values, options after operands, and `--`. */
export function tokenize(given: readonly Bytes[], stopsAtOperand = false): Token[] {
  const words = given.map((word, index) => modernize(word, given[index + 1]));
  const tokens: Token[] = [];
  let optionsEnded = false;

  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    if (optionsEnded || !word.startsWith('-')) {
      tokens.push({ kind: 'operand', value: word });
      optionsEnded ||= stopsAtOperand;
    } else if (word === '--') optionsEnded = true;
    else if (word.startsWith('--')) tokens.push({ kind: 'long', index });
    else {
      const cluster = readCluster(word, words[index + 1]);
      tokens.push(...cluster.tokens);
      if (cluster.takesNext) index++;
    }
  }
  return tokens;
}
