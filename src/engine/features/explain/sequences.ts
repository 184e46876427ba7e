// What control characters and escape sequences do. See ECMA-48, and xterm's "Control Sequences".

import type { Bytes } from '../../base/bytes.ts';
import { modeTable } from '../../emulator/modes.ts';
import { split } from '../../emulator/splitter.ts';

export const controlNames: Readonly<Record<Bytes, string>> = {
  '\0': 'do nothing (NUL, used as padding)',
  '\x07': 'ring the bell',
  '\b': 'move one column left (backspace)',
  '\t': 'move to the next tab stop',
  '\n': 'move down a line (newline)',
  '\v': 'move down a line (vertical tab)',
  '\f': 'move down a line, or eject a page (form feed)',
  '\r': 'return to the left margin (carriage return)',
  '\x0e': 'use the G1 character set, often line drawing (shift out)',
  '\x0f': 'use the normal character set (shift in)',
  '\x18': 'cancel a half-sent sequence',
  '\x1b': 'start an escape sequence',
  '\x7f': 'do nothing (DEL)',
};

const attributeNames = [
  'plain',
  'bold',
  'dim',
  'italic',
  'underlined',
  'blinking',
  'blinking',
  'reversed',
  'invisible',
  'struck out',
];
const cursorShapes = [
  'the default',
  'a blinking block',
  'a block',
  'a blinking underline',
  'an underline',
  'a blinking bar',
  'a bar',
];
const directions: Readonly<Record<string, string>> = { A: 'up', B: 'down', C: 'right', D: 'left' };

function describeModes(prefix: string, list: string, final: string): string {
  const names = list.split(';').map((mode) => modeTable[prefix + mode]?.name ?? `mode ${prefix}${mode}`);
  return `switch ${final === 'h' ? 'on' : 'off'} ${names.join(', ')}`;
}

function describeAttributes(list: string): string {
  const codes = list
    .replace(/\b([34]8);(?:5;\d+|2(?:;\d+){3})/g, '$1')
    .split(';')
    .map((code) => Number.parseInt(code || '0', 10));
  const name = (code: number): string =>
    attributeNames[code] ??
    (code < 30 ? 'less styled' : code === 39 || code === 49 ? 'the default colour' : 'coloured');
  return `make text ${[...new Set(codes.map(name))].join(', ')}`;
}

/** Sequences without their leading ESC. */
const meanings: readonly [RegExp, string | ((...groups: string[]) => string)][] = [
  [/^c$/, 'reset everything and erase the screen (RIS)'],
  [/^\[!p$/, 'reset most modes and keep the screen (DECSTR)'],
  [/^7$|^\[s$/, 'save the cursor'],
  [/^8$|^\[u$/, 'restore the cursor'],
  [/^>$/, 'make the keypad send digits'],
  [/^=$/, 'make the keypad send sequences'],
  [/^<$/, 'leave VT52 mode'],
  [/^H$/, 'set a tab stop here'],
  [/^M$/, 'move up a line, scrolling if need be'],
  [/^\\$/, 'end any open control string'],
  [
    /^([()*+])(.)$/,
    (slot = '', set) =>
      `load ${set === 'B' ? 'ASCII' : set === '0' ? 'line drawing' : 'a national set'} as character set G${'()*+'.indexOf(slot)}`,
  ],
  [/^\[(\??)([\d;]+)([hl])$/, describeModes],
  [/^\[([\d;:]*)m$/, describeAttributes],
  [/^\[;?r$/, 'let the whole screen scroll'],
  [/^\[(\d*);(\d*)r$/, (top, bottom) => `let only lines ${top || 1} to ${bottom || 'the last'} scroll`],
  [/^\[(\d*);?(\d*)[Hf]$/, (row, column) => `move to row ${row || 1}, column ${column || 1}`],
  [/^\[(\d*)([A-D])$/, (count, final = '') => `move ${directions[final]} by ${count || 1}`],
  [/^O([A-D])$/, (final = '') => `the ${directions[final]} arrow key, in application mode`],
  [/^\[3J$/, 'erase the scrollback'],
  [/^\[2J$/, 'erase the screen'],
  [/^\[[01]?J$/, 'erase part of the screen'],
  [/^\[[0-2]?K$/, 'erase in the line'],
  [/^\[3g$/, 'clear all tab stops'],
  [/^\[([0-6]?) q$/, (shape) => `make the cursor ${cursorShapes[Number(shape)]}`],
  [/^\[<\d*u$/, 'drop pushed kitty keyboard flags'],
  [/^\[=0(?:;1)?u$/, 'switch off the kitty keyboard protocol'],
  [/^\[[>=][\d;]+u$/, 'switch on the kitty keyboard protocol'],
  [/^\[>4(?:;(\d))?m$/, (level) => `switch ${Number(level) ? 'on' : 'off'} modifyOtherKeys`],
  [/^\[6n$/, 'ask where the cursor is'],
  [/^\[0?c$/, 'ask what kind of terminal this is (DA1)'],
  [/^\[\??\d+\$p$/, 'ask whether a mode is on (DECRQM)'],
  [/^\[([IO])$/, (final) => `a report that the window ${final === 'I' ? 'gained' : 'lost'} focus`],
  [/^\[20([01])~$/, (digit) => `the ${digit === '0' ? 'start' : 'end'} of a bracketed paste`],
  [/^\[<[\d;]+[Mm]$|^\[M...$/s, 'a mouse report'],
  [/^\[[\d;:]+u$/, 'a key in the kitty keyboard protocol'],
  [/^\[27;[\d;]+~$/, 'a key under modifyOtherKeys'],
  [/^\][012];/, 'set the window title'],
  [/^\]8;;[\x07\x1b]/, 'end a hyperlink'],
  [/^\]8;/, 'begin a hyperlink'],
  [/^\](?:104|R)/, 'reset the palette'],
  [/^\]11([012])/, (digit) => `reset the ${['text', 'background', 'cursor'][Number(digit)]} colour`],
  [/^\](?:4|1[012]);/, 'set or ask for a colour'],
];

/** What one control character or escape sequence does, if that is known. */
function meaningOf(token: Bytes): string | undefined {
  if (token.length === 1) return controlNames[token];
  for (const [pattern, meaning] of meanings) {
    const match = pattern.exec(token.slice(1));
    if (match) return typeof meaning === 'string' ? meaning : meaning(...match.slice(1));
  }
  return undefined;
}

interface Annotated {
  readonly bytes: Bytes;
  readonly meaning: string;
}

/** Cuts bytes into sequences, runs of text and runs of padding, each with its meaning. */
export function annotate(bytes: Bytes): Annotated[] {
  const parts: Annotated[] = [];
  for (const token of split(bytes)) {
    const meaning = meaningOf(token) ?? (/^[ -~]$/.test(token) ? 'text' : "a command in this terminal's own language");
    const last = parts.at(-1);
    if (last?.meaning === meaning && token.length === 1)
      parts[parts.length - 1] = { bytes: last.bytes + token, meaning };
    else parts.push({ bytes: token, meaning });
  }
  return parts;
}

/** One sentence for a whole string, which names each effect once. */
export function summarize(bytes: Bytes): string {
  // A save and restore of the cursor round something is only wrapping.
  const parts = annotate(bytes.replace(/\x1b7(.+?)\x1b8/gs, '$1'));
  return [...new Set(parts.map((part) => part.meaning))].join('; ');
}
