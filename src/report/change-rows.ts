import type { Change } from '../engine/tty/changes.ts';
import type { Row } from './lay-out.ts';

/** A before-and-after table. */
export const changeRows = (changes: readonly Change[]): Row[] =>
  changes.map(({ setting, before, after }) => ({
    label: `  ${setting.padEnd(9)}`,
    tone: 'accent',
    text: `${before} -> ${after}`,
  }));
