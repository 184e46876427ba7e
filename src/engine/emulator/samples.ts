// Finds out what a terminal parses: one sample of each kind of syntax goes out between two position reports.
import { type Bytes, CSI, ESC } from '../base/bytes.ts';
import type { Position } from './ask.ts';
import { ASK_POSITION, BACK_TAB, dcs, osc, ST } from './sequences.ts';
import type { Syntax } from './syntax.ts';

/** A control character that means nothing, in UTF-8. Read as single bytes, it is a letter. */
export const UTF8_CONTROL = '\xc2\x81';

type Trial = Syntax | 'utf8' | 'back-tab';

// None of the samples means anything. A lax parser takes those that end in D for "cursor left", which gives it away.
const samples: readonly (readonly [Trial, Bytes])[] = [
  ['modes', `${CSI}?9999l`],
  ['escape', `${ESC}#0`],
  ['question', `${CSI}?1D`],
  ['greater', `${CSI}>1D${CSI}>c`],
  ['dollar', `${CSI}?6$p`],
  ['space', `${CSI}1 D`],
  ['intermediate', `${CSI}1"D`],
  ['osc', osc('999;') + ST],
  ['dcs', dcs(' ')],
  ['back-tab', BACK_TAB],
  ['utf8', UTF8_CONTROL],
];

const isSyntax = (trial: Trial): trial is Syntax => trial !== 'utf8' && trial !== 'back-tab';

export const sampledSyntax: readonly Syntax[] = samples.map(([trial]) => trial).filter(isSyntax);

/** Whatever is printed lands within this many columns of the end of the line. */
export const widestPrint = 12;

/** Moves to `room` columns before the end of the line. */
export const nearLineEnd = (room: number): Bytes => `${CSI}999C${CSI}${room}D`;

export const toColumn = (column: number): Bytes => (column > 1 ? `\r${CSI}${column - 1}C` : '\r');

const chosen = (trials: readonly Trial[]): typeof samples =>
  samples.filter(([trial]) => trial === 'back-tab' || trials.includes(trial));

/** It moves only along the line, because a row number means something else in origin mode. */
export function sampleBytes(trials: readonly Trial[]): Bytes {
  const each = chosen(trials).map(([, sample]) => nearLineEnd(widestPrint) + ASK_POSITION + sample + ASK_POSITION);
  return `\r${ASK_POSITION}${CSI}999C${ASK_POSITION}${each.join('')}`;
}

export interface Sampled {
  readonly taken: readonly Syntax[];
  /** What it does not print, but may take for another sequence. */
  readonly misread: readonly Syntax[];
  readonly hasBackTab: boolean;
  /** It passed over `UTF8_CONTROL`, so it decodes UTF-8. One that prints it may do so too. */
  readonly skipsControl: boolean;
  /** What erases anything that it printed. */
  readonly cleaning: Bytes;
}

/** Undefined if the positions are not those of a cursor that moves. */
export function readSamples(trials: readonly Trial[], positions: readonly Position[]): Sampled | undefined {
  const [left, right, ...pairs] = positions;
  if (left && right && left.column >= right.column) return undefined;
  const shifts = chosen(trials).map(([trial], index) => {
    const [before, after] = pairs.slice(2 * index);
    return { trial, shift: before && after ? after.column - before.column : 1 };
  });
  const where = (test: (shift: number) => boolean): Trial[] =>
    shifts.filter(({ shift }) => test(shift)).map(({ trial }) => trial);
  const unprinted = where((shift) => shift <= 0);
  const movedLeft = where((shift) => shift < 0);
  // A move to the left shows that the terminal joined the sample to the character before, so it did not skip it.
  const skipsControl = unprinted.includes('utf8') && !movedLeft.includes('utf8');
  const hasPrinted = unprinted.length < shifts.length || movedLeft.includes('utf8');
  return {
    taken: unprinted.filter(isSyntax),
    misread: movedLeft.filter(isSyntax),
    hasBackTab: movedLeft.includes('back-tab'),
    skipsControl,
    cleaning: hasPrinted ? `${nearLineEnd(widestPrint + 1)}${CSI}K` : '',
  };
}
