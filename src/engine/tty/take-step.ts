import { toBuffer } from '../base/bytes.ts';
import { sleep, writeAll } from './io.ts';
import { F_SETFD, libc, systemError } from './libc.ts';
import type { BasicStep } from './steps.ts';
import type { Terminal } from './terminal.ts';
import { setTermios } from './termios-io.ts';
import { setSize } from './window-size.ts';

/** Takes one step. Bytes go to `output`, which for the classic command is stderr wherever that leads. */
export function takeStep({ fd }: Terminal, step: BasicStep, output: number, patience?: number): void {
  switch (step.kind) {
    case 'set-modes':
      setTermios(fd, step.termios, step.afterOutput);
      break;
    case 'set-size':
      setSize(fd, step.size);
      break;
    case 'send':
      writeAll(output, step.bytes, patience);
      break;
    case 'wait':
      sleep(step.milliseconds);
      break;
    case 'run':
      // Node marks the standard descriptors close-on-exec, and the program needs them.
      for (const standard of [0, 1, 2]) libc('fcntl', standard, F_SETFD, 'int', 0);
      libc('system', toBuffer(`${step.command}\0`));
      break;
    case 'fail':
      throw systemError(step.path, step.errno);
  }
}
