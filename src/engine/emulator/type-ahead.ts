// What waits in the terminal's input queue. Replies join the same queue, and no system can peek at it: what has been
// read is gone, unless the kernel allows TIOCSTI, which puts bytes back at the queue's end.
import type { Bytes } from '../base/bytes.ts';
import { POLLIN, poll, readSome, sleep } from '../tty/io.ts';
import { ioctl, lastErrno, libc } from '../tty/libc.ts';
import { host } from '../tty/platforms/index.ts';
import { has, rawTermios, type Termios, withCharacters, withFlags } from '../tty/termios.ts';
import { setTermios } from '../tty/termios-io.ts';
import { PASTE_END, PASTE_START } from './sequences.ts';
import { Splitter, split } from './splitter.ts';

/**
 * How likely it is that waiting input is mouse or key reports, and not typing. Where it is `possible`, whole lines are
 * looked through too, if they can be put back. Where it is `likely`, a long run with no Enter is taken for reports.
 * It is `certain` where reports were seen to be on a moment ago, with nothing waiting.
 */
export type ReportOdds = 'unlikely' | 'possible' | 'likely' | 'certain';

export interface TypeAhead {
  /** Typing is in the queue, so no question may be asked. */
  readonly isWaiting: boolean;
  /** How many typed bytes were read and could not be put back. */
  readonly lost: number;
}

export const noTypeAhead: TypeAhead = { isWaiting: false, lost: 0 };

const EFAULT = 14;

// In bytes. A flood is more than anyone types blind with no Enter, and a spurt the most reports that come at once.
const lengths = { anyReport: 3, mouseReport: 6, flood: 48, spurt: 256, endless: 65536 };
// In ms, between the reports of a moving mouse.
const longestPause = 35;
const spurtsOfMouse = 3;

// Mouse and focus reports, replies, and keys in the encodings of kitty, xterm and Windows, which no shell asked for.
const report =
  /^\x1b(?:\[(?:M...|[IO]|[<>?]?\d[\d;:]*(?:[MmRcntu_]|[$&][wy])|27;\d+;\d+~|[\d;]+:\d[A-Z~])|[P\]_].+(?:\x07|\x1b\\))$/s;

export const isReport = (token: Bytes): boolean => token.length >= lengths.anyReport && report.test(token);

function withoutReports(bytes: Bytes): Bytes {
  let isPasted = false;
  const isTyped = (token: Bytes): boolean => {
    if (token === PASTE_START || token === PASTE_END) isPasted = token === PASTE_START;
    return isPasted || !isReport(token);
  };
  return split(bytes).filter(isTyped).join('');
}

/** In canonical mode, only finished lines count. */
export function countWaiting(fd: number): number {
  const count = Buffer.alloc(4);
  // Linux moves new input into the queue for poll, but not for the ioctl.
  return poll(fd, POLLIN, 0) && ioctl(fd, host().constants.FIONREAD, count) === 0 ? count.readInt32LE() : 0;
}

/**
 * Whether the kernel allows TIOCSTI. Given a null pointer the call always fails, but with EFAULT only where it is
 * allowed.
 */
export const canHandBack = (fd: number): boolean =>
  libc('ioctl', fd, host().constants.TIOCSTI, 'intptr_t', 0) === -1 && lastErrno() === EFAULT;

const readWaiting = (fd: number, most?: number): Bytes => (poll(fd, POLLIN, 0) && readSome(fd, most)) || '';

/** The bytes of `mixed` that are left when those of `known` have been struck out, in their order. */
function newcomers(mixed: Bytes, known: Bytes): Bytes {
  let matched = 0;
  let rest = '';
  for (const byte of mixed) {
    if (byte === known[matched]) matched++;
    else rest += byte;
  }
  return rest;
}

/** Puts keys back, ahead of any that came since. The terminal must be raw. Returns how many bytes were lost. */
export function handBack(fd: number, keys: Bytes): number {
  if (!keys || !canHandBack(fd)) return keys.length;
  let all = keys + withoutReports(readWaiting(fd));
  for (let tries = 1; ; tries++) {
    const fitting = all.slice(0, host().inputQueue);
    for (const byte of fitting) ioctl(fd, host().constants.TIOCSTI, Buffer.from(byte, 'latin1'));
    // A key that was pressed meanwhile may have got in between.
    if (countWaiting(fd) <= fitting.length || tries === 5) return all.length - fitting.length;
    all += withoutReports(newcomers(readWaiting(fd), fitting));
  }
}

/** Waits for more input, and returns how many bytes came. That is 0 if the pause was too long for a moving mouse. */
function nextGrowth(fd: number, count: number): number {
  for (let waited = 0; waited <= longestPause; waited++) {
    sleep(1);
    const growth = countWaiting(fd) - count;
    if (growth !== 0) return growth;
  }
  return 0;
}

/**
 * Judges by how the queue grows, without reading it. Keys come a few bytes at a time, a paste all at once, and mouse
 * reports in spurts.
 */
function looksLikeReports(fd: number, odds: ReportOdds): boolean {
  let count = countWaiting(fd);
  if (odds === 'certain' || (odds === 'likely' && count >= lengths.flood)) return true;
  for (let spurts = 0; spurts < spurtsOfMouse; spurts++) {
    const growth = nextGrowth(fd, count);
    if (growth < lengths.mouseReport || growth > lengths.spurt) return false;
    count += growth;
  }
  return true;
}

/** Reads a byte at a time, up to the first key. Returns that key. */
function dropLeadingReports(fd: number): Bytes {
  const splitter = new Splitter();
  for (let count = 0; count < lengths.endless; count++) {
    const byte = readWaiting(fd, 1);
    const keys = byte ? splitter.push(byte).filter((token) => !isReport(token)) : [splitter.flush()];
    if (keys.length > 0) return keys.join('');
  }
  return '';
}

/** If the queue is nearly full, the rest of a paste may be waiting behind it, and would overtake what is put back. */
const canPutAllBack = (fd: number): boolean => canHandBack(fd) && countWaiting(fd) < 0.75 * host().inputQueue;

/** Reads the whole queue, and puts back what was typed, after the keys that have been `readAlready`. */
function siftAndHandBack(fd: number, readAlready: Bytes): TypeAhead {
  const keys = withoutReports(readAlready + readWaiting(fd));
  return { isWaiting: keys !== '', lost: handBack(fd, keys) };
}

/** For a queue that cannot be put back whole. Reading stops at the first key, which may be lost. */
function siftUpToFirstKey(fd: number): TypeAhead {
  const first = dropLeadingReports(fd);
  return canPutAllBack(fd) ? siftAndHandBack(fd, first) : { isWaiting: first !== '', lost: first.length };
}

/** Clears the queue of reports, as far as that can be done with typing left in it. It changes the driver's settings. */
export function siftInput(fd: number, found: Termios, odds: ReportOdds): TypeAhead {
  const untouched = { isWaiting: true, lost: 0 };
  const hasLine = odds !== 'certain' && has(found, 'icanon') && poll(fd, POLLIN, 0);
  if (hasLine && (odds === 'unlikely' || !canPutAllBack(fd))) return untouched;

  // A line that has not been ended can be counted only outside canonical mode.
  setTermios(fd, withCharacters(withFlags(found, '-icanon'), { min: 1, time: 0 }));
  const count = countWaiting(fd);
  if (count < lengths.anyReport) return { isWaiting: count > 0, lost: 0 };

  const mayReadAll = canPutAllBack(fd);
  if (!mayReadAll && (hasLine || !looksLikeReports(fd, odds))) return untouched;
  setTermios(fd, rawTermios(found));
  return mayReadAll ? siftAndHandBack(fd, '') : siftUpToFirstKey(fd);
}
