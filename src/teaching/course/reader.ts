// The lab's `reader`, in a process of its own. It reads a line, and notes each read and each signal for the table.
import { appendFileSync, read, writeSync } from 'node:fs';
import { constants } from 'node:os';
import { attempt } from '../../engine/base/errors.ts';
import { POLLIN, poll } from '../../engine/tty/io.ts';
import { libc, SIG_DFL } from '../../engine/tty/libc.ts';
import { isTerminal } from '../../engine/tty/termios-io.ts';
import { END_OF_ECHO } from './table.ts';

const note = (text: string): void => appendFileSync(process.env.LAB_NOTES ?? '/dev/null', `${text}\n`);

function end(words: string, finish: () => void): void {
  note('reader ended');
  // The driver sends a signal before it echoes the key. Polling waits until it has done both.
  poll(0, POLLIN, 0);
  if (isTerminal(0)) attempt(() => writeSync(0, END_OF_ECHO));
  writeSync(1, words);
  finish();
}

// Node's own exit would put the modes back, and wait for a blocked read.
const leave = (): unknown => libc('_exit', 0);

function readOn(buffer: Buffer): void {
  read(0, buffer, 0, buffer.length, null, (error, length) => {
    if (error) leave();
    const bytes = buffer.subarray(0, length);
    note(`read ${process.pid} ${bytes.toString('hex')}`);
    if (length > 0 && !bytes.includes('\n')) readOn(buffer);
    else end(length > 0 ? 'got it\n' : '\nend of file\n', leave);
  });
}

const noteReady = (): void => note(`reader ready ${libc('getpgrp')}`);

for (const signal of ['SIGINT', 'SIGQUIT', 'SIGTSTP'] as const) {
  process.on(signal, () => {
    note(`signal ${signal}`);
    end('', () => {
      // It then ends or stops as any program would.
      libc('signal', constants.signals[signal], SIG_DFL);
      libc('raise', constants.signals[signal]);
    });
  });
}
process.on('SIGCONT', noteReady).on('uncaughtException', leave);
writeSync(1, 'reader> ');
noteReady();
readOn(Buffer.alloc(4096));
