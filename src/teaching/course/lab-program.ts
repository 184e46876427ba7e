// The program at the far end of the lab's pty, in a process of its own. It tells its parent, a line of JSON at a
// time, what it reads and which signals it gets.
import { read, writeSync } from 'node:fs';
import { checked, libc } from '../../engine/tty/libc.ts';
import { host } from '../../engine/tty/platforms/index.ts';

export interface ProgramReport {
  /** Empty at end of file. */
  readonly read?: string;
  readonly signal?: string;
}

const PTY = 3;

// A normal exit would wait for the blocked read.
const end = (): void => void process.kill(process.pid, 'SIGKILL');
const report = (message: ProgramReport): unknown => writeSync(1, `${JSON.stringify(message)}\n`);

function readOn(buffer: Buffer): void {
  read(PTY, buffer, 0, buffer.length, null, (error, length) => {
    // After stty min 0 a read returns at once, with nothing.
    if (error) return end();
    report({ read: buffer.toString('latin1', 0, length) });
    if (length > 0) readOn(buffer);
    else setTimeout(readOn, 100, buffer);
  });
}

process.on('uncaughtException', end);
process.stdin.on('close', end).resume();
for (const signal of ['SIGINT', 'SIGQUIT', 'SIGTSTP', 'SIGWINCH']) process.on(signal, () => report({ signal }));
// Signals go only to a process whose controlling terminal this is.
checked('lab', () => libc('ioctl', PTY, host().constants.TIOCSCTTY, 'int', 0));
report({});
readOn(Buffer.alloc(4096));
