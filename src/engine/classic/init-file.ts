import type { Bytes } from '../base/bytes.ts';
import { errnoOf } from '../base/errors.ts';
import { readStart } from '../base/files.ts';
import type { Description } from '../terminfo/description.ts';

/** The file that a description's `if` or `rf` names: its content, or why it cannot be read. */
export type InitFile = { readonly capability: string; readonly path: Bytes } & (
  | { readonly content: Bytes }
  | { readonly errno: number }
);

const largestFile = 1 << 24;

/** Read ahead of planning, so that planning stays pure and a preview shows the very bytes. */
export function readInitFile({ strings }: Description, isReset: boolean): InitFile | undefined {
  const capability = isReset && strings.rf !== undefined ? 'rf' : 'if';
  const path = strings[capability];
  if (path === undefined) return undefined;
  try {
    return { capability, path, content: readStart(path, largestFile).toString('latin1') };
  } catch (error) {
    return { capability, path, errno: errnoOf(error) };
  }
}
