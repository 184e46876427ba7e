// The course. What it says of the driver is as in termios(3), and of the emulator as in xterm's "Control Sequences".
import { CSI, DELETE, ESC, toBytes } from '../../engine/base/bytes.ts';
import { BACKSPACE } from '../../engine/faults/special-keys.ts';
import { character, has } from '../../engine/tty/termios.ts';
import { type LabState, type Lesson, labSize } from './lesson.ts';

const hasAll =
  (...flags: string[]) =>
  ({ termios }: LabState): boolean =>
    flags.every((flag) => has(termios, flag));

const pressed =
  (pattern: RegExp) =>
  ({ traces }: LabState): boolean =>
    traces.some(({ sent }) => pattern.test(sent));

const entered =
  (pattern = /^/) =>
  ({ lines }: LabState): boolean =>
    lines.some((line) => pattern.test(line));

const BACKSPACE_KEY = /^[\b\x7f]$/;

const echo: Lesson = {
  title: 'Typing in the dark',
  look: 'Type a word and press Enter.',
  task: 'The program read it, yet nothing was echoed. Make typing visible.',
  faults: [{ flags: '-echo' }],
  shows: 'table',
  hasSeen: entered(),
  isSolved: hasAll('echo'),
  hints: ['stty sets the driver. A flag is on if named, and off with a minus before it.', 'Type: stty echo'],
  moral: 'The driver shows your typing, not the emulator: stty echo.',
};

const staircase: Lesson = {
  title: 'The staircase',
  look: 'Type a word and press Enter.',
  task: 'Each line moves down, but not back to the left. Make a newline do both.',
  faults: [{ flags: '-onlcr' }],
  shows: 'screen',
  hasSeen: entered(),
  isSolved: hasAll('opost', 'onlcr'),
  hints: [
    'On output, the driver can turn a newline (nl) into a carriage return (cr) and a newline.',
    'Type: stty onlcr',
  ],
  moral: 'Programs print ^J, and the driver adds the ^M: stty onlcr.',
};

const signals: Lesson = {
  title: 'Ctrl-C does nothing',
  look: 'Press Ctrl-C, then Enter.',
  task: 'The program read ^C as text. Make it a signal again.',
  faults: [{ flags: '-isig' }],
  shows: 'table',
  hasSeen: entered(/\x03/),
  isSolved: ({ termios }) => has(termios, 'isig') && character(termios, 'intr') === 3,
  hints: ['One flag lets input raise signals.', 'Type: stty isig'],
  moral: 'The driver turns the intr key into SIGINT: stty isig.',
};

const colour: Lesson = {
  title: 'Escape sequences and colour',
  look: 'A program printed \\e[7;31m, for reversed and red, and died. Enter a line.',
  task: "The emulator keeps a style until it is told otherwise. Tell it, with printf '...'.",
  faults: [{ printed: `${CSI}7;31m` }],
  shows: 'screen',
  hasSeen: entered(),
  isSolved: ({ prompt }) => prompt.isPlain,
  hints: ['The same sequence with the number 0 means plain. \\e is Escape.', "Type: printf '\\e[0m'"],
  moral: "Output is text and commands in one stream. stty cannot undo those: printf '\\e[0m'.",
};

const mouse: Lesson = {
  title: 'Mouse garbage',
  look: 'A program asked for the mouse, and died. Here the arrow keys stand for clicks: press one.',
  task: 'Each click arrives as if typed. The program had sent \\e[?1000h. Undo that.',
  faults: [{ printed: `${CSI}?1000h${CSI}?1006h` }],
  shows: 'table',
  hasSeen: pressed(/^\x1b\[</),
  isSolved: ({ reportsMouse }) => !reportsMouse,
  hints: ['A mode is switched on by h, for high, and off by l, for low.', "Type: printf '\\e[?1000l'"],
  moral: "The emulator sends clicks as keys until it is told to stop: printf '\\e[?1000l'.",
};

const lessonsInOrder: readonly Lesson[] = [
  echo,
  {
    title: 'Keys or lines',
    look: 'Type a letter, then press Backspace.',
    task: 'The program got each key at once: this is cbreak mode. Make the driver collect whole lines.',
    faults: [{ flags: '-icanon' }],
    shows: 'table',
    hasSeen: pressed(BACKSPACE_KEY),
    isSolved: hasAll('icanon'),
    hints: ['Collecting and editing lines is called canonical input.', 'Type: stty icanon'],
    moral: 'The driver edits a line before the program sees it: stty icanon.',
  },
  {
    title: 'Enter is dead',
    look: 'Type a word and press Enter.',
    task: 'Enter sends ^M, and only ^J ends a line. Try Ctrl-J; then make Enter work.',
    faults: [{ flags: '-icrnl' }],
    shows: 'table',
    hasSeen: pressed(/\r/),
    isSolved: hasAll('icrnl', '-igncr'),
    hints: ['On input, the driver can turn a carriage return (cr) into a newline (nl).', 'Type: stty icrnl'],
    moral: 'The driver turns ^M into ^J: stty icrnl. Until it does, use Ctrl-J.',
  },
  staircase,
  {
    title: '^H against ^?',
    look: 'Type a letter, then press Backspace.',
    task: 'Backspace sent a byte that is not the erase character. Make that byte erase.',
    faults: [{ keys: (backspace) => ({ erase: backspace === DELETE ? BACKSPACE : DELETE }) }],
    shows: 'table',
    hasSeen: pressed(BACKSPACE_KEY),
    isSolved: ({ termios, backspace }) => has(termios, 'icanon') && character(termios, 'erase') === backspace,
    hints: [
      'stty gives a job to a key by its name and the character, as in: stty kill ^U',
      "Type stty erase and what Backspace sent, as in: stty erase '^?'",
    ],
    moral: 'Backspace is only a byte, and erase must match it: stty erase.',
  },
  signals,
  {
    title: 'Frozen by Ctrl-S',
    look: 'Someone pressed Ctrl-S. Type a word and press Enter.',
    task: 'It was read, but nothing shows. Find the key that resumes output.',
    faults: [{ typed: '\x13' }],
    shows: 'table',
    hasSeen: entered(),
    isSolved: ({ isStopped }) => !isStopped,
    hints: ['stty -a names it after "start".', 'Press Tab, then Ctrl-Q.'],
    moral: 'Ctrl-Q resumes output, and stty -ixon prevents the pause.',
  },
  {
    title: 'Half a letter',
    look: 'The last letter typed has an accent, and is two bytes. Press Backspace, then Enter.',
    task: 'Only one of its bytes was erased. Make the driver erase whole letters.',
    faults: [{ flags: '-iutf8', typed: toBytes('caf\u00e9') }],
    shows: 'table',
    hasSeen: (state) => pressed(BACKSPACE_KEY)(state) && entered()(state),
    isSolved: hasAll('icanon', 'iutf8'),
    hints: ['A flag tells the driver that input is UTF-8.', 'Type: stty iutf8'],
    moral: 'The driver must be told that input is UTF-8: stty iutf8.',
  },
  colour,
  {
    title: 'Binary output',
    look: 'Print a file that is not text. Type: cat photo',
    task: 'By chance it held \\e(0, which swaps letters for line drawing. Get ASCII back.',
    faults: [],
    shows: 'screen',
    hasSeen: ({ prompt }) => !prompt.isLegible,
    isSolved: ({ prompt }) => prompt.isLegible,
    hints: ['The last character names the set: 0 is line drawing, and B is ASCII.', "Type: printf '\\e(B'"],
    moral: "A terminal obeys any bytes that look like a command: printf '\\e(B'.",
  },
  mouse,
  {
    title: 'The alternate screen',
    look: 'An editor was killed, and your earlier output has gone. Enter a line.',
    task: 'You are on a second screen, which the editor chose with \\e[?1049h. Go back.',
    faults: [{ printed: `your earlier output\n${CSI}?1049h${CSI}Hnotes.txt\n~\n~\nKilled\n` }],
    shows: 'screen',
    hasSeen: entered(),
    isSolved: ({ isOnAlternateScreen }) => !isOnAlternateScreen,
    hints: ['It is a mode, like the mouse reports.', "Type: printf '\\e[?1049l'"],
    moral: "Your output was only hidden: printf '\\e[?1049l'.",
  },
  {
    title: 'TERM and terminfo',
    look: 'A program here draws a box. Type: draw',
    task: 'TERM says vt52, so it sent the bytes that terminfo lists for a VT52. This is an xterm.',
    faults: [{ type: 'vt52' }],
    shows: 'screen',
    hasSeen: entered(/^draw/),
    isSolved: ({ isTypeRight }) => isTypeRight,
    hints: ['TERM is a variable of the shell, and export sets it.', 'Type: export TERM=xterm'],
    moral: 'TERM changes what programs send, never the terminal: export TERM=xterm.',
  },
  {
    title: 'Window size and SIGWINCH',
    look: `The window was narrowed to ${labSize.columns} columns. Type: draw`,
    task: `Nobody told the driver, and programs ask the driver. Tell it of the ${labSize.columns} columns.`,
    faults: [{ columns: 44 }],
    shows: 'screen',
    hasSeen: entered(/^draw/),
    isSolved: ({ size }) => size.columns === labSize.columns,
    hints: [
      'stty size shows what it believes, and stty sets rows and columns.',
      `Type: stty columns ${labSize.columns}`,
    ],
    moral: `The driver sent SIGWINCH, and the program redrew: stty columns ${labSize.columns}.`,
  },
];

const unknownFaults: readonly Lesson[] = [echo, staircase, signals, colour, mouse];

/** The last lesson: three of the earlier faults, of both halves, with no word on which. `random` is as Math.random. */
function diagnosis(random: () => number): Lesson {
  const dropped = [Math.floor(random() * 3), 3 + Math.floor(random() * 2)];
  const chosen = unknownFaults.filter((_, index) => !dropped.includes(index));
  return {
    title: 'Your turn',
    look: 'Three things are wrong. Test it: enter a line, press Ctrl-C, and click with an arrow key.',
    task: 'For each fault, decide: the driver, with stty, or the emulator, with printf? Mend all three.',
    faults: chosen.flatMap(({ faults }) => faults),
    shows: 'screen',
    hasSeen: (state) => entered()(state) && pressed(/\x03/)(state) && pressed(new RegExp(`^${ESC}\\[`))(state),
    isSolved: (state) => chosen.every((lesson) => lesson.isSolved?.(state)),
    hints: [
      'Run stty alone: it lists what differs from the usual.',
      ...chosen.map(({ title, hints }) => `${title}. ${hints.at(-1)}`),
    ],
    moral: 'That is what tset --doctor and tset --fix do, for every known fault.',
  };
}

const freePlay: Lesson = {
  title: 'Free play',
  look: '',
  task: 'Type anything, and run any stty or printf. This terminal is private, so your own is safe.',
  faults: [],
  shows: 'table',
  hasSeen: () => true,
  hints: ['stty -a lists every setting.', "Try: printf '\\e[32m', or stty raw"],
  moral: '',
};

export const makeCourse = (random = Math.random): readonly Lesson[] => [...lessonsInOrder, diagnosis(random), freePlay];
