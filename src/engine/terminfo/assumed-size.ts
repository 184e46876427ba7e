import type { Environment } from '../base/environment.ts';
import type { Size } from '../tty/window-size.ts';
import type { Description } from './description.ts';

/** A variable's value as strtol(3) reads it in base 0, or 0 unless all of it is a positive int. */
function numberIn(text: string | undefined): number {
  if (!text) return 0;
  const [, digits = '0'] = /^\s*\+?(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(text) ?? [];
  const value = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return value < 2 ** 31 ? value : 0;
}

/** LINES and COLUMNS as curses reads them, with 0 for one that it ignores. */
export const exportedSize = (env: Environment): Size => ({ rows: numberIn(env.LINES), columns: numberIn(env.COLUMNS) });

const largestExported = 512;

// ncurses keeps these in a short.
const asShort = (value: number): number => (value << 16) >> 16;

/** The size that curses would assume: LINES and COLUMNS, then the driver's, then the description's, then 24x80. */
export function assumedSize(size: Size, description: Description | undefined, env: Environment): Size {
  const exported = exportedSize(env);
  const rows = Math.min(exported.rows, largestExported) || size.rows || description?.numbers.lines || 24;
  const columns = Math.min(exported.columns, largestExported) || size.columns || description?.numbers.cols || 80;
  return { rows: asShort(rows), columns: asShort(columns) };
}
