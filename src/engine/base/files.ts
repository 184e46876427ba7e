import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { type Bytes, toBuffer } from './bytes.ts';
import { attempt } from './errors.ts';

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

/** Writes a file whole or not at all, and makes its folder. Unless it `replaces`, it fails if the file is there. */
export function writeWhole(path: string, content: string | Uint8Array, replaces: boolean): void {
  const folder = path.slice(0, path.lastIndexOf('/'));
  const temporary = `${folder}/.new-${process.pid}-${Date.now()}`;
  try {
    mkdirSync(folder, { recursive: true });
    const fd = openSync(temporary, 'wx', 0o644);
    try {
      writeFileSync(fd, content);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    if (replaces) renameSync(temporary, path);
    else linkSync(temporary, path);
  } finally {
    attempt(() => rmSync(temporary));
  }
}
