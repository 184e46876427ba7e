// The words round the subject. The signals are as in termios(3) and signal(7).

interface Term {
  readonly kind: string;
  readonly is: string;
  readonly more: string;
  /** A command that shows it. */
  readonly seeIt: string;
  readonly aliases?: readonly string[];
}

const part = (is: string, more: string, seeIt: string, ...aliases: string[]): Term => ({
  kind: 'a part of the terminal',
  is,
  more,
  seeIt,
  aliases,
});
const idea = (is: string, more: string, seeIt: string, ...aliases: string[]): Term => ({
  ...part(is, more, seeIt, ...aliases),
  kind: 'a word',
});
const variable = (is: string, more: string, seeIt: string, ...aliases: string[]): Term => ({
  ...part(is, more, seeIt, ...aliases),
  kind: 'a variable',
});
const signal = (is: string, more: string, seeIt = 'tset --learn'): Term => ({ kind: 'a signal', is, more, seeIt });

export const glossary: ReadonlyMap<string, Term> = new Map(
  Object.entries({
    emulator: part(
      'The program with the window. It turns keys into bytes, and bytes into text on the screen.',
      'Escape sequences change its state, and that outlives the program that sent them.',
      'tset --doctor',
      'terminal',
      'terminal emulator',
    ),
    pty: part(
      'A pseudo-terminal: a pair of devices that stands in for a cable. The emulator or sshd holds one end, and programs use the other.',
      'The driver sits between the two ends.',
      'tty',
      'pts',
      'pseudo-terminal',
      'pseudoterminal',
    ),
    tty: part(
      'A terminal as a device file: a pty, a serial port or a console.',
      'The name comes from the teletype. /dev/tty is always your own.',
      'tty',
    ),
    driver: part(
      'The kernel code between the terminal and programs. It echoes, collects and edits lines, and turns some keys into signals.',
      'Its settings belong to the device, so they outlive the program that changed them.',
      'stty -a',
      'line discipline',
      'ldisc',
    ),
    'line editor': part(
      "The shell's own code for editing a command, such as readline or zle.",
      'At a prompt it switches echo and icanon off and does their work itself, so a prompt can feel fine while cat does not.',
      'tset --keys',
      'readline',
      'zle',
      'line-editor',
    ),
    shell: part(
      'The program that shows a prompt and runs commands.',
      'Only it can change its variables, such as TERM. Some shells put the modes back after a program is killed.',
      'echo $0',
    ),
    termios: idea(
      "The driver's settings, and the C interface to them: flags, special characters and speed.",
      'stty reads and sets them.',
      'tset --explain --all',
      'stty',
    ),
    terminfo: idea(
      'The database of terminal descriptions. Each lists the bytes that one kind of terminal takes and sends.',
      'A host that lacks yours says "unknown terminal type".',
      'infocmp',
      'termcap',
      'capability',
      'description',
    ),
    'escape sequence': idea(
      'Bytes that start with Escape and are a command or a report, not text. CSI, ESC [, starts most; OSC, ESC ], and DCS, ESC P, start those that carry a string, which ST ends.',
      'Programs send them to draw; terminals send them for keys, clicks and replies.',
      "tset --explain '\\e[31m'",
      'sequence',
      'csi',
      'osc',
      'dcs',
      'ansi escape',
    ),
    backspace: idea(
      'A key that sends one byte: ^? on most terminals, ^H on some.',
      "It erases only if that byte is the driver's erase character, or the line editor knows it. Otherwise it shows as ^? or ^H.",
      'tset --keys',
    ),
    mouse: idea(
      'The emulator keeps the mouse for selecting, until a program asks for reports. Then each click arrives as if typed.',
      'If that program dies, the reports reach the shell as garbage such as 35;10;20M. tset --fix switches them off.',
      'tset --keys',
    ),
    'alternate screen': idea(
      'A second screen with no scrollback, on which full-screen programs draw so that your output is still there afterwards.',
      'A program that dies leaves you on it.',
      'tset --explain alternate-screen',
      'scrollback',
    ),
    TERM: variable(
      "The name of the terminal's description in terminfo. It tells programs which bytes to send.",
      'The emulator sets it and ssh passes it on. Changing it changes what programs send, never the terminal.',
      'echo $TERM',
    ),
    COLUMNS: variable(
      'With LINES, the size that programs believe before they ask the driver.',
      'Shells keep both up to date for themselves. Exported, they go stale when the window is resized.',
      'printenv LINES COLUMNS',
      'LINES',
    ),
    LANG: variable(
      'The locale, which among other things tells programs whether text is UTF-8. LC_CTYPE overrides it, and LC_ALL both.',
      'It must agree with the emulator, and be installed on this host.',
      'locale',
      'locale',
      'LC_ALL',
      'LC_CTYPE',
    ),
    SIGINT: signal(
      'The driver sends it to the foreground job when the intr key, usually Ctrl-C, is pressed and isig is on.',
      'It ends a program that does not catch it.',
    ),
    SIGQUIT: signal(
      'The driver sends it to the foreground job when the quit key, usually Ctrl-\\, is pressed and isig is on.',
      'It ends a program that does not catch it, with a core dump.',
    ),
    SIGTSTP: signal(
      'The driver sends it to the foreground job when the susp key, usually Ctrl-Z, is pressed and isig is on.',
      'It stops the job until fg or bg.',
    ),
    SIGCONT: signal(
      'The shell sends it, for fg and bg, to let a stopped job go on.',
      'A full-screen program then sets its modes again, and redraws.',
      'jobs',
    ),
    SIGWINCH: signal(
      'The driver sends it to the foreground job when it is told of a new window size.',
      'The program then asks for the size and redraws. By default it is ignored.',
      'stty size',
    ),
    SIGHUP: signal(
      'It is sent to the leader of the session when the terminal goes away, and the shell passes it on to its jobs.',
      'It ends a program, unless that ignores it, as under nohup.',
      'man nohup',
    ),
    SIGTTIN: signal(
      'The driver sends it to a background job that reads the terminal.',
      'It stops the job until fg.',
      'jobs',
    ),
    SIGTTOU: signal(
      'The driver sends it to a background job that changes the modes or, under tostop, writes.',
      'It stops the job until fg.',
      'jobs',
    ),
    SIGINFO: signal(
      'On macOS and the BSDs, the driver sends it when the status key, usually Ctrl-T, is pressed.',
      'Some programs then print their progress. By default it is ignored.',
      'stty -a',
    ),
    SIGKILL: signal(
      'It ends a program at once, and cannot be caught.',
      'So the program cannot put the terminal back as it found it.',
      'tset --doctor',
    ),
  }),
);
