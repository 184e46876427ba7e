// What each termios flag means. Its bits are in the platform's table, under the same name.

export interface Meaning {
  /** What it does when on, in a few words. */
  readonly brief: string;
  /** More about it, and what you notice when it is wrong. */
  readonly more?: string;
  readonly whenWrong: string;
}

export interface FlagMeaning extends Meaning {
  /** `either` is for flags on which systems and `reset` disagree. */
  readonly usual: 'on' | 'off' | 'either';
}

const flag = (usual: FlagMeaning['usual'], brief: string, whenWrong: string, more?: string): FlagMeaning => ({
  usual,
  brief,
  whenWrong,
  more,
});

const serialOnly = 'Nothing on a pseudo-terminal. ';
const linuxIgnores = 'Linux stores this setting and ignores it.';

function delays(stem: string, count: number, after: string): Record<string, FlagMeaning> {
  const whenWrong = 'A printing terminal loses characters while its head moves; a screen needs no pause.';
  const styles = Array.from({ length: count }, (_, style) =>
    style === 0
      ? flag('on', `No pause after ${after}`, whenWrong)
      : flag('off', `Pause after ${after}, style ${style}`, whenWrong, linuxIgnores),
  );
  return Object.fromEntries(styles.map((meaning, style) => [`${stem}${style}`, meaning]));
}

const characterSize = (bits: number): FlagMeaning =>
  flag(
    bits === 8 ? 'on' : 'off',
    `Each character has ${bits} data bits`,
    'On a serial line, text is garbled unless both ends agree.',
    'A Linux pseudo-terminal always has 8.',
  );

export const flagGroups: Readonly<Record<string, Readonly<Record<string, FlagMeaning>>>> = {
  'Lines and signals': {
    icanon: flag(
      'on',
      'Let you edit a line before it is read',
      'Off: Backspace and Ctrl-D stop working, and programs get each key at once.',
      'This is canonical, or cooked, mode. Editors and shells switch it off while they do their own editing.',
    ),
    isig: flag(
      'on',
      'Turn intr, quit and susp into signals',
      'Off: Ctrl-C and Ctrl-Z reach the program as ordinary bytes.',
    ),
    iexten: flag(
      'on',
      'Enable the werase, rprnt and lnext keys',
      'Off: Ctrl-W, Ctrl-R and Ctrl-V go into the line as ordinary bytes.',
    ),
    noflsh: flag(
      'off',
      'Keep unread input when a key sends a signal',
      'On: what you typed before Ctrl-C is still read afterwards.',
    ),
    tostop: flag(
      'off',
      'Stop a background job that writes to the terminal',
      'On: background jobs are reported as "Stopped (tty output)".',
    ),
    extproc: flag(
      'off',
      'Leave editing and echo to the far end of a remote session',
      'On: nothing is echoed or edited, although icanon and echo are on.',
    ),
    altwerase: flag(
      'off',
      'Make werase stop at punctuation as well as at spaces',
      'Ctrl-W erases more or less of a path than you expect.',
    ),
    nokerninfo: flag(
      'off',
      'Keep the kernel quiet when the status key is pressed',
      'On: Ctrl-T prints no line about the running command.',
    ),
    pendin: flag(
      'either',
      'Reprint the unread input when the next key arrives',
      'Nothing: the driver sets and clears it.',
      linuxIgnores,
    ),
  },
  Echo: {
    echo: flag(
      'on',
      'Show what you type',
      'Off: typing is invisible, although commands still run.',
      'It is the driver, not the terminal, that sends each key back. Password prompts switch this off.',
    ),
    echoe: flag(
      'on',
      'Rub an erased character off the screen',
      'Off: Backspace erases from the line but prints ^? or ^H.',
    ),
    echok: flag(
      'either',
      'Start a new line after the kill key',
      'Off: Ctrl-U prints ^U, and you go on typing beside the discarded text.',
    ),
    echoke: flag(
      'on',
      'Rub a killed line off the screen',
      'Off: Ctrl-U prints ^U and leaves the discarded text in view.',
      'On Linux it needs echoe and echok too.',
    ),
    echoctl: flag(
      'on',
      'Show control characters as ^X',
      'Off: Ctrl-C leaves no ^C, and arrow keys move the cursor about the screen.',
    ),
    echonl: flag(
      'off',
      'Show newlines even when echo is off',
      'On: a password prompt may be followed by an extra empty line.',
    ),
    echoprt: flag(
      'off',
      'Show erased characters between \\ and /, for paper',
      'On: Backspace prints the erased letters again, backwards.',
    ),
  },
  Input: {
    icrnl: flag(
      'on',
      "Turn Enter's carriage return into a newline",
      'Off: Enter prints ^M and ends no line. Ctrl-J still does.',
    ),
    inlcr: flag('off', 'Turn a typed newline into a carriage return', 'On: Ctrl-J prints ^M and ends no line.'),
    igncr: flag('off', 'Drop carriage returns', 'On: Enter does nothing at all. Ctrl-J still ends a line.'),
    iutf8: flag(
      'either',
      'Erase whole UTF-8 characters',
      'Off, in a UTF-8 locale: Backspace leaves half of an accented letter in the line.',
    ),
    istrip: flag(
      'off',
      'Clear the eighth bit of each byte',
      'On: accented letters arrive as pairs of ASCII characters.',
    ),
    iuclc: flag(
      'off',
      'Turn typed capitals into small letters',
      'On: you cannot type a capital.',
      'On Linux it needs iexten too.',
    ),
    imaxbel: flag(
      'either',
      'Ring the bell when the input queue is full',
      'Off, on BSD: an overlong line is thrown away.',
      linuxIgnores,
    ),
  },
  'Flow control': {
    ixon: flag(
      'on',
      'Let the stop and start keys pause and resume output',
      'On: Ctrl-S seems to freeze the terminal until Ctrl-Q. Off: both reach the program.',
    ),
    ixany: flag('either', 'Let any key resume paused output', 'Off: only Ctrl-Q ends a pause.'),
    ixoff: flag(
      'off',
      'Send the stop character when the input queue is nearly full',
      'Off, on a serial line without other flow control: a long paste loses characters.',
    ),
    crtscts: flag(
      'either',
      'Use the RTS and CTS wires for flow control',
      `${serialOnly}On, with a cable that lacks them: output hangs.`,
    ),
    dtrflow: flag('off', 'Use the DTR wire to hold back input', `${serialOnly}A modem may take it for a hang-up.`),
    dsrflow: flag(
      'off',
      'Let the DSR wire hold back output',
      `${serialOnly}On, with a cable that lacks it: output hangs.`,
    ),
    mdmbuf: flag('off', 'Let the carrier wire hold back output', `${serialOnly}On, with no carrier: output hangs.`),
  },
  Output: {
    opost: flag(
      'on',
      'Process output, as the other flags say',
      'Off: each line starts where the last one ended, like a staircase.',
    ),
    onlcr: flag(
      'on',
      'Send a carriage return before each newline',
      'Off: each line starts where the last one ended, like a staircase.',
    ),
    ocrnl: flag('off', 'Turn carriage returns into newlines', 'On: a progress bar prints a new line for each update.'),
    onocr: flag(
      'off',
      'Drop a carriage return in the first column',
      'On: a prompt may be redrawn in the wrong place, as the driver only guesses the column.',
    ),
    onlret: flag(
      'off',
      'Assume that a newline also returns the carriage',
      'On: the driver miscounts columns, so tabs may be erased wrongly.',
    ),
    olcuc: flag(
      'off',
      'Turn small letters into capitals',
      'On: EVERYTHING IS IN CAPITALS, and escape sequences are garbled.',
    ),
    onoeot: flag('off', 'Drop Ctrl-D from output', 'On: binary output loses bytes.'),
    oxtabs: flag('either', 'Turn tabs into spaces', 'On: text copied from the screen has no tabs.'),
    flusho: flag(
      'off',
      'Throw output away; the discard key toggles this',
      'On, on BSD: commands run and print nothing.',
      linuxIgnores,
    ),
    ofill: flag('off', 'Make pauses by sending fill bytes', 'On: a terminal may show the fill bytes.', linuxIgnores),
    ofdel: flag('off', 'Fill with DEL instead of NUL', 'Nothing, unless ofill is on.', linuxIgnores),
    ...delays('nl', 2, 'a newline'),
    ...delays('cr', 4, 'a carriage return'),
    ...delays('tab', 3, 'a tab'),
    tab3: flag('off', 'Turn tabs into spaces', 'Text copied from the screen has no tabs.'),
    ...delays('bs', 2, 'a backspace'),
    ...delays('vt', 2, 'a vertical tab'),
    ...delays('ff', 2, 'a form feed'),
    xcase: flag(
      'off',
      'Mark capitals with a backslash, for terminals with one case',
      'On, where it works: backslashes appear before capitals.',
      linuxIgnores,
    ),
  },
  'The serial line': {
    cs5: characterSize(5),
    cs6: characterSize(6),
    cs7: characterSize(7),
    cs8: characterSize(8),
    cstopb: flag(
      'off',
      'Send two stop bits instead of one',
      `${serialOnly}A device that needs two misreads fast output.`,
    ),
    parenb: flag('off', 'Add a parity bit to each character', `${serialOnly}Text is garbled unless both ends agree.`),
    parodd: flag(
      'off',
      'Make parity odd instead of even',
      `${serialOnly}Every character has a parity error unless both ends agree.`,
    ),
    cmspar: flag(
      'off',
      'Fix the parity bit: 1 with parodd, 0 without',
      `${serialOnly}About half of all characters have a parity error.`,
    ),
    inpck: flag('off', 'Check the parity of input', `${serialOnly}On, with the wrong parity: input is lost or marked.`),
    ignpar: flag(
      'either',
      'Drop characters with a parity or framing error',
      `${serialOnly}Off: line noise can arrive as NUL bytes.`,
    ),
    parmrk: flag(
      'off',
      'Put the bytes 0377 and 0 before a damaged character',
      'On: programs read extra bytes, and a true 0377 arrives twice.',
    ),
    ignbrk: flag('off', 'Ignore a break on the line', `${serialOnly}On: the Break key does nothing.`),
    brkint: flag('either', 'Treat a break on the line as an interrupt', `${serialOnly}Off: the Break key types a NUL.`),
    cread: flag('on', 'Receive input', 'Off: a serial line receives nothing.'),
    clocal: flag(
      'either',
      'Ignore the modem control wires',
      `${serialOnly}Off, with no carrier: opening the line hangs.`,
    ),
    hupcl: flag(
      'either',
      'Hang up when the last program closes the line',
      `${serialOnly}On: an attached board may restart whenever the port is closed.`,
    ),
  },
};

export const flagMeanings: ReadonlyMap<string, FlagMeaning> = new Map(
  Object.values(flagGroups).flatMap(Object.entries),
);
