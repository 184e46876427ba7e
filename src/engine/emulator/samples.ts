// Finds out what a terminal parses: one sample of each kind of syntax goes out between two position reports.
import { type Bytes, CSI, ESC } from '../base/bytes.ts';
import type { Position } from './ask.ts';
import { ASK_POSITION, dcs, osc, ST } from './sequences.ts';
import type { Syntax } from './syntax.ts';

// None means anything. Those that end in D move the cursor left where the rest is ignored, which tells a lax parser.
const samples: readonly (readonly [Syntax, Bytes])[] = [
  ['modes', `${CSI}?9999l`],
  ['escape', `${ESC}#0`],
  ['question', `${CSI}?1D`],
  ['greater', `${CSI}>1D${CSI}>c`],
  ['dollar', `${CSI}?6$p`],
  ['space', `${CSI}1 D`],
  ['intermediate', `${CSI}1"D`],
  ['osc', osc('999;') + ST],
  ['dcs', dcs(' ')],
];

export const sampledSyntax: readonly Syntax[] = samples.map(([kind]) => kind);

// Whatever is printed lands near the end of the cursor's line, where there is seldom any text to lose.
const widestPrint = 12;

/** Moves to `room` columns before the end of the line. */
export const nearLineEnd = (room: number): Bytes => `${CSI}999C${CSI}${room}D`;

const chosen = (kinds: readonly Syntax[]): typeof samples => samples.filter(([kind]) => kinds.includes(kind));

/** It moves only along the line, because a row number means something else in origin mode. */
export function sampleBytes(kinds: readonly Syntax[], { column }: Position): Bytes {
  const trials = chosen(kinds).map(([, sample]) => nearLineEnd(widestPrint) + ASK_POSITION + sample + ASK_POSITION);
  const back = column > 1 ? `\r${CSI}${column - 1}C` : '\r';
  return `\r${ASK_POSITION}${CSI}999C${ASK_POSITION}${trials.join('')}${back}`;
}

export interface Sampled {
  readonly taken: readonly Syntax[];
  /** What it does not print, but may take for another sequence. */
  readonly misread: readonly Syntax[];
  /** What erases anything that it printed. */
  readonly cleaning: Bytes;
}

/** Undefined if the positions are not those of a cursor that moves. */
export function readSamples(kinds: readonly Syntax[], positions: readonly Position[]): Sampled | undefined {
  const cleaning = `${nearLineEnd(widestPrint)}${CSI}K`;
  const [left, right, ...pairs] = positions;
  if (!left || !right) return { taken: [], misread: [], cleaning };
  if (left.column >= right.column) return undefined;
  const shifts = chosen(kinds).map(([kind], index) => {
    const [before, after] = pairs.slice(2 * index);
    return { kind, shift: before && after ? after.column - before.column : 1 };
  });
  return {
    taken: shifts.filter(({ shift }) => shift <= 0).map(({ kind }) => kind),
    misread: shifts.filter(({ shift }) => shift < 0).map(({ kind }) => kind),
    cleaning: shifts.some(({ shift }) => shift > 0) ? cleaning : '',
  };
}
