// A fast path in front of string-width, which is loaded only for text that needs it.
import type realWidth from 'string-width';
import { narrowText } from './narrow.ts';

/** The columns that text takes. */
export default function stringWidth(text: string, options?: Parameters<typeof realWidth>[1]): number {
  const narrow = options ? undefined : narrowText(text);
  return narrow?.length ?? (require('string-width').default as typeof realWidth)(text, options);
}
