// The build puts this in place of the tokenizer with which Ink cuts lines into cells. That one handles all of Unicode
// and of SGR, and takes most of a frame's time; the UI draws one-column characters in a colour, bold or reversed.
import { PLAIN_TEXT } from '../engine/emulator/sequences.ts';

interface Cell {
  readonly value: string;
  /** The sequences that give the cell its style. */
  readonly styles: readonly string[];
}

const endings = ['\x1b[39m', '\x1b[22m', '\x1b[27m'];
const beginnings = ['\x1b[3', '\x1b[1', '\x1b[7'];

export const tokenize = (line: string): string[] => line.split(/(\x1b\[[\d;]*m)/);

export function styledCharsFromTokens(tokens: readonly string[]): Cell[] {
  const cells: Cell[] = [];
  let styles: readonly string[] = [];
  for (const token of tokens) {
    const ended = beginnings[endings.indexOf(token)];
    if (ended) styles = styles.filter((style) => !style.startsWith(ended));
    else if (token.startsWith('\x1b')) styles = [...styles, token];
    else for (const value of token) cells.push({ value, styles });
  }
  return cells;
}

export function styledCharsToString(cells: readonly Cell[]): string {
  let line = '';
  let current: readonly string[] = [];
  for (const { value, styles } of cells) {
    if (styles !== current && styles.length + current.length > 0)
      line += (current.length > 0 ? PLAIN_TEXT : '') + styles.join('');
    current = styles;
    line += value;
  }
  return current.length > 0 ? line + PLAIN_TEXT : line;
}
