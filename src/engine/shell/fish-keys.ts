// fish lists keys by name: release 3 by curses' names, and release 4 by its own, such as `ctrl-left`.
import { type Bytes, CSI, control, ESC } from '../base/bytes.ts';
import type { Description } from '../terminfo/description.ts';

const cursesKeys: Readonly<Record<string, string>> = {
  dc: 'kdch1',
  ic: 'kich1',
  backspace: 'kbs',
  btab: 'kcbt',
  ppage: 'kpp',
  npage: 'knp',
  up: 'kcuu1',
  down: 'kcud1',
  left: 'kcub1',
  right: 'kcuf1',
  sleft: 'kLFT',
  sright: 'kRIT',
  sdc: 'kDC',
};

export const cursesKeyBytes = (name: string, description: Description | undefined): Bytes | undefined =>
  description?.strings[cursesKeys[name] ?? `k${name}`];

// How xterm's sequences for these keys end, and the numbers of those that end in a tilde.
const finals: Readonly<Record<string, string>> = {
  up: 'A',
  down: 'B',
  right: 'C',
  left: 'D',
  home: 'H',
  end: 'F',
  f1: 'P',
  f2: 'Q',
  f3: 'R',
  f4: 'S',
};
const numbers: Readonly<Record<string, readonly number[]>> = {
  home: [1, 7],
  insert: [2],
  delete: [3],
  end: [4, 8],
  pageup: [5],
  pagedown: [6],
  ...Object.fromEntries(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((code, index) => [`f${index + 1}`, [code]]),
  ),
};
const characters: Readonly<Record<string, Bytes>> = {
  enter: '\r',
  tab: '\t',
  escape: ESC,
  space: ' ',
  backspace: '\x7f',
  comma: ',',
  minus: '-',
};

// rxvt has endings of its own for Ctrl and an arrow.
const rxvtControl: Readonly<Record<string, Bytes>> = { left: `${ESC}Od`, right: `${ESC}Oc` };

/** The sequences of an arrow, editing or function key. There are none for any other key. */
function sequencesOf(key: string, prefix: string): Bytes[] {
  const bit = (modifier: string, value: number): number => (prefix.includes(modifier) ? value : 0);
  const modifiers = 1 + bit('shift', 1) + bit('alt', 2) + bit('ctrl', 4);
  const suffix = modifiers > 1 ? `;${modifiers}` : '';
  const tildes = (numbers[key] ?? []).map((number) => `${CSI}${number}${suffix}~`);
  const final = finals[key];
  if (!final) return tildes;
  if (modifiers === 1) return [CSI + final, `${ESC}O${final}`, ...tildes];

  const sequences = [`${CSI}1${suffix}${final}`, ...tildes];
  if (prefix === 'ctrl-' && rxvtControl[key]) sequences.push(rxvtControl[key]);
  return sequences;
}

/** The byte of a key that types a character. With Shift, or with Ctrl and most signs, it has none of its own. */
function characterBytes(key: string, prefix: string): Bytes[] {
  const character = characters[key] ?? key;
  if (character.length !== 1 || prefix.includes('shift')) return [];
  const alt = prefix.includes('alt') ? ESC : '';
  if (!prefix.includes('ctrl')) return [alt + character];
  return /[ @-_a-z]/.test(character) ? [alt + String.fromCharCode(control(character))] : [];
}

/** What terminals send for a key of fish 4's, with no keyboard protocol on. fish decodes all of these itself. */
export function namedKeyBytes(name: string): Bytes[] {
  if (name === 'shift-tab') return [`${CSI}Z`];
  const [, prefix = '', key = ''] = /^((?:(?:ctrl|alt|shift)-)*)(.+)$/s.exec(name) ?? [];
  const sequences = sequencesOf(key, prefix);
  return sequences.length > 0 ? sequences : characterBytes(key, prefix);
}
