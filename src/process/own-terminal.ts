import { TerminalError } from '../engine/base/errors.ts';
import { findTerminal, type Terminal } from '../engine/tty/terminal.ts';

/** This process's terminal. If there is none, the error gives `advice`; any other failure keeps its own message. */
export function ownTerminal(advice: string): Terminal {
  try {
    return findTerminal();
  } catch (error) {
    if (error instanceof TerminalError && error.errno !== undefined)
      throw new TerminalError(`there is no terminal here; ${advice}`);
    throw error;
  }
}
