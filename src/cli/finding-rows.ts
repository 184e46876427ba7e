import { quote } from '../engine/base/shell.ts';
import { type Check, repairCommand } from '../engine/faults/diagnose.ts';
import type { State } from '../engine/state/state.ts';
import { blank, type Row } from '../report/print.ts';

const indent = ' '.repeat(9);

export function findingRows(check: Check, state: Pick<State, 'modes'>): Row[] {
  const {
    fault: { id, symptom, cause },
    status,
    detail,
    repair,
  } = check;
  const command = repairCommand(repair, state.modes);
  if (status !== 'broken') return [{ label: 'unusual  ', tone: 'warning', text: `${detail} (may be your choice)` }];
  return [
    { label: 'BROKEN   ', tone: 'bad', text: `${symptom} [${id}]` },
    { label: `${indent}why:  `, text: `${cause} (${detail})` },
    ...(repair.atHome ? [{ label: `${indent}best: `, text: 'on your own computer,', command: repair.atHome }] : []),
    ...(command ? [{ label: `${indent}mend: `, command }] : []),
    blank,
  ];
}

/** Why the emulator told nothing, if it did not. */
export const silenceRows = ({ answers, whyUnreported }: State): Row[] =>
  answers ? [] : [{ text: `Little is known of the emulator: ${whyUnreported}.` }];

/** The last line where no fault is left: how much is unknown, and what to try next. */
export function closingRow(label: string, checks: readonly Check[], command: string): Row {
  const count = checks.filter(({ status }) => status === 'unchecked').length;
  return { label: `${label}; `, tone: 'good', text: `${count} things could not be checked. Still wrong?`, command };
}

/** A command of this program's, for the terminal in hand. */
export const commandOn = ({ isOwn, device }: State, words: string): string =>
  `tset ${words}${isOwn ? '' : ` --tty ${quote(device ?? '')}`}`;
