// Measuring and cutting text by the columns that it takes, whatever its script.

import { type Bytes, toBytes, toText } from '../engine/base/bytes.ts';
import { visible } from '../engine/base/notation.ts';
import { wrap } from '../report/wrap.ts';
import { narrowText } from './shims/narrow.ts';
import widthOf from './shims/string-width.ts';

export { widthOf };

/** What a reader takes for single characters. */
export const graphemes = (text: string): string[] =>
  narrowText(text) === undefined ? Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment) : [...text];

export const padded = (text: string, width: number): string => text + ' '.repeat(Math.max(width - widthOf(text), 0));

/** As much of the start of the text as fits. */
function startOf(text: string, width: number): string {
  let start = '';
  let used = 0;
  for (const grapheme of graphemes(text)) {
    used += widthOf(grapheme);
    if (used > width) break;
    start += grapheme;
  }
  return start;
}

/** Text of exactly this width. */
export const fit = (text: string, width: number, ellipsis: string): string =>
  padded(widthOf(text) > width ? startOf(startOf(text, width - 1) + ellipsis, width) : text, width);

/** Bytes from outside, as text. Well-formed UTF-8 that only prints stays as it is, if the terminal speaks that. */
export function legible(bytes: Bytes, isUnicode: boolean): string {
  const text = toText(bytes);
  // Controls, the marks that turn the direction of writing, and line separators.
  const isPrintable = !/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/.test(text);
  return isUnicode && isPrintable && toBytes(text) === bytes ? text : visible(bytes);
}

export const wrapped = (text: string, width: number): string[] =>
  wrap(text, width, (rest, room) => startOf(rest, room).length);
