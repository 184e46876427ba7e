// Node saves the termios and O_NONBLOCK of descriptors 0-2 when it starts, and writes them back on every way out
// that it controls. That would undo the repair.
import { isLibcLoaded, libc, SIG_DFL } from '../engine/tty/libc.ts';

const SIGINT = 2;
const SIGPIPE = 13;
const SIGTERM = 15;

/** Ends the process and leaves the terminal as it now is. */
export function leave(status: number): never {
  if (isLibcLoaded()) libc('_exit', status);
  process.exit(status);
}

/** Makes signals end the process as they end a C program: at once, and with nothing put back. */
export function useDefaultSignals(): void {
  for (const signal of [SIGINT, SIGPIPE, SIGTERM]) libc('signal', signal, SIG_DFL);
}
