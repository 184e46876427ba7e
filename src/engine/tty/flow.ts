import { mayBeBehind } from './backlog.ts';
import { POLLOUT, poll } from './io.ts';
import { checked, F_GETFL, F_SETFL, libc } from './libc.ts';
import { host } from './platforms/index.ts';
import { deviceNumber, type Line, type Terminal } from './terminal.ts';
import { isTerminal } from './termios-io.ts';

// In ms: long enough for a terminal that is merely busy to make room, and for one that is far behind.
const busyTime = 100;
const behindTime = 3000;

/** Whether output is stopped. Only a Linux pty shows it at once; other lines queue output until they are full. */
export function isOutputStopped({ fd }: Terminal, line: Line): boolean | undefined {
  const takesOutput = poll(fd, POLLOUT, busyTime) || (mayBeBehind() && poll(fd, POLLOUT, behindTime));
  if (!takesOutput) return true;
  return line.isPseudo && line.termios.platform === 'linux' ? false : undefined;
}

export function resumeOutput({ fd }: Terminal): void {
  const { TCOOFF, TCOON } = host().constants;
  // On Linux, TCOON alone does not undo a typed Ctrl-S.
  for (const action of [TCOOFF, TCOON]) checked('restart output', () => libc('tcflow', fd, action));
}

export const leadsTo = (fd: number, terminal: Terminal): boolean =>
  isTerminal(fd) && deviceNumber(fd) === deviceNumber(terminal.fd);

/** The standard descriptors that lead to the terminal. Their open file is the shell's too. */
const sharedDescriptors = (terminal: Terminal): number[] => [0, 1, 2].filter((fd) => leadsTo(fd, terminal));

/** Undefined when this process holds none of the shell's open files. */
export function isNonBlocking(terminal: Terminal): boolean | undefined {
  const shared = sharedDescriptors(terminal);
  if (shared.length === 0) return undefined;
  return shared.some((fd) => libc('fcntl', fd, F_GETFL) & host().constants.O_NONBLOCK);
}

export function makeBlocking(terminal: Terminal): void {
  for (const fd of sharedDescriptors(terminal)) {
    const flags = libc('fcntl', fd, F_GETFL) & ~host().constants.O_NONBLOCK;
    checked('clear O_NONBLOCK', () => libc('fcntl', fd, F_SETFL, 'int', flags));
  }
}
