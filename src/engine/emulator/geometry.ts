// Measures the screen by moves that print nothing. They work where nothing else is answered.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Size } from '../tty/window-size.ts';
import type { Geometry, Reports } from './answers.ts';
import type { Position } from './ask.ts';
import { toColumn } from './samples.ts';
import { ASK_POSITION, BACK_TAB, moveTo, switchOff, switchOn } from './sequences.ts';

const mostTabs = 32;

export interface Tour {
  /** What the driver holds. */
  readonly size: Size;
  /** A number beyond any edge. */
  readonly far: number;
  /** Tab stops are visited from the right where that works: kitty and others store a tab in the cells that it passes. */
  readonly hasBackTab: boolean;
}

/** The tour starts on the cursor's line. It leaves origin mode off, and the cursor wherever it ends up. */
export function tourBytes({ size, far, hasBackTab }: Tour): Bytes {
  const home = moveTo(1, 1);
  const corner = moveTo(far, far);
  const tabCount = Math.min(Math.ceil((size.columns || 80) / 8), mostTabs);
  return [
    ...[`\r${CSI}${far}C`, toColumn(hasBackTab ? 8 * tabCount : 1)],
    ...Array<Bytes>(tabCount).fill(hasBackTab ? BACK_TAB : '\t'),
    ...[home, corner],
    // On some terminals the margins stop the cursor only in origin mode.
    ...[switchOn('?6') + home, corner],
    ...[switchOff('?6') + home, `${CSI}${far}B`, corner, `${CSI}${far}A`, moveTo(1, far)],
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

/** The distance between the stops that a walk by tabs visited, if it is even. */
function tabWidthOf(
  [first = 1, ...stops]: readonly number[],
  isBackwards: boolean,
  columns: number,
): number | undefined {
  const next = (from: number, width: number): number =>
    isBackwards
      ? Math.max(1 + width * Math.floor((from - 2) / width), 1)
      : Math.min(1 + width * Math.ceil(from / width), columns);
  const widths = [8, ...Array.from({ length: 16 }, (_, index) => index + 1)];
  // Going backwards, Alacritty stays at the first stop unless column 1 has one too.
  const fits = (from: number, stop: number, width: number): boolean =>
    stop === next(from, width) || (isBackwards && stop === from && from === width + 1);
  return widths.find((width) => stops.every((stop, index) => fits(stops[index - 1] ?? first, stop, width)));
}

/** The geometry and, if the tour ended origin mode, the bytes that undo that and return to `start`. */
export function measure(
  { size, far, hasBackTab }: Tour,
  start: Position,
  positions: readonly Position[],
  { modes, region, textArea }: Reports,
): { readonly geometry?: Geometry; readonly restoring?: Bytes } {
  const [lineEnd, ...tabs] = positions.slice(0, -9);
  const [foundHome, foundCorner, innerHome, innerCorner, , bottom, corner, top, topRight] = positions.slice(-9);
  if (!foundHome || !foundCorner || !innerHome || !innerCorner || !bottom || !corner || !top || !topRight || !lineEnd)
    return {};
  if (corner.row < 2 || corner.column < 2 || Math.max(corner.row, corner.column) >= far) return {};

  const isSeenConfined = foundHome.row > 1 || foundCorner.row !== corner.row;
  const reported = textArea?.every((length) => length > 0) ? textArea : undefined;
  const rows = sureLength(size.rows, [corner.row], reported);
  const widths = [corner.column, topRight.column, lineEnd.column];
  const columns = sureLength(size.columns, widths, reported?.toSpliced(Math.max(reported.indexOf(corner.row), 0), 1));
  const tabStops = tabs.map(({ column }) => column);
  const geometry: Geometry = {
    isConfined: isSeenConfined,
    size: rows && columns ? { rows, columns } : undefined,
    lines: corner.row,
    // kitty's cursor does not stop at the margins, but kitty reports them.
    scrollingLines:
      1 + (region ? region[1] - region[0] : Math.min(bottom.row - top.row, innerCorner.row - innerHome.row)),
    isLineDoubled: modes['?69'] !== 1 && lineEnd.column === Math.floor(Math.max(...widths) / 2),
    tabStops: [...new Set(tabStops.slice(1))].filter((column) => column > 1).sort((a, b) => a - b),
    tabWidth: tabWidthOf(tabStops, hasBackTab, columns ?? corner.column),
  };
  const restoring = switchOn('?6') + moveTo(start.row - foundHome.row + 1, start.column);
  // In origin mode kitty 0.26 says row 1 wherever the cursor is.
  const tellsRows = foundCorner.row > foundHome.row;
  return { geometry, restoring: isSeenConfined && tellsRows ? restoring : undefined };
}
