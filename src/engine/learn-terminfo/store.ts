import { toBytes } from '../base/bytes.ts';
import { errnoOf } from '../base/errors.ts';
import { writeWhole } from '../base/files.ts';
import { systemError } from '../tty/libc.ts';
import type { Learned } from './learn.ts';

/** Only a file that the user was shown as `existing` is replaced, and not one that has appeared meanwhile. */
export function storeDescription({ path, compiled, existing }: Learned): void {
  try {
    writeWhole(path, compiled, existing === path);
  } catch (error) {
    throw systemError(`cannot write ${toBytes(path)}`, errnoOf(error));
  }
}
