// An asciinema recording (formats 2 and 3) is a line of JSON, and then a line for each event.
import { type Bytes, toBytes, toText } from '../../../engine/base/bytes.ts';
import { attempt } from '../../../engine/base/errors.ts';

export const isCast = (start: Bytes): boolean => /^\{.*"version": ?[23]\b.*\}\r?\n(?:#.*\n)*\[[\d.]+, ?"/.test(start);

const longestEvent = 1 << 24;

function outputIn(line: Bytes): Bytes {
  const event: unknown = attempt(() => JSON.parse(toText(line)));
  return Array.isArray(event) && event[1] === 'o' && typeof event[2] === 'string' ? toBytes(event[2]) : '';
}

/** What the recorded programs printed. */
export function* outputOfCast(start: Bytes, rest: Iterable<Bytes>): Generator<Bytes, void> {
  let unfinished = '';
  for (const chunks of [[start], rest, ['\n']]) {
    for (const chunk of chunks) {
      const lines = (unfinished + chunk).split('\n');
      unfinished = (lines.pop() ?? '').slice(0, longestEvent);
      yield lines.map(outputIn).join('');
    }
  }
}
