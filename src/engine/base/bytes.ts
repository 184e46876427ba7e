/** Raw bytes, one per character (U+0000 to U+00FF). Terminfo strings, keys and type names are bytes, never text. */
export type Bytes = string;

export const toBuffer = (bytes: Bytes): Buffer => Buffer.from(bytes, 'latin1');

/** The UTF-8 encoding of a text. */
export const toBytes = (text: string): Bytes => Buffer.from(text).toString('latin1');

/** The text that UTF-8 bytes spell. */
export const toText = (bytes: Bytes): string => toBuffer(bytes).toString();

/** Converts UTF-16 to UTF-8. An odd byte at the end is dropped. */
export function fromUtf16(bytes: Bytes, isBigEndian: boolean): Bytes {
  const units = toBuffer(bytes.slice(0, bytes.length - (bytes.length % 2)));
  if (isBigEndian) units.swap16();
  return toBytes(units.toString('utf16le'));
}

/** One byte as printf and terminfo write it, such as `\033`. */
export const octal = (byte: Bytes): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;

export const ESC = '\x1b';
export const CSI = '\x1b[';
export const DELETE = 0x7f;

/** The byte that Ctrl and a letter send. */
export const control = (letter: string): number => letter.charCodeAt(0) & 0x1f;
