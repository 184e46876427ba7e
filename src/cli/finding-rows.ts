import { visible } from '../engine/base/notation.ts';
import { quote } from '../engine/base/shell.ts';
import { type Check, repairCommand } from '../engine/faults/diagnose.ts';
import type { HiddenScreen } from '../engine/fix/after-crash.ts';
import type { State } from '../engine/state/state.ts';
import { plural } from '../report/change-rows.ts';
import { blank, type Row } from '../report/print.ts';

const indent = ' '.repeat(9);

export function findingRows(check: Check, state: Pick<State, 'termios'>): Row[] {
  const {
    fault: { id, symptom, cause },
    status,
    detail,
    repair,
  } = check;
  const command = repairCommand(repair, state.termios);
  if (status !== 'broken') return [{ label: 'unusual  ', tone: 'warning', text: `${detail} (may be your choice)` }];
  return [
    { label: 'BROKEN   ', tone: 'bad', text: `${symptom} [${id}]` },
    { label: `${indent}why:  `, text: `${cause} (${detail})` },
    ...(repair.atHome ? [{ label: `${indent}best: `, text: 'on your own computer,', command: repair.atHome }] : []),
    ...(command ? [{ label: `${indent}mend: `, command }] : []),
    blank,
  ];
}

export const lostKeyRows = (count: number): Row[] =>
  count > 0
    ? [{ text: `tset read ${plural(count, 'byte')} of your typing, and this system cannot give that back.` }]
    : [];

/** Why the emulator told nothing, if it did not, and what became of the user's keys. */
export function askingRows({ answers, whyUnreported, isSilent, typeAhead }: State, wasMended = false): Row[] {
  const sentences = [
    `Little is known of the emulator: ${whyUnreported}.`,
    wasMended && typeAhead.isWaiting && 'Its repairs were sent unchecked.',
    typeAhead.isWaiting && 'If that input is garbage, press Ctrl-U, and try again without moving the mouse.',
    isSilent && 'Its replies may still arrive as garbage: press Ctrl-U before you type a command.',
  ];
  return [...(answers ? [] : [{ text: sentences.filter(Boolean).join(' ') }]), ...lostKeyRows(typeAhead.lost)];
}

/** A dying program's last words, which went with the alternate screen, or how to get them. */
export function hiddenScreenRows(hidden: HiddenScreen | undefined): Row[] {
  if (!hidden) return [];
  const { lastWords, showing } = hidden;
  if (lastWords?.length === 0) return [];
  if (lastWords)
    return [{ text: 'Its screen ended with:' }, ...lastWords.map((line) => ({ label: '  | ', text: visible(line) }))];
  return showing
    ? [{ text: 'To see its last screen, with any error message, until you press Enter:', command: showing }]
    : [
        {
          text: 'Any error message went with its screen. To keep it, run the command again with:',
          command: '2>errors.txt',
        },
      ];
}

/** The last line where no fault is left: how much is unknown, and what to try next. */
export function closingRow(label: string, checks: readonly Check[], command: string): Row {
  const count = checks.filter(({ status }) => status === 'unchecked').length;
  return { label: `${label}; `, tone: 'good', text: `${count} things could not be checked. Still wrong?`, command };
}

/** A command of this program's, for the terminal in hand. */
export const commandOn = ({ isOwn, device }: State, words: string): string =>
  `tset ${words}${isOwn ? '' : ` --tty ${quote(device ?? '')}`}`;
