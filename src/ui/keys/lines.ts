// The lines that `--keys` prints for a key.
import { type Bytes, toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import type { State } from '../../engine/state/state.ts';
import type { Acting } from '../../teaching/explain/input/actor.ts';
import type { Input } from '../../teaching/explain/input/describe.ts';
import { fullName } from '../../teaching/explain/input/key-names.ts';
import { legible, padded, wrapped } from '../text.ts';

const columns = [22, 13, 9, 32];
const narrowestTable = 80;
const shownLength = 26;

/** The capabilities that have these bytes. Descriptions give the arrows as they are in application mode. */
function capabilityOf(bytes: Bytes, { terminfo }: State): string {
  const named = (sent: Bytes): string | undefined =>
    Object.entries(terminfo.lookup.entry?.description.strings ?? {}).findLast(
      ([name, value]) => name.startsWith('k') && value === sent,
    )?.[0];
  const inApplicationMode = named(bytes.replace('[', 'O'));
  return named(bytes) ?? (inApplicationMode ? `(${inApplicationMode})` : '-');
}

/** A row of the table, in which a long cell goes on below. A narrow window gets two short lines instead. */
export function tableRow(cells: readonly string[], { driver }: State): string {
  if (driver.size.columns > 0 && driver.size.columns < narrowestTable)
    return `${cells.slice(0, -1).join('  ')}\r\n    ${cells.at(-1)}`;

  const cellLines = cells.map((cell, index) => wrapped(cell, columns[index] ?? 0));
  const height = Math.max(...cellLines.map(({ length }) => length));
  const lines: string[] = [];
  for (let number = 0; number < height; number++) {
    const parts = cellLines.map((each, index) => padded(each[number] ?? '', columns[index] ?? 0));
    lines.push(parts.join(' ').trimEnd());
  }
  return lines.join('\r\n');
}

export function inputRow(input: Input | undefined, bytes: Bytes, actor: string, state: State): string {
  const name = input ? fullName(input) : 'unknown';
  const whole = visible(bytes);
  const shown = whole.length > shownLength ? `${whole.slice(0, shownLength - 11)}...${whole.slice(-8)}` : whole;
  const isUnicode = state.environment.locale?.encoding === 'utf-8';
  return tableRow(
    [legible(toBytes(name), isUnicode), shown === ' ' ? '0x20' : shown, capabilityOf(bytes, state), actor],
    state,
  );
}

/** A line to copy is never broken. */
export const remedyLines = ([text, ...lines]: NonNullable<Acting['remedy']>, { driver }: State): string[] => [
  ...wrapped(text, (driver.size.columns || 80) - 5).map((line) => `    ${line}`),
  ...lines.map((line) => `      ${line}`),
];
