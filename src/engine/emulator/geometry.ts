// Measures the screen by moves that print nothing. They work where nothing else is answered.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Size } from '../tty/window-size.ts';
import { type Geometry, MODE_ON, type Reports } from './answers.ts';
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

/** Where the tour's moves took the cursor. */
interface Stops {
  /** The end of the cursor's own line, and the columns that were visited along it by tabs. */
  readonly lineEnd: Position;
  readonly tabColumns: readonly number[];
  /** The first and last cells with origin mode as it was found, and then with it on. */
  readonly foundHome: Position;
  readonly foundCorner: Position;
  readonly innerHome: Position;
  readonly innerCorner: Position;
  /** With origin mode off. The margins stop a move up or down, but not a jump to a corner. */
  readonly bottom: Position;
  readonly corner: Position;
  readonly top: Position;
  readonly topRight: Position;
}

/** The tour starts on the cursor's line. It leaves origin mode off, and the cursor wherever it ends up. */
export function tourBytes({ size, far, hasBackTab }: Tour): Bytes {
  const home = moveTo(1, 1);
  const corner = moveTo(far, far);
  const tabCount = Math.min(Math.ceil((size.columns || 80) / 8), mostTabs);
  const tabs = Array<Bytes>(tabCount).fill(hasBackTab ? BACK_TAB : '\t');
  const alongLine = [`\r${CSI}${far}C`, toColumn(hasBackTab ? 8 * tabCount : 1), ...tabs];
  // On some terminals the margins stop the cursor only in origin mode.
  const inOriginMode = [switchOn('?6') + home, corner];
  const toEdges = [switchOff('?6') + home, `${CSI}${far}B`, corner, `${CSI}${far}A`, moveTo(1, far)];
  const moves = [...alongLine, home, corner, ...inOriginMode, ...toEdges];
  return moves.map((move) => move + ASK_POSITION).join('');
}

/** Names the positions in the order of `tourBytes`. Undefined if some are missing. */
function stopsOf(positions: readonly Position[]): Stops | undefined {
  const [lineEnd, ...tabs] = positions.slice(0, -9);
  const [foundHome, foundCorner, innerHome, innerCorner, , bottom, corner, top, topRight] = positions.slice(-9);
  if (!lineEnd || !foundHome || !foundCorner || !innerHome || !innerCorner) return undefined;
  if (!bottom || !corner || !top || !topRight) return undefined;
  const tabColumns = tabs.map(({ column }) => column);
  return { lineEnd, tabColumns, foundHome, foundCorner, innerHome, innerCorner, bottom, corner, top, topRight };
}

/**
 * The height or the width of the window. Wide characters and double-width lines make a line measure wrong. So the
 * driver's number stands if a measurement confirms it. Another number needs the terminal's own report to agree, or,
 * where there is no report, all the measurements.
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
  function isNextStop(from: number, stop: number, width: number): boolean {
    if (!isBackwards) return stop === Math.min(1 + width * Math.ceil(from / width), columns);
    // Alacritty stays at the first stop, unless column 1 has a stop too.
    const hasStayed = stop === from && from === width + 1;
    return hasStayed || stop === Math.max(1 + width * Math.floor((from - 2) / width), 1);
  }

  const usualFirst = [8, ...Array.from({ length: 16 }, (_, index) => index + 1)];
  return usualFirst.find((width) => stops.every((stop, index) => isNextStop(stops[index - 1] ?? first, stop, width)));
}

const widthsOf = ({ corner, topRight, lineEnd }: Stops): number[] => [corner.column, topRight.column, lineEnd.column];

function sureSize(held: Size, stops: Stops, { textArea }: Reports): Partial<Size> {
  const reported = textArea?.every((length) => length > 0) ? textArea : undefined;
  // The report may have its rows and columns either way round, so the width is whichever is not the height.
  const heightIndex = reported?.[0] !== stops.corner.row && reported?.[1] === stops.corner.row ? 1 : 0;
  return {
    rows: sureLength(held.rows, [stops.corner.row], reported),
    columns: sureLength(held.columns, widthsOf(stops), reported?.toSpliced(heightIndex, 1)),
  };
}

function scrollingLinesOf({ top, bottom, innerHome, innerCorner }: Stops, { region }: Reports): number {
  // kitty's cursor does not stop at the margins, but kitty reports them.
  if (region) return region[1] - region[0] + 1;
  return Math.min(bottom.row - top.row, innerCorner.row - innerHome.row) + 1;
}

function geometryOf(tour: Tour, stops: Stops, reports: Reports): Geometry {
  const { lineEnd, tabColumns, foundHome, foundCorner, corner } = stops;
  const { rows, columns } = sureSize(tour.size, stops, reports);
  const hasSideMargins = reports.modes['?69'] === MODE_ON;
  const halfWidth = Math.floor(Math.max(...widthsOf(stops)) / 2);
  return {
    isConfined: foundHome.row > 1 || foundCorner.row !== corner.row,
    size: rows && columns ? { rows, columns } : undefined,
    lines: corner.row,
    scrollingLines: scrollingLinesOf(stops, reports),
    isLineDoubled: !hasSideMargins && lineEnd.column === halfWidth,
    tabStops: [...new Set(tabColumns.slice(1))].filter((column) => column > 1).sort((a, b) => a - b),
    tabWidth: tabWidthOf(tabColumns, tour.hasBackTab, columns ?? corner.column),
  };
}

/** The geometry and, if the tour ended origin mode, the bytes that undo that and return to `start`. */
export function measure(
  tour: Tour,
  start: Position,
  positions: readonly Position[],
  reports: Reports,
): { readonly geometry?: Geometry; readonly restoring?: Bytes } {
  const stops = stopsOf(positions);
  if (!stops) return {};
  const { corner, foundHome, foundCorner } = stops;
  const hasEdges = [corner.row, corner.column].every((length) => length > 1 && length < tour.far);
  if (!hasEdges) return {};

  const geometry = geometryOf(tour, stops, reports);
  // In origin mode kitty 0.26 says row 1 wherever the cursor is.
  const tellsRows = foundCorner.row > foundHome.row;
  if (!geometry.isConfined || !tellsRows) return { geometry };
  return { geometry, restoring: switchOn('?6') + moveTo(start.row - foundHome.row + 1, start.column) };
}
