/** A long option. The help, the manual page and the completions are all made from this table. */
export interface LongOption {
  readonly name: string;
  readonly summary: string;
  /** What its value is called. In brackets, it may be left out. */
  readonly value?: string;
  /** Its value is all the later words that are no long option, even those that look like classic ones. */
  readonly takesWords?: true;
  /** All the words after it are its value, even long options. */
  readonly takesRest?: true;
  /** For an option that chooses what to do: the other long options that go with it. */
  readonly takes?: readonly string[];
  /** The classic options that go with it, unless all do. An underscore stands for the type operand. */
  readonly letters?: string;
}

export const longOptions: readonly LongOption[] = [
  { name: 'ui', summary: 'find the trouble and mend it, step by step', takes: [], letters: 'cwIQqrseikmadp_' },
  {
    name: 'fix',
    summary: 'mend every known fault; keep the screen and your choices',
    takes: ['json', 'dry-run', 'tty', 'all', 'brief', 'verbose'],
    letters: 'Qseikmadp_',
  },
  {
    name: 'doctor',
    summary: 'say what is wrong, and why; change nothing',
    takes: ['json', 'tty', 'all', 'verbose'],
    letters: 'madp_',
  },
  { name: 'dry-run', summary: 'show what --fix or the classic options would do', takes: ['json', 'tty'] },
  {
    name: 'explain',
    value: '[TEXT]',
    takesWords: true,
    summary: 'explain a message, a symptom, a word, garbage or a capture',
    takes: ['tty', 'all', 'json', 'verbose'],
    letters: '',
  },
  { name: 'keys', summary: 'show what each key, click or paste sends', takes: [], letters: '' },
  {
    name: 'learn',
    value: '[LESSON]',
    summary: 'take a course on a private terminal, or one lesson',
    takes: [],
    letters: '',
  },
  {
    name: 'guard',
    value: 'COMMAND',
    takesRest: true,
    summary: 'run a command, say what it left, and put that back',
    takes: [],
    letters: 'Q',
  },
  {
    name: 'hook',
    value: '[SHELL]',
    takesWords: true,
    summary: 'print the start-up line that mends after a crash',
    takes: [],
    letters: '',
  },
  {
    name: 'export-terminfo',
    value: '[TYPE]',
    summary: 'print a sh script that installs the description',
    takes: ['yes'],
    letters: '_',
  },
  {
    name: 'learn-terminfo',
    summary: 'ask the terminal for its description, and store it',
    takes: ['yes'],
    letters: '',
  },
  { name: 'help', summary: 'print this help', takes: [] },
  { name: 'version', summary: 'print the version', takes: [] },
  { name: 'tty', value: '[DEVICE]', summary: 'work on another terminal of yours; alone, list them' },
  { name: 'all', summary: 'go further, with --doctor, --fix or --explain' },
  { name: 'brief', summary: '--fix: mend what a crash leaves, without asking' },
  { name: 'verbose', summary: 'add ids, repairs by hand, and what was not checked' },
  { name: 'yes', summary: 'store a description without asking' },
  { name: 'json', summary: 'report in JSON' },
];

/** The classic options, in this project's words. */
export const shortOptions: readonly { readonly letter: string; readonly value?: string; readonly summary: string }[] = [
  { letter: 'c', summary: 'set control characters and modes, but not the size' },
  { letter: 'w', summary: 'set the window size if there is none, and nothing else' },
  { letter: 'e', value: 'CH', summary: 'set the erase character (^H if CH is left out)' },
  { letter: 'i', value: 'CH', summary: 'set the interrupt character (^C if left out)' },
  { letter: 'k', value: 'CH', summary: 'set the line kill character (^U if left out)' },
  { letter: 'm', value: 'RULE', summary: 'map a port type and speed to a terminal type' },
  { letter: 'I', summary: 'send no initialization or reset strings' },
  { letter: 'Q', summary: 'do not report the control characters' },
  { letter: 'q', summary: 'print the terminal type and change nothing' },
  { letter: 'r', summary: 'report the terminal type on standard error' },
  { letter: 's', summary: 'print shell commands that set TERM' },
  { letter: 'V', summary: 'print the version' },
];

/** What to do in a broken terminal. Enter ends the line on which Ctrl-Q and Ctrl-U may have come out as text. */
export const ladder: readonly string[] = [
  'Press Ctrl-Q, Ctrl-U and Enter. Type tset --fix and press Enter.',
  'Press Ctrl-J. Type tset --fix and press Ctrl-J.',
  'In another terminal, run tset --fix --tty and pick the broken one.',
];

/** While a terminal reports key releases, no command can be typed into it. The junk stays on its command line. */
export const ladderShortcut = 'If keys type junk like 1:3u, go straight to step 3, then press Ctrl-U there.';
