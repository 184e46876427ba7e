import { type Bytes, ESC } from '../engine/base/bytes.ts';
import { Splitter } from '../engine/emulator/splitter.ts';

/** One press of a key. */
export interface Key {
  /** `enter`, `up`, `ctrl-c` and so on, or the character itself. */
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

const KITTY_CTRL = 4;

/** The key that a token stands for. Mouse, focus and other reports are none. */
function keyOf(token: Bytes): Key | undefined {
  if (token.length === 1 || !token.startsWith(ESC)) return { name: namesOfBytes[token] ?? token, bytes: token };
  const [, code, modifiers = '1'] = /^\x1b\[(\d{1,3})(?:;(\d+)(?::[12])?)?u$/.exec(token) ?? [];
  if (code) return keyOf(String.fromCharCode(Number(code) & ((Number(modifiers) - 1) & KITTY_CTRL ? 0x1f : 0x7f)));
  const [, final = ''] = /^\x1b(?:O|\[(?:1;\d)?)([A-Z]|\d~)$/.exec(token) ?? [];
  const name = namesOfFinals[final];
  return name === undefined ? undefined : { name, bytes: token };
}

// A lone ESC is the key unless more follows at once. The rest of a longer sequence may take its time.
const escapeTime = 50;

/** Turns the terminal's bytes into keys. */
export class KeyDecoder {
  private readonly splitter = new Splitter();
  private lastInputAt = 0;

  get isWaiting(): boolean {
    return this.splitter.unfinished === ESC;
  }

  /** Takes what has arrived, which may be nothing. */
  decode(chunk: Bytes): Key[] {
    const quietTime = Date.now() - this.lastInputAt;
    if (chunk) this.lastInputAt = Date.now();
    const isOverdue = !chunk && quietTime > (this.isWaiting ? escapeTime : 10 * escapeTime);
    // In newline mode one Enter sends both.
    const tokens = isOverdue
      ? [this.splitter.flush()].filter(Boolean)
      : this.splitter.push(chunk.replaceAll('\r\n', '\r'));
    const joined: Bytes[] = [];
    for (const token of tokens) {
      const continuesLetter = /^[\x80-\xbf]$/.test(token) && /^[\xc2-\xf4]/.test(joined.at(-1) ?? '');
      joined.push(continuesLetter ? joined.pop() + token : token);
    }
    return joined.flatMap((token) => keyOf(token) ?? []);
  }
}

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
  return step === undefined ? undefined : Math.max(Math.min(cursor + step, count - 1), 0);
}
