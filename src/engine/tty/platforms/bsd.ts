// The three descendants of 4.4BSD, from each one's sys/termios.h, sys/ttydefaults.h, sys/ttycom.h and sys/fcntl.h.
import { control, DELETE } from '../../base/bytes.ts';
import type { Platform } from './platform.ts';

const disabled = 0xff;

const struct: Platform['struct'] = {
  size: 44,
  iflag: 0,
  oflag: 4,
  cflag: 8,
  lflag: 12,
  cc: 16,
  ccCount: 20,
  ospeed: 40,
};

const { iflag, oflag, cflag, lflag }: Platform['flags'] = {
  iflag: {
    ignbrk: 0x1,
    brkint: 0x2,
    ignpar: 0x4,
    parmrk: 0x8,
    inpck: 0x10,
    istrip: 0x20,
    inlcr: 0x40,
    igncr: 0x80,
    icrnl: 0x100,
    ixon: 0x200,
    ixoff: 0x400,
    ixany: 0x800,
    imaxbel: 0x2000,
  },
  oflag: { opost: 0x1, onlcr: 0x2, oxtabs: 0x4, onoeot: 0x8, ocrnl: 0x10, onocr: 0x20, onlret: 0x40 },
  cflag: {
    cs5: [0x300, 0],
    cs6: [0x300, 0x100],
    cs7: [0x300, 0x200],
    cs8: [0x300, 0x300],
    cstopb: 0x400,
    cread: 0x800,
    parenb: 0x1000,
    parodd: 0x2000,
    hupcl: 0x4000,
    clocal: 0x8000,
    crtscts: 0x30000,
    mdmbuf: 0x100000,
  },
  lflag: {
    echoke: 0x1,
    echoe: 0x2,
    echok: 0x4,
    echo: 0x8,
    echonl: 0x10,
    echoprt: 0x20,
    echoctl: 0x40,
    isig: 0x80,
    icanon: 0x100,
    altwerase: 0x200,
    iexten: 0x400,
    extproc: 0x800,
    tostop: 0x400000,
    flusho: 0x800000,
    nokerninfo: 0x2000000,
    pendin: 0x20000000,
    noflsh: 0x80000000,
  },
};

const modemFlow = { dtrflow: 0x40000, dsrflow: 0x80000 };

const characters: Platform['characters'] = {
  erase: [3, DELETE],
  intr: [8, control('C')],
  kill: [5, control('U')],
  werase: [4, control('W')],
  eof: [0, control('D')],
  susp: [10, control('Z')],
  quit: [9, control('\\')],
  stop: [13, control('S')],
  start: [12, control('Q')],
  lnext: [14, control('V')],
  reprint: [6, control('R')],
  discard: [15, control('O')],
  dsusp: [11, control('Y')],
  status: [18, control('T')],
  eol: [1, disabled],
  eol2: [2, disabled],
  min: [16, 1],
  time: [17, 0],
};

const constants: Platform['constants'] = {
  TCSANOW: 0,
  TCSADRAIN: 1,
  FIONREAD: 0x4004667f,
  POSIX_SPAWN_SETSIGDEF: 0x10,
  TCOOFF: 1,
  TCOON: 2,
  O_NONBLOCK: 0x4,
  O_NOCTTY: 0x8000,
  SIGTTOU: 22,
  LC_CTYPE_MASK: 2,
  TIOCGWINSZ: 0x40087468,
  TIOCSWINSZ: 0x80087467,
  TIOCMGET: 0x4004746a,
  TIOCSCTTY: 0x20007461,
  TIOCSTI: 0x80017472,
  TIOCPKT: 0x80047470,
};

// MAX_INPUT on macOS, less the room that its driver keeps free. The others hold at least as much on a pty.
const inputQueue = 1022;

const TIOCEXT = 0x80047460;

const homebrewAndMacPorts = [
  '/opt/homebrew/opt/ncurses/share/terminfo',
  '/usr/local/opt/ncurses/share/terminfo',
  '/opt/local/share/terminfo',
];

export const darwin: Platform = {
  // tcflag_t and speed_t are 64 bits wide here. Every flag is in the low half, which comes first.
  struct: { size: 72, iflag: 0, oflag: 8, cflag: 16, lflag: 24, cc: 32, ccCount: 20, ospeed: 64 },
  flags: {
    iflag: { ...iflag, iutf8: 0x4000 },
    oflag: {
      ...oflag,
      ofill: 0x80,
      ofdel: 0x20000,
      nl0: [0x300, 0],
      nl1: [0x300, 0x100],
      cr0: [0x3000, 0],
      cr1: [0x3000, 0x1000],
      cr2: [0x3000, 0x2000],
      cr3: [0x3000, 0x3000],
      tab0: [0xc04, 0],
      tab1: [0xc04, 0x400],
      tab2: [0xc04, 0x800],
      tab3: [0xc04, 0x4],
      bs0: [0x8000, 0],
      bs1: [0x8000, 0x8000],
      vt0: [0x10000, 0],
      vt1: [0x10000, 0x10000],
      ff0: [0x4000, 0],
      ff1: [0x4000, 0x4000],
    },
    cflag: { ...cflag, ...modemFlow },
    lflag,
  },
  characters,
  disabled,
  constants: { ...constants, O_NOCTTY: 0x20000, POSIX_SPAWN_SETSIGDEF: 4, TIOCEXT },
  inputQueue,
  pseudoTerminalPath: /^\/dev\/ttys\d+$/,
  terminfoFolders: ['/usr/share/terminfo', ...homebrewAndMacPorts],
  addOnFolders: homebrewAndMacPorts,
};

export const freebsd: Platform = {
  struct,
  flags: {
    iflag: { ...iflag, iutf8: 0x4000 },
    oflag: { ...oflag, tab0: [0x4, 0], tab3: [0x4, 0x4] },
    cflag: { ...cflag, ...modemFlow },
    lflag,
  },
  characters: { ...characters, erase2: [7, control('H')] },
  disabled,
  constants,
  inputQueue,
  pseudoTerminalPath: /^\/dev\/pts\//,
  terminfoFolders: ['/usr/share/terminfo', '/usr/local/share/terminfo', '/usr/local/share/site-terminfo'],
};

export const openbsd: Platform = {
  struct,
  flags: {
    iflag: { ...iflag, iuclc: 0x1000 },
    oflag: { ...oflag, olcuc: 0x20, onocr: 0x40, onlret: 0x80 },
    cflag: { ...cflag, crtscts: 0x10000 },
    lflag: { ...lflag, xcase: 0x1000000 },
  },
  characters: { ...characters, status: [18, disabled] },
  disabled,
  constants: { ...constants, LC_CTYPE_MASK: 4, TIOCEXT },
  inputQueue,
  pseudoTerminalPath: /^\/dev\/tty[p-zP-T][0-9a-zA-Z]$/,
  terminfoFolders: ['/usr/share/terminfo', '/usr/local/share/terminfo'],
};
