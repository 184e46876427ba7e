import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { type Bytes, toBuffer } from './bytes.ts';

/**
 * Reads at most `limit` bytes of a regular file. A folder, FIFO or device reads as empty, so nothing can block.
 * Throws if the path cannot be opened.
 */
export function readStart(path: Bytes, limit: number): Buffer {
  const fd = openSync(toBuffer(path), constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  try {
    const stats = fstatSync(fd);
    if (!stats.isFile()) return Buffer.alloc(0);
    const content = Buffer.alloc(Math.min(stats.size, limit));
    return content.subarray(0, readSync(fd, content, 0, content.length, 0));
  } finally {
    closeSync(fd);
  }
}
