import { constants, fstatSync, openSync } from 'node:fs';
import { errnoOf } from '../base/errors.ts';
import { ioctl, libc, systemError } from './libc.ts';
import { host } from './platforms/index.ts';
import type { Termios } from './termios.ts';
import { getSpeed, getTermios, isTerminal } from './termios-io.ts';
import { getSize, type Size } from './window-size.ts';

/** An open terminal device. */
export interface Terminal {
  readonly fd: number;
  /** False for a terminal that other processes read: it is never asked anything. */
  readonly isOwn: boolean;
}

/** What the kernel's driver holds for a terminal. */
export interface Line {
  readonly termios: Termios;
  readonly size: Size;
  /** In baud. */
  readonly speed: number;
  readonly isPseudo: boolean;
  readonly hasModemLines: boolean;
}

/** This process's terminal: the first of stderr, stdout, stdin and /dev/tty that is one. */
export function findTerminal(): Terminal {
  const fd = [2, 1, 0].find(isTerminal);
  try {
    return { fd: fd ?? openSync('/dev/tty', constants.O_RDWR), isOwn: true };
  } catch (error) {
    throw systemError('terminal attributes', errnoOf(error));
  }
}

export const devicePath = (fd: number): string | undefined => libc('ttyname', fd) ?? undefined;

/** The device's number. On Linux this sees through /dev/tty and /dev/console to the device behind them. */
export function deviceNumber(fd: number): number {
  const { TIOCGDEV } = host().constants;
  const number = Buffer.alloc(4);
  return TIOCGDEV && ioctl(fd, TIOCGDEV, number) === 0 ? number.readUInt32LE() : fstatSync(fd).rdev;
}

function isPseudo(fd: number, termios: Termios, hasModemLines: boolean): boolean {
  if (termios.platform === 'linux') {
    // The kernel's list of devices gives major numbers 136 to 143 to pty slaves, and 3 to the old kind.
    const major = (deviceNumber(fd) >> 8) & 0xfff;
    return major === 3 || (major >= 136 && major <= 143);
  }
  const path = devicePath(fd) ?? '/dev/tty';
  return path === '/dev/tty' ? !hasModemLines : host().pseudoTerminalPath.test(path);
}

export function observeLine({ fd }: Terminal): Line {
  const termios = getTermios(fd);
  const hasModemLines = ioctl(fd, host().constants.TIOCMGET, Buffer.alloc(4)) === 0;
  return {
    termios,
    size: getSize(fd),
    speed: getSpeed(fd),
    isPseudo: isPseudo(fd, termios, hasModemLines),
    hasModemLines,
  };
}
