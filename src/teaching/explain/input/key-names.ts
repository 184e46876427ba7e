// The names of keys, after xterm's "Control Sequences" (PC-style function keys) and kitty's keyboard protocol.
import { type Bytes, ESC, toText } from '../../../engine/base/bytes.ts';
import { type PatternTable, readByTable } from '../../../engine/base/pattern-table.ts';

export interface NamedKey {
  /** Such as `Ctrl+Left`. */
  readonly name: string;
  /** Another key that sends the same. */
  readonly also?: string;
  /** The fault under which a terminal sends it so. */
  readonly fault?: string;
}

export const fullName = ({ name, also }: NamedKey): string => (also ? `${name} (or ${also})` : name);

const words = (list: string): string[] => list.split(',');
const numbered = (first: number, names: readonly string[]): Record<number, string> =>
  Object.fromEntries(names.map((name, index) => [first + index, name]));
const functionKeys = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `F${first + index}`);

const byLetter: Readonly<Record<string, string>> = {
  A: 'Up',
  B: 'Down',
  C: 'Right',
  D: 'Left',
  E: 'Keypad Begin',
  F: 'End',
  H: 'Home',
  P: 'F1',
  Q: 'F2',
  R: 'F3',
  S: 'F4',
};

const byNumber: Readonly<Record<number, string>> = {
  ...numbered(1, words('Home,Insert,Delete,End,Page Up,Page Down,Home,End')),
  ...numbered(11, functionKeys(1, 5)),
  ...numbered(17, functionKeys(6, 10)),
  ...numbered(23, functionKeys(11, 14)),
  ...numbered(28, functionKeys(15, 16)),
  ...numbered(31, functionKeys(17, 20)),
  ...numbered(42, functionKeys(21, 35)),
  57427: 'Keypad Begin',
};

const keypad: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    [...'jklmnopqrstuvwxy'].map((letter) => [letter, String.fromCharCode(letter.charCodeAt(0) - 64)]),
  ),
  M: 'Enter',
  X: '=',
  I: 'Tab',
};

const byCode: Readonly<Record<number, string>> = {
  8: 'Backspace',
  9: 'Tab',
  13: 'Enter',
  27: 'Escape',
  32: 'Space',
  127: 'Backspace',
  ...numbered(57358, words('Caps Lock,Scroll Lock,Num Lock,Print Screen,Pause,Menu')),
  ...numbered(57376, functionKeys(13, 35)),
  ...numbered(
    57399,
    [
      ...'0123456789./*-+',
      'Enter',
      '=',
      ',',
      ...words('Left,Right,Up,Down,Page Up,Page Down,Home,End,Insert,Delete,Begin'),
    ].map((name) => `Keypad ${name}`),
  ),
  ...numbered(
    57428,
    words(
      'Play,Pause Media,Play/Pause,Reverse,Stop,Fast Forward,Rewind,Next Track,Previous Track,Record,Volume Down,Volume Up,Mute',
    ),
  ),
  ...numbered(
    57441,
    ['Left', 'Right'].flatMap((side) => words('Shift,Ctrl,Alt,Super,Hyper,Meta').map((name) => `${side} ${name}`)),
  ),
  ...numbered(57453, ['AltGr', 'Level 5 Shift']),
};

const SHIFT = 1;
const modifierBits: Readonly<Record<string, number>> = { Ctrl: 4, Alt: 2, Shift: SHIFT, Super: 8, Hyper: 16, Meta: 32 };

/** `Ctrl+Shift+` for these bits. Caps Lock and Num Lock are left out. */
export const modifiersIn = (bits: number): string =>
  Object.entries(modifierBits)
    .map(([name, bit]) => (bits & bit ? `${name}+` : ''))
    .join('');

const eventNames: Readonly<Record<number, string>> = { 2: ' (repeat)', 3: ' (release)' };

/** A key with the modifiers and the kind of event that a parameter such as `5:3` gives. */
function modified(name: string, parameter = '1'): string {
  const [value = 1, event = 1] = parameter.split(':').map((part) => Number(part || 1));
  // A key such as Left Shift has its own bit set, which need not be said.
  const ownBit = modifierBits[/^(?:Left|Right) (\w+)$/.exec(name)?.[1] ?? ''] ?? 0;
  const held = modifiersIn((value - 1) & ~ownBit);
  return held + name + (eventNames[event] ?? '');
}

function codeName(code: number): string {
  const isPrintable = code > 32 && code <= 0x10ffff && (code < 127 || code > 159);
  return byCode[code] ?? (isPrintable ? String.fromCodePoint(code) : `key ${code}`);
}

const controlKeys: Readonly<Record<Bytes, NamedKey>> = {
  '\0': { name: 'Ctrl+Space', also: 'Ctrl+@' },
  '\b': { name: 'Ctrl+h', also: 'Backspace, on some terminals' },
  '\t': { name: 'Tab', also: 'Ctrl+i' },
  '\r': { name: 'Enter', also: 'Ctrl+m' },
  [ESC]: { name: 'Escape', also: 'Ctrl+[' },
  '\x1f': { name: 'Ctrl+_', also: 'Ctrl+/' },
};

function plainKey(bytes: Bytes): NamedKey | undefined {
  const [letter = '', ...rest] = toText(bytes);
  if (!letter || rest.length > 0 || letter === '\ufffd') return undefined;
  const code = letter.codePointAt(0) ?? 0;
  if (code < 32) return controlKeys[letter] ?? { name: `Ctrl+${String.fromCharCode(code + 64).toLowerCase()}` };
  // By default xterm sends Alt and a key as that key with the eighth bit set.
  const withAlt = code >= 128 && code < 256 ? `Alt+${plainKey(String.fromCharCode(code - 128))?.name}` : undefined;
  if (withAlt && code <= 160) return { name: withAlt };
  return { name: codeName(code), also: withAlt && `${withAlt} in xterm` };
}

const rxvtModifiers: Readonly<Record<string, string>> = { $: '2', '^': '5', '@': '6' };

/** A key that is sent as a number and a tilde, for which rxvt has other endings. */
function numberedKey(code: string, modifiers: string | undefined, ending: string): NamedKey | undefined {
  const name = byNumber[Number(code)];
  if (!name) return undefined;
  return { name: modified(name, rxvtModifiers[ending] ?? modifiers), also: code === '29' ? 'Menu' : undefined };
}

/** This sequence means Shift, whether or not its parameter says so. */
function backTab(parameter = '1'): NamedKey {
  const bits = (Number(parameter) - 1) | SHIFT;
  return { name: modified('Tab', String(bits + 1)) };
}

/** Each without its leading ESC. */
const readers: PatternTable<NamedKey> = [
  [/^\[27;(\d+);(\d+)~$/, (bits, code) => ({ name: modified(codeName(Number(code)), bits), fault: 'modified-keys' })],
  [
    /^\[(\d+)[\d:]*(?:;([\d:]*))?(?:;[\d:]*)?u$/,
    (code, bits) => ({ name: modified(codeName(Number(code)), bits), fault: 'kitty-keyboard' }),
  ],
  [/^\[(\d+)(?:;([\d:]+))?([~$^@])$/, numberedKey],
  [/^\[(?:1;([\d:]+))?([A-FHP-S])$/, (bits, letter = '') => ({ name: modified(byLetter[letter] ?? '', bits) })],
  [/^\[(?:1;(\d+))?Z$/, backTab],
  [
    /^O(?:1;)?(\d*)([A-FHP-S])$/,
    (bits, letter = '') => ({
      name: modified(byLetter[letter] ?? '', bits),
      fault: letter < 'P' ? 'application-arrows' : undefined,
    }),
  ],
  [
    /^O(\d*)([j-yMXI])$/,
    (bits, letter = '') => ({ name: modified(`Keypad ${keypad[letter]}`, bits), fault: 'application-keypad' }),
  ],
  [
    /^([[O])([a-d])$/,
    (opener, letter = '') => ({ name: modified(byLetter[letter.toUpperCase()] ?? '', opener === 'O' ? '5' : '2') }),
  ],
  [/^\[\[([A-E])$/, (letter = '') => ({ name: `F${letter.charCodeAt(0) - 64}` })],
  [
    /^\[\d+;\d+;(\d+);([01]);\d+;\d+_$/,
    (code, isDown) => ({ name: codeName(Number(code)) + (isDown === '1' ? '' : ' (release)'), fault: 'encoded-keys' }),
  ],
];

/** The key that sends these bytes, if one does. */
export function keyNamed(bytes: Bytes): NamedKey | undefined {
  if (bytes.length < 2 || !bytes.startsWith(ESC)) return plainKey(bytes);
  const key = readByTable(readers, bytes.slice(1));
  if (key) return key;
  // Alt puts an ESC before whatever the key would send without it.
  const withoutAlt = keyNamed(bytes.slice(1))?.name;
  if (!withoutAlt) return undefined;
  return { name: withoutAlt.startsWith('Ctrl+') ? `Ctrl+Alt+${withoutAlt.slice(5)}` : `Alt+${withoutAlt}` };
}
