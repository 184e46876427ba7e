/** Raw bytes, one per character (U+0000 to U+00FF). Terminfo strings, keys and type names are bytes, never text. */
export type Bytes = string;

export const toBuffer = (bytes: Bytes): Buffer => Buffer.from(bytes, 'latin1');

/** The UTF-8 encoding of a text. */
export const toBytes = (text: string): Bytes => Buffer.from(text).toString('latin1');

/** The text that UTF-8 bytes spell. */
export const toText = (bytes: Bytes): string => toBuffer(bytes).toString();

export const ESC = '\x1b';
export const CSI = '\x1b[';
export const DELETE = 0x7f;

/** The byte that Ctrl and a letter send. */
export const control = (letter: string): number => letter.charCodeAt(0) & 0x1f;
