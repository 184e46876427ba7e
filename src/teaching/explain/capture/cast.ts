// An asciinema recording. In formats 2 and 3 an event is [time, kind, data], and in format 1 it is [delay, output].
import { type Bytes, toBytes, toText } from '../../../engine/base/bytes.ts';
import { attempt } from '../../../engine/base/errors.ts';

const header = /^\{[^[]*"version": ?[123]\b/;
const firstEvent = /^(?:\{.*\}\r?\n)?(?:#.*\n)*\[ ?[\d.]+, ?"[a-z]", ?"/;

/** Whether input that starts so is a recording. Its header may have been cut off. */
export const isCast = (start: Bytes): boolean =>
  firstEvent.test(start) || (header.test(start) && /"stdout": ?\[\s*\[/.test(start));

const event = /\[\s*[\d.e-]+\s*,\s*(?:"([a-z])"\s*,\s*)?("[^"\\]*(?:\\.[^"\\]*)*")\s*\]/g;
const longestEvent = 1 << 24;

/** What the recorded programs printed. */
export function* outputOfCast(chunks: Iterable<Bytes>): Generator<Bytes, void> {
  let unread = '';
  for (const chunk of chunks) {
    const text = unread + chunk;
    let output = '';
    let end = 0;
    for (const match of text.matchAll(event)) {
      const [whole, kind = 'o', data = ''] = match;
      if (kind === 'o') output += attempt(() => toBytes(JSON.parse(toText(data)))) ?? '';
      end = match.index + whole.length;
    }
    unread = text.slice(end).slice(-longestEvent);
    yield output;
  }
}
