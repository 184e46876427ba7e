import type { Change } from '../engine/tty/changes.ts';
import type { Row } from './lay-out.ts';

/** One row of a before-and-after table. */
export function changeRow({ setting, before, after }: Change, meaning?: string): Row {
  const change = `${before} -> ${after}`;
  return { label: `  ${setting.padEnd(9)}`, tone: 'accent', text: meaning ? `${change}: ${meaning}` : change };
}
