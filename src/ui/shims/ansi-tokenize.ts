// Fast paths in front of the tokenizer with which Ink cuts lines into cells. Both give what the library gives.
import * as Library from '@alcalzone/ansi-tokenize';
import { narrowText } from './narrow.ts';

export { styledCharsFromTokens } from '@alcalzone/ansi-tokenize';

const tokensOfStyles = new Map<string, Library.Token[]>();

function styleTokens(style: string): Library.Token[] {
  const tokens = tokensOfStyles.get(style) ?? Library.tokenize(style);
  tokensOfStyles.set(style, tokens);
  return tokens;
}

/** Narrow text is not searched for graphemes. */
export function tokenize(line: string, end?: number): Library.Token[] {
  if (end !== undefined || narrowText(line) === undefined) return Library.tokenize(line, end);
  return line
    .split(/(\x1b\[[\d;]*m)/)
    .flatMap((part, index): Library.Token[] =>
      index % 2 ? styleTokens(part) : Array.from(part, (value) => ({ type: 'char', value, fullWidth: false })),
    );
}

/** The library compares the styles of every two neighbours, so it is given each run of one style as one cell. */
export function styledCharsToString(cells: readonly Library.StyledChar[]): string {
  const runs: Library.StyledChar[] = [];
  for (const cell of cells) {
    const last = runs.at(-1);
    const isAlike =
      last?.styles.length === cell.styles.length && last.styles.every((style, at) => style === cell.styles[at]);
    if (isAlike) last.value += cell.value;
    else runs.push({ ...cell });
  }
  return Library.styledCharsToString(runs);
}
