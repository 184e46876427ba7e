// The lines that `--keys` prints for a key.
import { type Bytes, toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import type { State } from '../../engine/state/state.ts';
import type { Acting } from '../../teaching/explain/input/actor.ts';
import type { Input } from '../../teaching/explain/input/describe.ts';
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

/** A table's row, in which a long cell goes on below, or in a narrow window two short lines. */
export function tableRow(cells: readonly string[], { driver }: State): string {
  if (driver.size.columns > 0 && driver.size.columns < narrowestTable)
    return `${cells.slice(0, -1).join('  ')}\r\n    ${cells.at(-1)}`;
  const parts = cells.map((cell, index) => wrapped(cell, columns[index] ?? 0));
  const line = (_: unknown, number: number): string =>
    parts
      .map((lines, index) => padded(lines[number] ?? '', columns[index] ?? 0))
      .join(' ')
      .trimEnd();
  return Array.from({ length: Math.max(...parts.map(({ length }) => length)) }, line).join('\r\n');
}

export function inputRow(input: Input | undefined, bytes: Bytes, actor: string, state: State): string {
  const name = input ? input.name + (input.also ? ` (or ${input.also})` : '') : 'unknown';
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
