// What these say of the emulator is as in xterm's "Control Sequences".
import { CSI } from '../../../engine/base/bytes.ts';
import { type Chapter, type Lesson, pressed } from '../lesson.ts';

export const colour: Lesson = {
  id: 'colour',
  title: 'Escape sequences and colour',
  layer: 'emulator',
  look: 'A program printed \\033[7;31m, for reversed and red, and died. Type ls and press Enter.',
  task: 'The emulator keeps the style of \\033[7;31m until it is told otherwise. Print what makes text plain.',
  faults: [{ printed: `${CSI}7;31m` }],
  hasSeen: pressed(/\r/),
  isSolved: ({ leftOn }) => !leftOn.includes('text-attributes'),
  hints: [
    "The same sequence with the number 0 means plain. Try: tset --explain '\\033[7;31m'",
    "Type: printf '\\033[0m'",
  ],
  moral: "Output is text and commands in one stream: printf '\\033[0m'.",
};

export const mouse: Lesson = {
  id: 'mouse',
  title: 'Mouse garbage',
  layer: 'emulator',
  look: 'A program asked for the mouse, and died. Here the arrow keys stand for clicks: press one, then Ctrl-U.',
  task: 'Each click arrives as if typed. The program had printed \\033[?1000h. Undo that.',
  faults: [{ printed: `${CSI}?1000h` }],
  hasSeen: pressed(/^\x1b\[M/),
  isSolved: ({ reportsMouse }) => !reportsMouse,
  hints: ['A mode is switched on by h, for high, and off by l, for low.', "Type: printf '\\033[?1000l'"],
  moral: "The emulator sends clicks as keys until it is told to stop: printf '\\033[?1000l'.",
};

const lessons: readonly Lesson[] = [
  colour,
  {
    id: 'binary',
    title: 'Binary output',
    layer: 'emulator',
    look: 'Print a file that is not text. Type: cat photo',
    task: 'By chance it held \\033(0, which swaps letters for line drawing. Print what selects ASCII.',
    relapse: '\x1b(0',
    hasSeen: ({ leftOn }) => leftOn.includes('line-drawing'),
    isSolved: ({ leftOn }) => !leftOn.includes('line-drawing'),
    hints: [
      "The last character names the set. At the command line, try: tset --explain '\\033(0'",
      "Type: printf '\\033(B'",
    ],
    moral: "A terminal obeys any bytes that look like a command: printf '\\033(B'.",
  },
  mouse,
  {
    id: 'alternate-screen',
    title: 'The alternate screen',
    layer: 'emulator',
    look: 'An editor was killed, and your earlier output has gone. Press Enter.',
    task: 'You are on a second screen, which the editor chose with \\033[?1049h. Go back.',
    faults: [{ printed: `your earlier output\r\n${CSI}?1049h${CSI}Hnotes.txt\r\n~\r\nKilled\r\n` }],
    hasSeen: pressed(/\r/),
    isSolved: ({ isOnAlternateScreen }) => !isOnAlternateScreen,
    hints: ['It is a mode, like the mouse reports.', "Type: printf '\\033[?1049l'"],
    moral: "Your output was only hidden: printf '\\033[?1049l'.",
  },
];

export const emulatorChapter: Chapter = { title: 'The emulator', lessons };
