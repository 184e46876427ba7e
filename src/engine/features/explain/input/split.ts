// Cuts what a terminal sends. Keys break ECMA-48's forms: Alt puts ESC before anything, and rxvt ends some with `$`.
import type { Bytes } from '../../../base/bytes.ts';

const sequence = String.raw`\x1b(?:\[M[^\x1b]{3}|\[\[[A-E]|\[\d+\$(?!y)|\[[0-?]*[ -/]*[@-~]|O[\d;]*[@-~]|[P\]_][^\x1b\x07]+(?:\x07|\x1b\\))`;
const letter = String.raw`[\xc2-\xf4][\x80-\xbf]*|[^\x1b]`;
const input = new RegExp(String.raw`\x1b?${sequence}|\x1b?(?:${letter})|\x1b{1,2}`, 'gs');

export const splitInput = (bytes: Bytes): Bytes[] => bytes.match(input) ?? [];

/** Whether the bytes stop in the middle of a sequence or a letter, so that more may be on its way. */
export const isUnfinished = (bytes: Bytes): boolean =>
  /\x1b(?:\[M.{0,2}|\[\[|\[[0-?]*[ -/]*|O[\d;]*|[P\]_][^\x1b\x07]*)?$|[\xc2-\xf4]$|[\xe0-\xf4][\x80-\xbf]$|[\xf0-\xf4][\x80-\xbf]{2}$/s.test(
    bytes,
  );
