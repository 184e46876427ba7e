import { type Bytes, ESC } from '../base/bytes.ts';
import { parseCharacter } from '../base/notation.ts';

const escapes: Readonly<Record<string, Bytes>> = {
  E: ESC,
  e: ESC,
  a: '\x07',
  b: '\b',
  f: '\f',
  l: '\n',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  '^': '^',
  '\\': '\\',
  ',': ',',
  ':': ':',
};

/** Decodes `\E`, `^X`, `\033` and the other escapes of terminfo source. Anything else stays as it is. */
export const fromSourceNotation = (text: Bytes): Bytes =>
  text.replace(/%[%^]|\^[?-_a-z]|\\(?:[0-7]{1,3}|.)/gs, (match) => {
    if (match.startsWith('%')) return match;
    if (match.startsWith('^')) return String.fromCharCode(parseCharacter(match));
    return /^\\[0-7]/.test(match)
      ? String.fromCharCode(Number.parseInt(match.slice(1), 8) & 0xff)
      : (escapes[match.slice(1)] ?? match);
  });
