// Plain reports: rows of text, printed so that they can be read on a terminal that is still broken.
import { type Bytes, CSI } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';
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
import { wrap } from './wrap.ts';

export type Tone = 'heading' | 'good' | 'bad' | 'warning' | 'accent';

/** A label, and text that wraps beside it. All are printable ASCII. */
export interface Row {
  readonly label?: string;
  readonly text?: string;
  /** It follows the text. No line break is ever put into it, so it can be pasted whole. */
  readonly command?: string;
  /** Of the label. It never says anything that the words do not. */
  readonly tone?: Tone;
}

export const blank: Row = {};
export const heading = (label: string): Row => ({ label, tone: 'heading' });

const toneCodes: Readonly<Record<Tone, string>> = {
  heading: '1',
  good: '32',
  bad: '1;31',
  warning: '35',
  accent: '1',
};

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

function allowsColour(): boolean {
  const { env } = process;
  const type = env.TERM ?? 'dumb';
  return !env.NO_COLOR && firstGuess(type, lookUpType(type, env), true, env).syntax.length > 0;
}

function layOutRow({ label = '', text = '', command, tone }: Row, width: number, isColoured: boolean): string[] {
  const paint = (part: string): string =>
    tone && isColoured && part.trim() ? `${CSI}${toneCodes[tone]}m${part}${PLAIN_TEXT}` : part;
  const whole = [text, command].filter(Boolean).join(' ');
  if (whole && label.length + whole.length <= width) return [paint(label) + whole];
  // A label that leaves no room beside it gets lines of its own.
  const lines =
    label.length > width - 20 || !text
      ? [...wrap(label, width).map(paint), ...(text ? wrap(text, width - 4).map((line) => `    ${line}`) : [])]
      : wrap(text, width - label.length).map(
          (line, index) => (index === 0 ? paint(label) : ' '.repeat(label.length)) + line,
        );
  return command ? [...lines.filter(Boolean), (command.length + 4 <= width ? '    ' : '') + command] : lines;
}

/**
 * Makes a line legible on a terminal that has not been mended. It is drawn in plain ASCII between a save and a restore
 * of the cursor, which shows it through concealment or line drawing and yet leaves those as they are.
 */
function legibly(line: string, columns: number, state: State): string {
  const wrapped = state.reportedModes['?7'] === 2 ? switchOn('?7') + line + switchOff('?7') : line;
  const isOnAlternateScreen = state.reportedModes['?1047'] === 1;
  if (isOnAlternateScreen && state.quirks?.hasOneSavedCursor) return wrapped;
  const more = Math.ceil(line.replace(/\x1b\[[\d;]*m/g, '').length / columns) - 1;
  // A line that scrolled the screen would move the saved place, so room is made first.
  const [room, past] = more > 0 ? [`${'\v'.repeat(more)}${CSI}${more}A`, `${CSI}${more}B`] : ['', ''];
  return room + keepingCursor(onlyTaken(PLAIN_TEXT + ASCII_CHARSET, state.syntax) + wrapped) + past;
}

/** Prints rows: bare into a pipe or file, wrapped and coloured on a terminal, whose state may be given if `unmended`. */
export function printRows(fd: number, rows: readonly Row[], unmended?: State): void {
  if (!leadsToTerminal(fd)) {
    const bare = ({ label = '', text, command }: Row): string => label + [text, command].filter(Boolean).join(' ');
    writeAll(fd, rows.map((row) => `${bare(row).trimEnd()}\n`).join(''));
    return;
  }
  const measured = unmended?.answers?.geometry?.size?.columns;
  const width = Math.max(Math.min((measured ?? (getSize(fd).columns || 80)) - 1, 100), 10);
  const isColoured = allowsColour() && (!unmended || measured !== undefined);
  const lines = rows.flatMap((row) => layOutRow(row, width, isColoured));
  writeLines(fd, unmended && measured ? lines.map((line) => line && legibly(line, measured, unmended)) : lines);
}

/** Prints on the terminal, even where it was found on a descriptor that cannot be written to. */
export function printOnTerminal(terminal: Terminal, rows: readonly Row[]): void {
  const channel = openChannel(terminal);
  printRows(channel.fd, rows);
  channel.close();
}
