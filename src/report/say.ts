import type { Bytes } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';
import { writeAll } from '../engine/tty/io.ts';

export const STDOUT = 1;
export const STDERR = 2;

/** Writes a message. If that fails there is nowhere left to say so. */
export function say(fd: number, bytes: Bytes): void {
  attempt(() => writeAll(fd, bytes));
}
