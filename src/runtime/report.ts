// Plain reports: rows of text, printed so that they can be read on a terminal that is still broken.
import { type Bytes, CSI } from '../engine/bytes.ts';
import { dialectOf } from '../engine/emulator/dialect.ts';
import { ASCII_CHARSET, keepingCursor, PLAIN_TEXT } from '../engine/emulator/sequences.ts';
import { attempt } from '../engine/errors.ts';
import type { State } from '../engine/state.ts';
import { isInBackground } from '../engine/tty/channel.ts';
import { writeAll } from '../engine/tty/io.ts';
import { has, withFlags } from '../engine/tty/modes.ts';
import { getModes, isTerminal, setModes } from '../engine/tty/termios.ts';
import { getSize } from '../engine/tty/window-size.ts';
import { lookUpType } from '../engine/type/resolve.ts';
import { wrap } from './wrap.ts';

export type Tone = 'heading' | 'good' | 'bad' | 'warning' | 'accent';

/** A label, and text that wraps beside it. Both are printable ASCII. */
export interface Row {
  readonly label?: string;
  readonly text?: string;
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
  const found = getModes(fd);
  const isOrderly = ['opost', 'onlcr'].every((flag) => has(found, flag)) && !has(found, 'olcuc');
  if (isOrderly || isInBackground(fd)) {
    writeAll(fd, lines.map((line) => `${line}\n`).join(''));
    return;
  }
  setModes(fd, withFlags(found, '-opost'));
  try {
    writeAll(fd, lines.map((line) => `${line}\r\n`).join(''));
  } finally {
    setModes(fd, found);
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
  return !env.NO_COLOR && dialectOf(type, lookUpType(type, env), true, env) !== 'none';
}

function layOut(rows: readonly Row[], width: number, isColoured: boolean): string[] {
  return rows.flatMap(({ label = '', text = '', tone }) => {
    const paint = (part: string): string =>
      tone && isColoured && part.trim() ? `${CSI}${toneCodes[tone]}m${part}${PLAIN_TEXT}` : part;
    // A label that leaves no room beside it gets lines of its own.
    if (label.length > width - 20 || !text) {
      return [...wrap(label, width).map(paint), ...(text ? wrap(text, width - 4).map((line) => `    ${line}`) : [])];
    }
    return wrap(text, width - label.length).map(
      (line, index) => (index === 0 ? paint(label) : ' '.repeat(label.length)) + line,
    );
  });
}

/**
 * Prints rows: bare into a pipe or file, wrapped and coloured on a terminal. Given the `unmended` state of that
 * terminal, each line is drawn in plain ASCII between a save and a restore of the cursor, which shows it through
 * concealment or line drawing and yet leaves those as they are.
 */
export function printRows(fd: number, rows: readonly Row[], unmended?: State): void {
  if (!leadsToTerminal(fd)) {
    writeAll(fd, rows.map(({ label = '', text = '' }) => `${(label + text).trimEnd()}\n`).join(''));
    return;
  }
  const measured = unmended?.answers?.geometry?.size?.columns;
  const width = Math.max(Math.min((measured ?? (getSize(fd).columns || 80)) - 1, 100), 10);
  const isColoured = allowsColour() && (!unmended || measured !== undefined);
  const lines = layOut(rows, width, isColoured);
  const plain = isColoured || !/^0?$/.test(unmended?.answers?.attributes ?? '?') ? PLAIN_TEXT : '';
  writeLines(fd, measured ? lines.map((line) => line && keepingCursor(plain + ASCII_CHARSET + line)) : lines);
}
