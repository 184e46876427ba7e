// Measures the screen by moves that print nothing. They work where nothing else is answered.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Size } from '../tty/window-size.ts';
import type { Geometry, Reports } from './answers.ts';
import type { Position } from './ask.ts';
import { ASK_POSITION, moveTo, switchOff, switchOn } from './sequences.ts';

const mostTabs = 32;

export interface Tour {
  readonly start: Position;
  /** What the driver holds. */
  readonly size: Size;
  /** A number beyond any edge. */
  readonly far: number;
}

/** It leaves origin mode off, and the cursor anywhere. */
export function tourBytes({ start, size, far }: Tour): Bytes {
  const [home, corner] = [moveTo(1, 1), moveTo(far, far)];
  const tabCount = Math.min(Math.ceil((size.columns || 80) / 8), mostTabs);
  return [
    ...[home, corner],
    // On some terminals the margins stop the cursor only in origin mode.
    ...[switchOn('?6') + home, corner],
    ...[switchOff('?6') + home, `${CSI}${far}B`, corner, `${CSI}${far}A`],
    ...[moveTo(1, far), `${moveTo(start.row, 1)}${CSI}${far}C`],
    ...Array.from({ length: tabCount }, (_, index) => (index === 0 ? '\r\t' : '\t')),
  ]
    .map((move) => move + ASK_POSITION)
    .join('');
}

/**
 * One side of the window. Wide characters and double-width lines make a line measure wrong, so the driver's number
 * stands if anything confirms it, and gives way only to a number that nothing contradicts or that two ways agree on.
 */
function sureLength(held: number, measured: readonly number[], reported: readonly number[] = []): number | undefined {
  if (measured.includes(held)) return held;
  const confirmed = [...measured, held].find((length) => reported.includes(length));
  if (confirmed !== undefined) return confirmed;
  return reported.length === 0 && new Set(measured).size === 1 ? measured[0] : undefined;
}

/** The geometry and, if the tour ended origin mode, the bytes that undo that. */
export function measure(
  { start, size, far }: Tour,
  positions: readonly Position[],
  { modes, region, textArea }: Reports,
): { readonly geometry?: Geometry; readonly restoring?: Bytes } {
  const [foundHome, foundCorner, innerHome, innerCorner, , bottom, corner, top, topRight, lineEnd, ...tabs] = positions;
  if (!foundHome || !foundCorner || !innerHome || !innerCorner || !bottom || !corner || !top || !topRight || !lineEnd)
    return {};
  if (corner.row < 2 || corner.column < 2 || Math.max(corner.row, corner.column) >= far) return {};

  const isSeenConfined = foundHome.row > 1 || foundCorner.row !== corner.row;
  const isKnownConfined = modes['?6'] === 1;
  const reported = textArea?.every((length) => length > 0) ? textArea : undefined;
  const rows = sureLength(size.rows, [corner.row], reported);
  const widths = [corner.column, topRight.column, lineEnd.column];
  const columns = sureLength(size.columns, widths, reported?.toSpliced(Math.max(reported.indexOf(corner.row), 0), 1));
  const geometry: Geometry = {
    isConfined: isSeenConfined || isKnownConfined,
    size: rows && columns ? { rows, columns } : undefined,
    lines: corner.row,
    // kitty's cursor does not stop at the margins, but kitty reports them.
    scrollingLines:
      1 + (region ? region[1] - region[0] : Math.min(bottom.row - top.row, innerCorner.row - innerHome.row)),
    isLineDoubled: modes['?69'] !== 1 && lineEnd.column === Math.floor(Math.max(...widths) / 2),
    tabStops: tabs.map(({ column }) => column),
  };
  const restoring = switchOn('?6') + moveTo(start.row - foundHome.row + 1, start.column);
  // In origin mode kitty 0.26 says row 1 wherever the cursor is.
  const tellsRows = foundCorner.row > foundHome.row;
  return { geometry, restoring: isSeenConfined && tellsRows ? restoring : undefined };
}
