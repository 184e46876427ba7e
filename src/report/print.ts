// Plain reports: rows of text, printed so that they can be read on a terminal that is still broken.
import { type Bytes, CSI } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';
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

export const printJson = (fd: number, value: unknown): void =>
  printText(
    fd,
    `${JSON.stringify(value, null, 2).replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`,
  );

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
 * Makes a line legible on a terminal that has not been mended. It is drawn in plain ASCII between a save and a restore
 * of the cursor, which shows it through concealment or line drawing and yet leaves those as they are.
 */
function legibly(line: string, columns: number, state: State): string {
  const wrapped = state.emulator.reportedModes['?7'] === MODE_OFF ? switchOn('?7') + line + switchOff('?7') : line;
  const isOnAlternateScreen = state.emulator.reportedModes['?1047'] === MODE_ON;
  if (isOnAlternateScreen && state.emulator.quirks?.hasOneSavedCursor) return wrapped;
  const more = Math.ceil(line.replace(/\x1b\[[\d;]*m/g, '').length / columns) - 1;
  // A line that scrolled the screen would move the saved place, so room is made first.
  const [room, past] = more > 0 ? [`${'\v'.repeat(more)}${CSI}${more}A`, `${CSI}${more}B`] : ['', ''];
  return room + keepingCursor(onlyTaken(PLAIN_TEXT + ASCII_CHARSET, state.emulator.syntax) + wrapped) + past;
}

/** Prints rows: bare into a pipe or file, wrapped and coloured on a terminal, whose state may be given if `unmended`. */
export function printRows(fd: number, rows: readonly Row[], unmended?: State): void {
  if (!leadsToTerminal(fd)) {
    const lines = linesOf(rows, Number.POSITIVE_INFINITY);
    writeAll(fd, lines.map((line) => `${line}\n`).join(''));
    return;
  }
  const measured = unmended?.emulator.answers?.geometry?.size?.columns;
  const width = Math.max(Math.min((measured ?? (getSize(fd).columns || 80)) - 1, widestLine), 10);
  const lines = linesOf(rows, width, unmended && !measured ? undefined : allowedTones());
  writeLines(fd, unmended && measured ? lines.map((line) => line && legibly(line, measured, unmended)) : lines);
}

/** Prints on the terminal, even where it was found on a descriptor that cannot be written to. */
export function printOnTerminal(terminal: Terminal, rows: readonly Row[]): void {
  const channel = openChannel(terminal);
  printRows(channel.fd, rows);
  channel.close();
}
