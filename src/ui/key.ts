import { type Bytes, ESC } from '../engine/base/bytes.ts';
import { clamp } from '../engine/base/lists.ts';

/** One press of a key. */
export interface Key {
  /** `enter`, `up`, `ctrl-c` and so on, `paste`, `text` for part of a stray sentence, `other`, or the character itself. */
  readonly name: string;
  readonly bytes: Bytes;
}

const namesOfBytes: Readonly<Record<Bytes, string>> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  ' ': 'space',
  '\b': 'backspace',
  '\x7f': 'backspace',
  [ESC]: 'escape',
  '\x03': 'ctrl-c',
  '\x07': 'ctrl-g',
  '\x0c': 'ctrl-l',
  '\x0e': 'down',
  '\x10': 'up',
  '\x15': 'ctrl-u',
  '\x1a': 'ctrl-z',
};

const namesOfFinals: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  M: 'enter',
  Z: 'shift-tab',
  '1~': 'home',
  '3~': 'delete',
  '4~': 'end',
  '5~': 'page-up',
  '6~': 'page-down',
};

/** Function keys and the keypad, any key with modifiers, and Alt with a letter. */
const otherKey = /^\x1b(?:O.|\[(?!20[01]~)[\d;]+[~A-DFHPQS$^]|\[\[[A-E]|[a-z\d.])$/;

const KITTY_CTRL = 4;

/** Under kitty's protocol a key comes as its code and modifiers. Returns the byte that it would otherwise send. */
function withoutKittyEncoding(token: Bytes): Bytes {
  const [, code, modifiers = '1'] = /^\x1b\[(\d{1,3})(?:;(\d+)(?::[12])?)?u$/.exec(token) ?? [];
  if (!code) return token;
  const hasCtrl = (Number(modifiers) - 1) & KITTY_CTRL;
  return String.fromCharCode(Number(code) & (hasCtrl ? 0x1f : 0x7f));
}

/** The key that a token stands for. Undefined for mouse, focus and other reports. */
function keyOf(token: Bytes): Key | undefined {
  const bytes = withoutKittyEncoding(token);
  if (bytes.length === 1 || !bytes.startsWith(ESC)) return { name: namesOfBytes[bytes] ?? bytes, bytes };
  const [, final = ''] = /^\x1b(?:O|\[(?:1;\d)?)([A-Z]|\d~)$/.exec(bytes) ?? [];
  const name = namesOfFinals[final];
  if (name) return { name, bytes };
  return otherKey.test(bytes) ? { name: 'other', bytes } : undefined;
}

/** The keys of a token. No screen uses Alt, so an Escape just before a control key or a sequence is a key of its own. */
export function keysOf(token: Bytes): Key[] {
  const parts = /^\x1b[^ -~]/.test(token) ? [ESC, token.slice(1)] : [token];
  return parts.flatMap((part) => keyOf(part) ?? []);
}

/** Printable ASCII, or a letter of UTF-8. */
export const isCharacter = (bytes: Bytes): boolean => /^(?:[ -~]|[\xc2-\xf4].+)$/s.test(bytes);

/** Text that was pasted or typed where there is no field for it. */
export const isStrayText = ({ name }: Key): boolean => name === 'paste' || name === 'text';

/** Where a cursor in a list of `count` rows goes on this key, if it is one that moves it. */
export function moveCursor(cursor: number, { name }: Key, count: number): number | undefined {
  const steps: Readonly<Record<string, number>> = {
    up: -1,
    down: 1,
    'page-up': -8,
    'page-down': 8,
    home: -count,
    end: count,
  };
  const step = steps[name];
  return step === undefined ? undefined : clamp(cursor + step, 0, count - 1);
}

/** A line of text after a key, if that key edits one. */
export function edited(text: Bytes, { name, bytes }: Key): Bytes | undefined {
  if (name === 'backspace') return text.replace(/.[\x80-\xbf]*$/s, '');
  if (text && name === 'ctrl-u') return '';
  if (name === 'paste') return text + bytes.replace(/[\0- \x7f]+/g, ' ').trim();
  return isCharacter(bytes) ? text + bytes : undefined;
}
