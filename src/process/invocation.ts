import { readFileSync } from 'node:fs';
import { type Bytes, toBytes } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';

/** How the command was called. */
export interface Invocation {
  /** `reset`, or the name of any link to the command. */
  readonly name: Bytes;
  readonly words: readonly Bytes[];
}

/** The last words of the command line, byte for byte. Only Linux shows them. */
function exactWords(count: number): Bytes[] | undefined {
  const line = attempt(() => readFileSync('/proc/self/cmdline', 'latin1'));
  return line?.split('\0').slice(-count - 1, -1);
}

export function readInvocation(): Invocation {
  const [, script = 'tset', ...given] = process.argv;
  const name = toBytes(script.slice(script.lastIndexOf('/') + 1));
  // Node has decoded the words as UTF-8, and has replaced any bytes that are not.
  const hasLostBytes = given.some((word) => word.includes('\ufffd'));
  const exact = hasLostBytes ? exactWords(given.length) : undefined;
  return { name, words: exact ?? given.map(toBytes) };
}
