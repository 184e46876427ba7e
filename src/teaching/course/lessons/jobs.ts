import { character, has } from '../../../engine/tty/termios.ts';
import { type Chapter, hasAll, type LabState, type Lesson, noted, notedAfter, wasRead } from '../lesson.ts';

export const signals: Lesson = {
  id: 'ctrl-c',
  title: 'Ctrl-C does nothing',
  layer: 'driver',
  first: 'reader',
  look: 'Press Ctrl-C, then Enter.',
  task: 'The program read ^C as text. Make the driver turn such keys into signals (sig) again.',
  faults: [{ flags: '-isig' }],
  hasSeen: wasRead(/\x03/),
  isSolved: ({ termios }) => has(termios, 'isig') && character(termios, 'intr') === 3,
  hints: ['stty alone lists what differs from the usual.', 'Type: stty isig'],
  moral: 'The driver turns the intr key into SIGINT: stty isig. Run reader, and press Ctrl-C.',
};

/** The first reader that was started with the shell still in the foreground. */
function backgroundReader({ notes }: LabState): string | undefined {
  const atPrompt = notes.filter(({ isShellInFront }) => isShellInFront);
  return notedAfter('reader ready ', atPrompt)[0];
}

// One tick may have been on its way when the job was stopped or hung up.
const enoughTicks = 3;

const lessons: readonly Lesson[] = [
  signals,
  {
    id: 'ctrl-s',
    title: 'Frozen by Ctrl-S',
    layer: 'driver',
    first: 'reader',
    look: 'Someone pressed Ctrl-S. Type a word and press Enter.',
    task: 'It was read, but nothing shows: output is stopped. Find the key that starts it.',
    faults: [{ typed: ['\x13'] }],
    whyNotSane: 'No setting is wrong. Output is stopped, and a key starts it.',
    hasSeen: wasRead(/\n/),
    isSolved: ({ isStopped }) => !isStopped,
    hints: ['At the command line, stty -a names it after "start".', 'Go back to the terminal, and press Ctrl-Q.'],
    moral: 'Ctrl-Q resumes output, and stty -ixon prevents the pause.',
  },
  {
    id: 'ctrl-z',
    title: 'Foreground and background',
    layer: 'programs',
    prediction: {
      question: 'A long job is running, and you press Ctrl-Z. What becomes of it?',
      choices: ['It ends', 'It stands still, and can go on later', 'It goes on in the background'],
      right: 1,
    },
    look: 'Type work and press Enter. Then press Ctrl-Z.',
    task: 'SIGTSTP stopped it. Use job control to let that same job go on, while you keep the prompt.',
    hasSeen: (state) =>
      noted(/^working/m)(state) && state.traces.some(({ sent, to }) => sent === '\x1a' && to === 'other'),
    isSolved(state): boolean {
      const [job] = notedAfter('working ', state.notes);
      const tick = `tick ${job}`;
      const latest = state.notes.filter(({ text }) => text === tick).slice(-enoughTicks);
      return latest.length === enoughTicks && latest.every(({ isShellInFront }) => isShellInFront);
    },
    hints: ["jobs lists it. Try: tset --explain 'job control'", 'In the terminal, type: bg'],
    moral: 'bg sends SIGCONT, and fg gives the job the terminal too. Try jobs, fg and Ctrl-C.',
  },
  {
    id: 'background-read',
    title: 'Reading in the background',
    layer: 'programs',
    prediction: {
      question: 'A background job tries to read the terminal. What happens?',
      choices: ['It shares your keys with the shell', 'It gets end of file', 'It is stopped'],
      right: 2,
    },
    look: 'Type reader & and press Enter.',
    task: 'The driver stopped it with SIGTTIN, as jobs shows. Let that same job have a line.',
    hasSeen: (state) => backgroundReader(state) !== undefined,
    isSolved: (state) => noted(new RegExp(`^read ${backgroundReader(state)} \\w*0a$`, 'm'))(state),
    hints: ['Only one job may read. Try: tset --explain SIGTTIN', 'In the terminal, type fg, and then a line.'],
    moral: 'Only the foreground job may read the terminal, so no two fight for your keys.',
  },
  {
    id: 'background-write',
    title: 'Writing in the background',
    layer: 'driver',
    look: 'Type chat & and press Enter. Then start to type something else.',
    task: 'It wrote over your line. Tell the driver to stop such jobs with SIGTTOU.',
    whyNotSane: 'Nothing is broken: to let them write is the usual setting, which stty sane gives.',
    hasSeen: noted(/^chatted/m),
    isSolved: hasAll('tostop'),
    hints: ['Try: tset --explain SIGTTOU', 'Type: stty tostop'],
    moral: 'With tostop, a background job waits for fg before it writes. Try chat & again, and then jobs.',
  },
  {
    id: 'hangup',
    title: 'Sessions and SIGHUP',
    layer: 'programs',
    needsBash: true,
    prediction: {
      question: 'A job is running in the background of bash, and you close the window. What becomes of it?',
      choices: ['It ends', 'It goes on', 'It stands still until you log in again'],
      right: 0,
    },
    look: 'Type work & and press Enter. Then close this terminal: type hangup.',
    task: 'The shell got SIGHUP, and passed it on: work is dead. Start work so that it outlives a hangup, and hang up.',
    hasSeen: noted(/^hung-up/m),
    isSolved({ notes }): boolean {
      const since = notes.slice(notes.findLastIndex(({ text }) => text === 'hangup'));
      const newJobs = notedAfter('working ', since);
      const oldTicks = notedAfter('tick ', since).filter((job) => !newJobs.includes(job));
      return oldTicks.some((job) => oldTicks.filter((other) => other === job).length >= enoughTicks);
    },
    hints: ['Try: tset --explain SIGHUP', 'Type nohup work & and then hangup.'],
    moral: "A terminal's session gets SIGHUP when it goes. nohup, disown, setsid and tmux all get round that.",
  },
];

export const jobsChapter: Chapter = { title: 'Signals and jobs', lessons };
