import { type Bytes, toText } from '../../base/bytes.ts';
import { split } from '../../emulator/splitter.ts';

/** The lines that output leaves on a very simple screen, which obeys only CR, LF, tab and backspace. */
export function typeOut(output: Bytes, width: number): string[] {
  const lines: string[][] = [[]];
  let column = 0;
  const text = toText(
    split(output)
      .filter((token) => token.length === 1)
      .join(''),
  );
  for (const letter of text) {
    if (letter === '\r') column = 0;
    else if (letter === '\n') lines.push([]);
    else if (letter === '\b') column = Math.max(column - 1, 0);
    else if (letter === '\t') column = Math.min(column + 8 - (column % 8), width - 1);
    else if (letter >= ' ' && letter !== '\x7f') {
      if (column >= width) {
        lines.push([]);
        column = 0;
      }
      // Latin letters are sure to be one column wide.
      Object.assign(lines.at(-1) ?? [], { [column++]: /[ -~\u00c0-\u017f]/.test(letter) ? letter : '?' });
    }
  }
  return lines.map((line) => Array.from(line, (cell = ' ') => cell).join(''));
}
