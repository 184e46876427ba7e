// The replies that tell something, after xterm's "Control Sequences". Nothing in them is trusted.
import type { Bytes } from '../base/bytes.ts';
import { type PatternTable, readByTable } from '../base/pattern-table.ts';
import type { Colour, Reports } from './answers.ts';

function parseColour(parts: string): Colour {
  const [red = 0, green = 0, blue = 0] = parts
    .split('/')
    .map((part) => Number.parseInt(part, 16) / (16 ** part.length - 1));
  return [red, green, blue];
}

/** Each reply, without its leading ESC, and what it tells. */
const replies: PatternTable<Partial<Reports>> = [
  // 0 is the reply about a mode that the terminal does not know.
  [/^\[(\??\d{1,5});([0-4])\$y$/, (mode, value) => (value === '0' ? {} : { modes: { [mode]: Number(value) } })],
  [/^\[>([\d;]{0,32})c$/, (secondaryAttributes) => ({ secondaryAttributes })],
  [/^\[8;(\d{1,4});(\d{1,4})t$/, (first, second) => ({ textArea: [Number(first), Number(second)] })],
  [/^\[\?(\d{1,5})u$/, (flags) => ({ kittyFlags: Number(flags) })],
  [/^\[>4;?(\d?)m$/, (level) => ({ modifyOtherKeys: Number(level) })],
  [/^P>\|([ -~]{1,64})/, (identity) => ({ identity })],
  [/^P1\$r([\d;:]{0,128})m/, (attributes) => ({ attributes })],
  [/^P1\$r(\d) q/, (shape) => ({ cursorShape: Number(shape) })],
  [/^P1\$r(6\d)(?:;\d)?"p/, (level) => ({ level: Number(level) })],
  [/^P1\$r(\d)\$}/, (display) => ({ activeDisplay: Number(display) })],
  [/^P1\$r(\d{1,4});(\d{1,4})r/, (top, bottom) => ({ region: [Number(top), Number(bottom)] })],
  [
    /^P1\$u(?:[^;]*;){6}(\d);(\d);[^;]*;([ -~]{4,12})/,
    (shifted, upper, designations) => ({ charsets: { shifted: Number(shifted), upper: Number(upper), designations } }),
  ],
  [
    /^\](1[0-2]|4;\d\d?);rgba?:([\da-f]{1,4}\/[\da-f]{1,4}\/[\da-f]{1,4})/i,
    (slot, parts) => ({ colours: { [slot]: parseColour(parts) } }),
  ],
  // A setting that was refused, or that came in a form which is not understood.
  [/^P[01]\$r/, () => ({})],
];

/** Adds what a sequence tells to the reports, and returns whether it was a reply. */
export function record(reports: Reports, sequence: Bytes): boolean {
  const told = readByTable(replies, sequence.slice(1));
  if (!told) return false;
  const { modes, colours, ...others } = told;
  Object.assign(reports.modes, modes);
  Object.assign(reports.colours, colours);
  Object.assign(reports, others);
  return true;
}
