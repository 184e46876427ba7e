import { closeSync, fsyncSync, linkSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { toBytes } from '../base/bytes.ts';
import { attempt, errnoOf } from '../base/errors.ts';
import { systemError } from '../tty/libc.ts';
import type { Learned } from './learn.ts';

/** Writes a description whole or not at all. Only a file that the user was shown as `existing` is replaced. */
export function storeDescription({ path, compiled, existing }: Learned): void {
  const temporary = `${dirname(path)}/.new-${process.pid}-${Date.now()}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const fd = openSync(temporary, 'wx', 0o644);
    try {
      writeFileSync(fd, compiled);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    // Unlike rename, link fails if an entry has appeared meanwhile.
    (existing === path ? renameSync : linkSync)(temporary, path);
  } catch (error) {
    throw systemError(`cannot write ${toBytes(path)}`, errnoOf(error));
  } finally {
    attempt(() => rmSync(temporary));
  }
}
