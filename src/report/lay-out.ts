// The rows that reports are made of, and how they become lines.
import type { Tone } from './tones.ts';
import { wrap } from './wrap.ts';

/** A label, and text that wraps beside it. Neither may have control characters. */
export interface Row {
  readonly label?: string;
  readonly text?: string;
  /** A command stands under the text. It may have several lines, but is never wrapped, so that it can be pasted. */
  readonly command?: string;
  /** The colour of the label. It must not say anything that the words do not. */
  readonly tone?: Tone;
}

export const blank: Row = {};
export const heading = (label: string): Row => ({ label, tone: 'heading' });

/** One thing under a heading or a mark. */
export const bullet = (indent: string, text: string, command?: string): Row => ({
  label: `${indent}- `,
  text,
  command,
});

/** The end of a report. */
export const nextStep = (text: string, command?: string, label = 'Next: '): Row[] => [
  blank,
  { label, tone: 'accent', text, command },
];

const leastTextWidth = 20;
const narrowIndent = 4;
const commandIndent = 2;

const spaces = (count: number): string => ' '.repeat(count);

/** The later bytes of a UTF-8 letter take no room of their own. */
function bytesThatFit(text: string, room: number): number {
  let length = 0;
  for (let used = 0; used < room && length < text.length; used++) {
    length++;
    while (/[\x80-\xbf]/.test(text.charAt(length))) length++;
  }
  return length;
}

/** A command moves left if that makes it fit. */
function commandLine(command: string, textColumn: number, width: number): string {
  const usual = textColumn + commandIndent;
  const fitting = width - command.length;
  return spaces(fitting >= commandIndent ? Math.min(usual, fitting) : commandIndent) + command;
}

/** The lines of a row, no wider than `width` but for a command. `paint` colours the label. */
export function layOut(row: Row, width: number, paint: (label: string) => string): string[] {
  const { label = '', text = '', command } = row;
  const commandUnder = (column: number): string[] =>
    command?.split('\n').map((line) => commandLine(line, column, width)) ?? [];
  if (!text && !label.trim()) return command ? commandUnder(label.length) : [''];

  const labelLines = wrap(label, width, bytesThatFit).map(paint);
  const labelIndent = label.length - label.trimStart().length;
  if (!text) return [...labelLines, ...commandUnder(labelIndent)];

  // In a narrow window the text goes under its label.
  const fitsBeside = label.length + Math.min(text.length, leastTextWidth) <= width;
  const column = fitsBeside ? label.length : narrowIndent;
  const [first = '', ...rest] = wrap(text, width - column, bytesThatFit);
  const opening = fitsBeside ? [paint(label) + first] : [...labelLines.filter(Boolean), spaces(column) + first];
  return [...opening, ...rest.map((line) => spaces(column) + line), ...commandUnder(column)];
}
