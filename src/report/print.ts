// Plain reports: rows of text, printed so that they can be read on a terminal that is still broken.
import { type Bytes, CSI } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';
import { clamp } from '../engine/base/lists.ts';
import { MODE_OFF, MODE_ON } from '../engine/emulator/answers.ts';
import { firstGuess } from '../engine/emulator/first-guess.ts';
import { ASCII_CHARSET, keepingCursor, PLAIN_TEXT, switchOff, switchOn } from '../engine/emulator/sequences.ts';
import { onlyTaken } from '../engine/emulator/syntax.ts';
import type { State } from '../engine/state/state.ts';
import { lookUpType } from '../engine/terminfo/resolve.ts';
import { isInBackground, openChannel } from '../engine/tty/channel.ts';
import { writeAll } from '../engine/tty/io.ts';
import type { Terminal } from '../engine/tty/terminal.ts';
import { has, withFlags } from '../engine/tty/termios.ts';
import { getTermios, isTerminal, setTermios } from '../engine/tty/termios-io.ts';
import { getSize } from '../engine/tty/window-size.ts';
import { layOut, type Row } from './lay-out.ts';
import { type Tone, toneCodes } from './tones.ts';

const narrowestLine = 10;
const widestLine = 100;

/** Writes lines to a terminal whatever its driver does to output, and leaves the modes as they were. */
function writeLines(fd: number, lines: readonly Bytes[]): void {
  const found = getTermios(fd);
  const isOrderly = ['opost', 'onlcr'].every((flag) => has(found, flag)) && !has(found, 'olcuc');
  if (isOrderly || isInBackground(fd)) {
    writeAll(fd, lines.map((line) => `${line}\n`).join(''));
    return;
  }
  setTermios(fd, withFlags(found, '-opost'));
  try {
    writeAll(fd, lines.map((line) => `${line}\r\n`).join(''));
  } finally {
    setTermios(fd, found);
  }
}

const leadsToTerminal = (fd: number): boolean => attempt(() => isTerminal(fd)) ?? false;

/** Prints text as it is, line by line. */
export function printText(fd: number, text: Bytes): void {
  if (leadsToTerminal(fd)) writeLines(fd, text.replace(/\n$/, '').split('\n'));
  else writeAll(fd, text);
}

/** The JSON is all ASCII, so that no text from outside can act on the terminal. */
export function printJson(fd: number, value: unknown): void {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value, null, 2).replace(/[^\n -~]/g, escaped);
  printText(fd, `${json}\n`);
}

/** Undefined where there must be no colour. */
function allowedTones(): ReturnType<typeof toneCodes> | undefined {
  const { env } = process;
  const type = env.TERM ?? 'dumb';
  const lookup = lookUpType(type, env);
  if (env.NO_COLOR || firstGuess(type, lookup, true, env).syntax.length === 0) return undefined;
  return toneCodes(lookup.entry?.description.numbers.colors ?? 0);
}

function linesOf(rows: readonly Row[], width: number, tones?: Readonly<Record<Tone, string>>): string[] {
  return rows.flatMap((row) => {
    const code = row.tone && tones?.[row.tone];
    return layOut(row, width, (label) => (code && label.trim() ? `${CSI}${code}m${label}${PLAIN_TEXT}` : label));
  });
}

/**
 * Makes a line legible on a terminal that has not been mended. It is drawn as plain ASCII, between a save and a restore
 * of the cursor. So it shows through concealed text or line drawing, and yet leaves those as they are.
 */
function legibly(line: string, columns: number, { emulator }: State): string {
  const wraps = emulator.reportedModes['?7'] !== MODE_OFF;
  const wrapped = wraps ? line : switchOn('?7') + line + switchOff('?7');
  const isOnAlternateScreen = emulator.reportedModes['?1047'] === MODE_ON;
  if (isOnAlternateScreen && emulator.quirks?.hasOneSavedCursor) return wrapped;

  const drawing = keepingCursor(onlyTaken(PLAIN_TEXT + ASCII_CHARSET, emulator.syntax) + wrapped);
  const extraRows = Math.ceil(line.replace(/\x1b\[[\d;]*m/g, '').length / columns) - 1;
  if (extraRows <= 0) return drawing;
  // If the line scrolled the screen, the saved position would be wrong. So room is made for it first.
  const makeRoom = `${'\v'.repeat(extraRows)}${CSI}${extraRows}A`;
  return `${makeRoom}${drawing}${CSI}${extraRows}B`;
}

const widthWithin = (columns: number): number => clamp(columns - 1, narrowestLine, widestLine);

/** The lines for a terminal that has been looked at, and may still be broken. */
function linesForUnmended(fd: number, rows: readonly Row[], state: State): string[] {
  const columns = state.emulator.answers?.geometry?.size?.columns;
  // A terminal that could not be measured is not trusted with any escape sequence.
  if (!columns) return linesOf(rows, widthWithin(getSize(fd).columns || 80));
  return linesOf(rows, widthWithin(columns), allowedTones()).map((line) => line && legibly(line, columns, state));
}

/**
 * Prints rows: bare into a pipe or a file, and wrapped and coloured on a terminal. `unmended` is the state of a
 * terminal that has only been looked at. It counts only if that is our own terminal.
 */
export function printRows(fd: number, rows: readonly Row[], unmended?: State): void {
  if (!leadsToTerminal(fd)) {
    const lines = linesOf(rows, Number.POSITIVE_INFINITY);
    writeAll(fd, lines.map((line) => `${line}\n`).join(''));
  } else if (unmended?.isOwn) writeLines(fd, linesForUnmended(fd, rows, unmended));
  else writeLines(fd, linesOf(rows, widthWithin(getSize(fd).columns || 80), allowedTones()));
}

/** Prints on the terminal, even where it was found on a descriptor that cannot be written to. */
export function printOnTerminal(terminal: Terminal, rows: readonly Row[]): void {
  const channel = openChannel(terminal);
  printRows(channel.fd, rows);
  channel.close();
}
