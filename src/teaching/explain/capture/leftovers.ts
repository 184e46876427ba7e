// Follows what a capture switches on and off, to tell what it leaves behind.
import type { Bytes } from '../../../engine/base/bytes.ts';
import { isUsuallyOn, modeTable } from '../../../engine/emulator/modes.ts';
import { attributesOf } from '../output/attributes.ts';

/** One state that a sequence sets or, with no `fault`, clears. The key `*` is all states, and `sgr*` all attributes. */
export interface Switch {
  readonly key: string;
  readonly fault?: string;
  readonly what?: string;
  /** For a stack: how many entries it pushes, or pops if below zero. */
  readonly depth?: number;
}

export interface Leftover {
  readonly fault: string;
  readonly what: string;
  readonly offset: number;
  readonly line: number;
}

const turn = (key: string, isOn: boolean, fault: string, what: string): Switch[] => [
  isOn ? { key, fault, what } : { key },
];
const clear = (...keys: string[]): Switch[] => keys.map((key) => ({ key }));

// Each group is one setting, so switching any of its modes off ends the others.
const sharedKeys: Readonly<Record<string, string>> = {
  '?47': '?1049',
  '?1047': '?1049',
  '?9': '?1000',
  '?1001': '?1000',
  '?1002': '?1000',
  '?1003': '?1000',
};

function modeSwitches(prefix: string, list: string, final: string): Switch[] {
  return list.split(';').flatMap((number) => {
    const mode = prefix + Number(number);
    const { fault, name } = modeTable[mode] ?? {};
    const what = isUsuallyOn(mode) ? `${name}, switched off` : `${name}`;
    return fault ? turn(sharedKeys[mode] ?? mode, (final === 'h') !== isUsuallyOn(mode), fault, what) : [];
  });
}

/** The code that undoes an attribute. */
function endingOf(code: number): number {
  if (code === 1 || code === 2) return 22;
  if (code === 6 || code === 21) return code === 6 ? 25 : 24;
  if (code < 10) return code + 20;
  if (code < 20) return 10;
  if ((code >= 30 && code < 40) || (code >= 90 && code < 100)) return 39;
  if ((code >= 40 && code < 50) || code >= 100) return 49;
  return { 51: 54, 52: 54, 53: 55, 58: 59, 73: 75, 74: 75 }[code] ?? code;
}

const attributeSwitches = (list: string): Switch[] =>
  attributesOf(list).flatMap(({ code, words }) =>
    code === 0
      ? clear('sgr*')
      : turn(`sgr${endingOf(code)}`, endingOf(code) !== code, 'text-attributes', `text that is ${words}`),
  );

const rules: readonly [RegExp, (...groups: string[]) => Switch[]][] = [
  [/^\x1b\[([\d;:]*)m$/, attributeSwitches],
  [/^\x1b\[(\??)([\d;]+)([hl])$/, modeSwitches],
  [/^\x1bc$/, () => clear('*')],
  [/^\x1b\[!p$/, () => clear('sgr*', 'G0', 'shift', 'region', '4', '2', '?1', '?6', '?25', '?66')],
  [/^\x1b([=>])$/, (final) => turn('?66', final === '=', 'application-keypad', 'the application keypad')],
  [/^\x1b\((.+)$/, (set) => turn('G0', set !== 'B', 'line-drawing', 'another character set')],
  [/^([\x0e\x0f])$/, (shift) => turn('shift', shift === '\x0e', 'line-drawing', 'character set G1')],
  [/^\x1b%([@G])$/, (final) => turn('utf8', final === '@', 'not-utf8', 'UTF-8, switched off')],
  [/^\x1b ([FG])$/, (final) => turn('c1', final === 'G', 'eight-bit-controls', '8-bit controls')],
  [/^\x1b([VW])$/, (final) => turn('spa', final === 'V', 'protected-text', 'protection of text')],
  [/^\x1b(\[\?2l|<)$/, (body) => turn('vt52', body !== '<', 'vt52-mode', 'VT52 mode')],
  [/^\x1b\[([45])i$/, (digit) => turn('printer', digit === '5', 'printer-mode', 'printer mode')],
  // A capture does not tell the window's height, so a region that starts at the top is taken for the whole.
  [/^\x1b\[(\d*)(?:;\d*)?r$/, (top) => turn('region', Number(top) > 1, 'scroll-region', 'a scrolling region')],
  [/^\x1b\[(\d?) q$/, (shape) => turn('shape', Number(shape) > 2, 'cursor-shape', 'another cursor shape')],
  [/^\x1b\[>4;?(\d?)[mn]$/, (level) => turn('keys', Number(level) > 0, 'modified-keys', 'modifyOtherKeys')],
  [/^\x1b\[>\d*u$/, () => [{ key: 'kitty', fault: 'kitty-keyboard', what: "kitty's keyboard protocol", depth: 1 }]],
  [/^\x1b\[<(\d*)u$/, (count) => [{ key: 'kitty', depth: -(Number(count) || 1) }, { key: 'kitty=' }]],
  [
    /^\x1b\[=(\d*)(?:;[12])?u$/,
    (flags) => turn('kitty=', Number(flags) > 0, 'kitty-keyboard', "kitty's keyboard protocol"),
  ],
  [/^\x1b\]8;[^;]*;([^\x07\x1b]?)/, (start) => turn('link', start !== '', 'open-link', 'a link')],
  [/^\x1b\](4|1[012]);(?:\d+;)?[^?\d]/, (slot) => turn(`colour${slot}`, true, 'changed-colours', 'other colours')],
  [/^\x1b\]1(04|1[012])\b/, (slot) => clear(`colour${Number(slot)}`)],
  [/^\x1b\]9;4;(\d)/, (state) => turn('progress', state !== '0', 'progress-bar', 'a progress bar')],
];

export function switchesOf(sequence: Bytes): Switch[] {
  for (const [pattern, read] of rules) {
    const match = pattern.exec(sequence);
    const switches = match ? read(...match.slice(1)) : [];
    if (switches.length > 0) return switches;
  }
  return [];
}

type Tracked = Leftover & { depth: number };

export class Leftovers {
  private readonly modes = new Map<string, Tracked>();
  private readonly attributes = new Map<string, Tracked>();

  take({ key, fault, what = '', depth = 0 }: Switch, offset: number, line: number): void {
    if (key === '*' || key === 'sgr*') {
      if (this.attributes.size > 0) this.attributes.clear();
      if (key === '*') this.modes.clear();
      return;
    }
    const states = key.startsWith('sgr') ? this.attributes : this.modes;
    const before = depth === 0 ? undefined : states.get(key);
    if (before && before.depth + depth > 0) before.depth += depth;
    else if (fault) states.set(key, { fault, what, offset, line, depth });
    else states.delete(key);
  }

  list(): Leftover[] {
    return [...this.modes.values(), ...this.attributes.values()]
      .map(({ depth: _, ...leftover }) => leftover)
      .sort((a, b) => a.offset - b.offset);
  }
}
