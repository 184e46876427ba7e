import { type Bytes, control, DELETE, ESC, octal, toText } from './bytes.ts';
import { quote } from './shell.ts';

/** A letter as Unicode names it, such as `U+00E9`. */
export function codePointOf(letter: string): string {
  const digits = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `U+${digits.padStart(4, '0')}`;
}

/** One byte as stty writes it: `^H`, `^?`, `a`, or a number. */
export function hatNotation(value: number): string {
  if (value > DELETE || value === 0x20) return `0x${value.toString(16)}`;
  return value < 0x20 || value === DELETE ? `^${String.fromCharCode(value ^ 0x40)}` : String.fromCharCode(value);
}

/** `^?` is DEL, `^x` is x's low five bits, and anything else is its first byte. */
export function parseCharacter(text: Bytes): number {
  if (text.length < 2 || !text.startsWith('^')) return text.charCodeAt(0) || 0;
  return text[1] === '?' ? DELETE : control(text.slice(1));
}

function shownByte(code: number): string {
  if (code === ESC.charCodeAt(0)) return '\\E';
  return code > DELETE ? octal(String.fromCharCode(code)) : hatNotation(code);
}

/** Any bytes as printable ASCII, in terminfo's notation. Whatever comes from outside passes through here to be shown. */
export function visible(bytes: Bytes): string {
  let shown = '';
  let done = 0;
  for (let index = 0; index < bytes.length; index++) {
    const code = bytes.charCodeAt(index);
    if (code >= 0x20 && code < DELETE) continue;
    shown += bytes.slice(done, index) + shownByte(code);
    done = index + 1;
  }
  return shown + bytes.slice(done);
}

/** Passes the text through `spell`, except for printable letters beyond ASCII, which a UTF-8 terminal can show. */
export function keepingLetters(text: Bytes, spell: (stretch: Bytes) => string): Bytes {
  const isLetters = (run: Bytes): boolean =>
    /^[\x80-\xff]/.test(run) && !/[\p{Cc}\p{Cf}\p{Z}\ufffd]/u.test(toText(run));
  return text.replace(/[\x80-\xff]+|[^\x80-\xff]+/g, (run) => (isLetters(run) ? run : spell(run)));
}

/** These bytes as a format of printf, to stand between single quotes in any shell. */
export const printfFormat = (bytes: Bytes): string => bytes.replaceAll('%', '%%').replace(/[^ -~]|['!\\]/g, octal);

/** The command that sends these bytes, for any shell. */
export const printfCommand = (bytes: Bytes): string => `printf '${printfFormat(bytes)}'`;

/** `stty` with these words. */
export const sttyCommand = (words: readonly string[]): string => ['stty', ...words.map(quote)].join(' ');
