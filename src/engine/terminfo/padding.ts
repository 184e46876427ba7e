import type { Bytes } from '../base/bytes.ts';
import type { Description } from './description.ts';

// A dollar sign that starts no delay goes out together with the byte after it.
const delayPattern = /\$<(?=[\d.][^>]*>)(\d*)(?:\.\d*)?([*/]*).|\$.?|[^$]+/gs;

// Start bit, seven data bits and stop bit: how curses has always counted.
const bitsPerByte = 9;
const longestDelay = 30_000;

/**
 * Turns the `$<n>` delays of a string into padding bytes, or into pauses in ms. As in ncurses' tset, every delay
 * counts, whatever `xon` and `pb` say. The exception is a delay for each affected line (`*`), as no line is affected.
 */
export function pad(text: Bytes, { booleans, strings }: Description, speed: number): (Bytes | number)[] {
  if (!text.includes('$')) return [text];
  const parts: (Bytes | number)[] = [];
  let bytes = '';
  for (const [literal, digits, suffix] of text.matchAll(delayPattern)) {
    if (suffix === undefined) bytes += literal;
    if (suffix === undefined || suffix.includes('*')) continue;
    const delay = Math.min(Number(digits), longestDelay);
    if (booleans.npc) {
      parts.push(bytes, delay);
      bytes = '';
    } else {
      bytes += (strings.pad?.charAt(0) || '\0').repeat(Math.floor((delay * speed) / (bitsPerByte * 1000)));
    }
  }
  return [...parts, bytes];
}
