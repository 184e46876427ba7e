import { toBytes } from '../engine/base/bytes.ts';
import { visible } from '../engine/base/notation.ts';
import { quote } from '../engine/base/shell.ts';
import { type Check, repairCommand } from '../engine/faults/diagnose.ts';
import { layerOf } from '../engine/faults/table.ts';
import type { HiddenScreen } from '../engine/fix/after-crash.ts';
import type { State } from '../engine/state/state.ts';
import { plural } from '../report/change-rows.ts';
import { blank, type Row } from '../report/print.ts';

const indent = ' '.repeat(9);

/** Two lines for most: the layer, what is seen and why, and then the cure. */
function adviceRows({ fault, detail, repair: { command, file } }: Check): Row[] {
  const lines = command?.split('\n') ?? [];
  const label = `${indent}${file ? `add to ${visible(toBytes(file))}` : 'run'}: `;
  return [
    {
      label: `${layerOf(fault).replace('environment', 'set-up').padEnd(9)}`,
      tone: 'warning',
      text: `${fault.symptom}: ${detail} [${fault.id}]`,
    },
    ...(lines.length > 1 ? [{ label }] : []),
    ...lines.map((line) => ({ label: lines.length > 1 ? `${indent}  ` : label, command: line })),
  ];
}

/** The rows of several findings. What is to be done after some lines have been added is said once. */
export function allFindingRows(checks: readonly Check[], state: Pick<State, 'termios'>): Row[] {
  return checks.flatMap((check, index) => {
    const { afterwards } = check.repair;
    const isLast =
      check.fault.isAdvice &&
      afterwards &&
      !checks.slice(index + 1).some(({ repair }) => repair.afterwards === afterwards);
    return [...findingRows(check, state), ...(isLast ? [{ label: indent, text: afterwards }] : [])];
  });
}

export function findingRows(check: Check, state: Pick<State, 'termios'>): Row[] {
  const { fault, status, detail, repair } = check;
  if (fault.isAdvice) return adviceRows(check);
  if (status !== 'broken') return [{ label: 'unusual  ', tone: 'warning', text: `${detail} (may be your choice)` }];
  const command = repairCommand(repair, state.termios);
  return [
    { label: 'BROKEN   ', tone: 'bad', text: `${fault.symptom} [${fault.id}]` },
    { label: `${indent}why:  `, text: `${fault.cause} (${layerOf(fault)}: ${detail})` },
    ...(repair.atHome ? [{ label: `${indent}best: `, text: 'on your own computer,', command: repair.atHome }] : []),
    ...(command ? [{ label: `${indent}mend: `, command }] : []),
    ...(repair.afterwards ? [{ label: `${indent}      `, text: repair.afterwards }] : []),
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
  const count = checks.filter(({ fault, status }) => status === 'unchecked' && !fault.isAdvice).length;
  return { label: `${label}; `, tone: 'good', text: `${count} things could not be checked. Still wrong?`, command };
}

/** In place of the last line, where a program on another terminal keeps the settings that matter out of sight. */
export function waitingRow({ occupant }: State): Row | undefined {
  if (!occupant || occupant.wants.length === 0) return undefined;
  const name = visible(occupant.name);
  const when = occupant.wants.includes('full-screen')
    ? `If it is still wrong once ${name} has ended`
    : 'If it is still wrong';
  return {
    label: 'Not checked: ',
    tone: 'warning',
    text: `${name} is waiting there with its own copy of the settings, which cannot be reached from here. ${when}, go there, press Ctrl-J, type tset --fix and press Ctrl-J.`,
  };
}

/** A command of this program's, for the terminal in hand. */
export const commandOn = ({ isOwn, device }: State, words: string): string =>
  `tset ${words}${isOwn ? '' : ` --tty ${quote(device ?? '')}`}`;

export const DESCRIBE_IT = "tset --explain 'what you see'";
