import { type Chapter, type Lesson, noted } from '../lesson.ts';

const askScript = `trap 'exit 1' INT
. ~/setup.sh
stty -echo
printf 'Password: '
read -r password
stty echo
echo
echo 'Logged in.'
note logged in
`;

const carriedOn = noted(/^logged in\nasked yes \w+$(?![\s\S]*^asked)/m);

const lessons: readonly Lesson[] = [
  {
    id: 'isatty',
    title: 'Why a pipe is different',
    layer: 'programs',
    prediction: {
      question: 'You run a program with | cat after it, and its output reaches the screen. Is its output a terminal?',
      choices: ['Yes', 'No'],
      right: 1,
    },
    look: 'ttys says what isatty tells it. Type ttys, and then: ttys | cat',
    task: 'Each descriptor is asked alone. Run ttys so that its output is a terminal and its input is not.',
    hasSeen: noted(/^ttys terminal other/m),
    isSolved: noted(/^ttys other terminal/m),
    hints: ['< takes input from a file, and | from a command.', 'In the terminal, type: ttys < photo'],
    moral: 'ls, grep and git choose columns, colour and a pager by isatty. Try ls, and ls | cat.',
  },
  {
    id: 'buffering',
    title: 'Buffering',
    layer: 'programs',
    needs: { what: 'a grep with --line-buffered', test: 'echo red | grep --line-buffered red' },
    look: 'slow takes a second over three words. Type: slow | grep red | stamp',
    task: 'Both came at the end: into a pipe, grep buffers its output. Get the first red to stamp at once.',
    hasSeen: noted(/^stamp ended/m),
    isSolved: noted(/^slow started\nstamped red\nslow ending\nstamped red$/m),
    hints: ["Try: tset --explain 'output is buffered'", 'Type: slow | grep --line-buffered red | stamp'],
    moral: 'C writes a line at a time to a terminal, and in blocks to anything else. Your programs should flush.',
  },
  {
    id: 'restore',
    title: 'Putting the terminal back',
    layer: 'programs',
    files: { 'ask.sh': askScript, 'setup.sh': '' },
    look: 'ask runs ask.sh, which wants a password. Type ask, and at its question press Ctrl-C.',
    task: 'It died with echo off. It reads setup.sh first: put a trap there that restores echo. Then test it again.',
    whyNotSane: 'stty sane mends the terminal this once, and the script will break it again.',
    hasSeen: noted(/^asked yes/m),
    // A Ctrl-C that was not echoed shows that the script still hides the password.
    isSolved: (state) =>
      noted(/^asked yes on$(?![\s\S]*^asked)/m)(state) &&
      !carriedOn(state) &&
      state.traces.findLast(({ sent }) => sent === '\x03')?.echoed.startsWith('^C') === false,
    whyNotYet: (state) =>
      carriedOn(state) ? 'After Ctrl-C the script carried on, and logged in. A trap on INT must exit too.' : undefined,
    hints: [
      "trap 'COMMAND' EXIT runs a command however a script ends. cat ask.sh shows the script.",
      `Type: echo "trap 'stty echo' EXIT" > setup.sh; ask`,
    ],
    moral: 'Save the settings, and restore them on every way out: a trap here, atexit and a signal handler in C.',
  },
];

export const programsChapter: Chapter = { title: 'Your own programs', lessons };
