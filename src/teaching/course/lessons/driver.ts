// What these say of the driver is as in termios(3).
import { control, toBytes } from '../../../engine/base/bytes.ts';
import { character, has } from '../../../engine/tty/termios.ts';
import { type Chapter, hasAll, type Lesson, pressed, wasRead } from '../lesson.ts';

const withReader = { layer: 'driver', first: 'reader' } as const;

export const echo: Lesson = {
  ...withReader,
  id: 'echo',
  title: 'Typing in the dark',
  look: 'A program called reader is waiting for a line. Type a word and press Enter.',
  task: 'It was read, yet nothing was echoed. You are at the shell now: make typing visible with stty.',
  faults: [{ flags: '-echo' }],
  hasSeen: wasRead(/\n/),
  isSolved: hasAll('echo'),
  hints: ['stty -a lists the flags. One is on if named, and off with a minus before it.', 'Type: stty echo'],
  moral: 'The driver shows your typing, not the emulator: stty echo. Run reader to see it.',
};

export const staircase: Lesson = {
  id: 'staircase',
  title: 'The staircase',
  layer: 'driver',
  look: 'Type ls and press Enter.',
  task: 'Each newline (nl) moves down, with no carriage return (cr) to the left. Make the driver add one to output.',
  faults: [{ flags: '-onlcr' }],
  hasSeen: pressed(/\r/),
  isSolved: hasAll('opost', 'onlcr'),
  hints: ['The flags for output start with o. tset --explain NAME tells what one does.', 'Type: stty onlcr'],
  moral: 'Programs print ^J, and the driver adds the ^M: stty onlcr.',
};

const lessons: readonly Lesson[] = [
  echo,
  {
    ...withReader,
    id: 'lines',
    title: 'Keys or lines',
    prediction: {
      question: 'The driver has stopped collecting lines. You type a, and then Backspace. What has the program read?',
      choices: ['Nothing yet', 'a, which is then taken back', 'a, and then the byte of Backspace'],
      right: 2,
    },
    look: 'Type a letter, then Backspace, then Enter.',
    task: 'Each key was read at once. Make the driver collect whole lines again, which is called canonical input.',
    faults: [{ flags: '-icanon' }],
    hasSeen: (state) => wasRead(/\x7f/)(state) && wasRead(/\n/)(state),
    isSolved: hasAll('icanon'),
    hints: ["Look in stty -a for a flag that is off, or try: tset --explain 'canonical mode'", 'Type: stty icanon'],
    moral: 'The driver edits a line before the program sees it: stty icanon. Run reader to compare.',
  },
  {
    ...withReader,
    id: 'enter',
    title: 'Enter is dead',
    look: 'Type a word and press Enter. Then press Ctrl-J.',
    task: 'Enter sends a carriage return (cr), and only a newline (nl), Ctrl-J, ends a line. Make the driver turn cr into nl.',
    faults: [{ flags: '-icrnl' }],
    hasSeen: wasRead(/\r.*\n/s),
    isSolved: hasAll('icrnl', '-igncr'),
    hints: ['The flags for input start with i. End your command with Ctrl-J.', 'Type: stty icrnl'],
    moral: 'The driver turns ^M into ^J: stty icrnl. Until it does, use Ctrl-J.',
  },
  staircase,
  {
    ...withReader,
    id: 'erase',
    title: '^H against ^?',
    look: 'Type a letter, then Backspace, then Enter.',
    task: 'Backspace sent a byte that is not the erase character of stty -a. Make that byte erase.',
    faults: [{ keys: { erase: control('H') } }],
    hasSeen: wasRead(/\x7f/),
    isSolved: ({ termios }) => has(termios, 'icanon') && character(termios, 'erase') === 0x7f,
    hints: [
      "stty gives a key a job by the job's name and the character, as in: stty kill '^U'",
      "Type: stty erase '^?'",
    ],
    moral: "Backspace is only a byte, and erase must match it: stty erase '^?'.",
  },
  {
    ...withReader,
    id: 'half-a-letter',
    title: 'Half a letter',
    look: 'The last letter typed has an accent, and is two bytes. Press Backspace, then Enter.',
    task: 'Only one of its bytes was erased. Tell the driver that input is UTF-8.',
    faults: [{ flags: '-iutf8', typed: ['caf', toBytes('\u00e9')] }],
    whyNotSane: 'stty sane does not know your encoding, so it does not switch this flag on.',
    hasSeen: (state) => pressed(/\x7f/)(state) && wasRead(/\n/)(state),
    isSolved: hasAll('icanon', 'iutf8'),
    hints: ['Look for utf8 in stty -a.', 'Type: stty iutf8'],
    moral: 'The driver must be told that input is UTF-8: stty iutf8.',
  },
  {
    ...withReader,
    id: 'end-of-file',
    title: 'End of file',
    prediction: {
      question: 'You type hi, and then Ctrl-D. What does the program read?',
      choices: ['hi and a ^D', 'hi, with no newline', 'Nothing: it gets end of file'],
      right: 1,
    },
    look: 'Type hi, press Ctrl-D, and press Ctrl-D again.',
    task: 'Ctrl-D hands over the line so far, and a read of nothing means end of file. Give that job to Ctrl-E.',
    whyNotSane: 'stty sane knows only the usual settings, and this task asks for another key.',
    hasSeen: wasRead(/^$/),
    isSolved: ({ termios }) => has(termios, 'icanon') && character(termios, 'eof') === control('E'),
    hints: ['stty -a shows which job ^D has.', "Type: stty eof '^E'"],
    moral: 'End of file is no byte, but a read of length 0. Run reader, and press Ctrl-D and Ctrl-E.',
  },
  {
    ...withReader,
    id: 'min-and-time',
    title: 'min and time',
    prediction: {
      question: 'icanon is off, and min is 3. You type a and b, and wait. What has the program read?',
      choices: ['Nothing yet', 'a, and then b', 'ab, after a moment'],
      right: 0,
    },
    look: 'Slowly type abcde, and then Enter.',
    task: 'Each read waited for 3 bytes. Keep that, but let a pause of half a second end a read too. Use Tab.',
    faults: [{ flags: '-icanon', keys: { min: 3, time: 0 } }],
    whyNotSane: 'stty sane goes back to whole lines, where min and time do not count.',
    hasSeen: wasRead(/^.{3}/s),
    isSolved: ({ termios }) =>
      !has(termios, 'icanon') && character(termios, 'min') === 3 && character(termios, 'time') === 5,
    hints: ['tset --explain time gives the unit.', 'Type: stty time 5'],
    moral: 'A read now ends at 3 bytes, or 0.5 s after the last. Run reader, type one letter, and wait.',
  },
];

export const driverChapter: Chapter = { title: 'The driver', lessons };
