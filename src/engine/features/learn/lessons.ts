import { type Bytes, DELETE, toBytes } from '../../base/bytes.ts';
import { BACKSPACE } from '../../faults/keys.ts';
import { type Characters, character, has, type Modes } from '../../tty/modes.ts';

/** The real state of the lab's pty, and the byte that the learner's Backspace key sends. */
interface LabState {
  readonly modes: Modes;
  readonly isStopped: boolean;
  readonly backspace: number;
}

export interface Lesson {
  readonly title: string;
  readonly task: string;
  /** The fault: stty words, keys, and what has been typed already. */
  readonly flags?: string;
  keys?(backspace: number): Characters;
  readonly typed?: Bytes;
  /** Absent for free play. */
  isSolved?(state: LabState): boolean;
  /** Shown once it is solved. */
  readonly moral?: string;
}

const hasAll =
  (...flags: string[]) =>
  ({ modes }: LabState): boolean =>
    flags.every((flag) => has(modes, flag));

export const lessons: readonly Lesson[] = [
  {
    title: 'Typing in the dark',
    task: 'Type a word and press Enter. The program reads it, yet you see nothing. Make typing visible.',
    flags: '-echo',
    isSolved: hasAll('echo'),
    moral: 'The driver shows your typing, not the terminal: stty echo.',
  },
  {
    title: 'Raw against canonical',
    task: 'Type, then press Backspace. The program gets every key at once. Make the driver collect whole lines.',
    flags: '-icanon',
    isSolved: hasAll('icanon'),
    moral: 'Line editing happens in the driver, before Enter: stty icanon.',
  },
  {
    title: 'The staircase',
    task: 'Enter a few lines. Each moves down, but not back to the left. Make a newline do both.',
    flags: '-onlcr',
    isSolved: hasAll('opost', 'onlcr'),
    moral: 'Programs print ^J, and the driver adds the ^M: stty onlcr.',
  },
  {
    title: '^H against ^?',
    task: 'Type, then press Backspace. See which byte it sends, and make that byte erase.',
    keys: (backspace) => ({ erase: backspace === DELETE ? BACKSPACE : DELETE }),
    isSolved: ({ modes, backspace }) => has(modes, 'icanon') && character(modes, 'erase') === backspace,
    moral: 'Backspace is only a byte, and erase must match it: stty erase.',
  },
  {
    title: 'Ctrl-C does nothing',
    task: 'Press Ctrl-C, then Enter. The program reads it as text. Make it a signal again.',
    flags: '-isig',
    isSolved: ({ modes }) => has(modes, 'isig') && character(modes, 'intr') === 3,
    moral: 'The driver turns the intr key into SIGINT: stty isig.',
  },
  {
    title: 'Frozen by Ctrl-S',
    task: 'Someone pressed Ctrl-S. Enter a line: it is read, but nothing shows. Find the key that resumes output.',
    typed: '\x13',
    isSolved: ({ isStopped }) => !isStopped,
    moral: 'Ctrl-Q resumes output, and stty -ixon prevents the pause.',
  },
  {
    title: 'Half a letter',
    task: 'The last letter typed has an accent, and is two bytes. Press Backspace, then Enter. Make both bytes go.',
    flags: '-iutf8',
    typed: toBytes('caf\u00e9'),
    isSolved: hasAll('icanon', 'iutf8'),
    moral: 'The driver must be told that input is UTF-8: stty iutf8.',
  },
  { title: 'Free play', task: 'Change anything, type anything. This pty is private, so your own terminal is safe.' },
];
