import { readFileSync } from 'node:fs';
import { type Bytes, toBytes } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';

/** How the command was called. */
export interface Invocation {
  /** `reset`, or the name of any link to the command. */
  readonly name: Bytes;
  readonly words: readonly Bytes[];
}

export function readInvocation(): Invocation {
  const [, script = 'tset', ...given] = process.argv;
  // Node has decoded the words as UTF-8. Where that lost bytes, Linux still has them.
  const exact = given.some((word) => word.includes('\ufffd'))
    ? attempt(() =>
        readFileSync('/proc/self/cmdline', 'latin1')
          .split('\0')
          .slice(-given.length - 1, -1),
      )
    : undefined;
  return { name: toBytes(script.slice(script.lastIndexOf('/') + 1)), words: exact ?? given.map(toBytes) };
}
