import { type Bytes, CSI } from '../bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import type { Answers, Colour, Geometry } from './answers.ts';
import { type Conversation, converse } from './conversation.ts';
import type { Dialect } from './dialect.ts';
import { ASK_POSITION, dcs, keepingCursor, moveTo, osc, ST } from './sequences.ts';

type Pair = readonly [number, number];

/** The replies so far. */
interface Heard {
  answers: { -readonly [Key in keyof Answers]?: Answers[Key] };
  modes: Record<string, number>;
  colours: Record<string, Colour>;
  statusCount: number;
  positions: Pair[];
  reportedSize?: Pair;
  region?: Pair;
}

interface ProbeRequest extends Pick<Conversation, 'onKeys'> {
  readonly dialect: Dialect;
  readonly modes: readonly string[];
  /** The width as far as it is known, which decides how many tab stops are tried. */
  readonly columns: number;
}

/** The six hues of the basic palette, as OSC 4 names them. */
export const hues = [1, 2, 3, 4, 5, 6].map((index) => `4;${index}`);

const mostTabs = 32;
const FAR = 9999;
const ASK_STATUS = `${CSI}5n`;

const parseColour = (parts: string): Colour => {
  const [red = 0, green = 0, blue = 0] = parts
    .split('/')
    .map((part) => Number.parseInt(part, 16) / (16 ** part.length - 1));
  return [red, green, blue];
};

/** Each reply, without its leading ESC, and what it tells. */
const replies: readonly [RegExp, (heard: Heard, first: string, second: string) => unknown][] = [
  [/^\[0n$/, (heard) => heard.statusCount++],
  [/^\[(\d{1,5});(\d{1,5})R$/, (heard, row, column) => heard.positions.push([Number(row), Number(column)])],
  [
    /^\[(\??\d{1,5});([0-4])\$y$/,
    (heard, mode, value) => value !== '0' && Object.assign(heard.modes, { [mode]: Number(value) }),
  ],
  [/^\[8;(\d{1,4});(\d{1,4})t$/, (heard, a, b) => Object.assign(heard, { reportedSize: [Number(a), Number(b)] })],
  [/^\[\?(\d{1,5})u$/, ({ answers }, flags) => Object.assign(answers, { kittyFlags: Number(flags) })],
  [/^\[>4;?(\d?)m$/, ({ answers }, level) => Object.assign(answers, { modifyOtherKeys: Number(level) })],
  [/^P>\|([ -~]{1,64})/, ({ answers }, identity) => Object.assign(answers, { identity })],
  [/^P1\$r([\d;:]{0,128})m/, ({ answers }, attributes) => Object.assign(answers, { attributes })],
  [/^P1\$r(\d) q/, ({ answers }, shape) => Object.assign(answers, { cursorShape: Number(shape) })],
  [
    /^P1\$u(?:[^;]*;){6}(\d);[^;]*;[^;]*;([ -~]{4,12})/,
    ({ answers }, shifted, designations) =>
      Object.assign(answers, { charsets: { shifted: Number(shifted), designations } }),
  ],
  [
    /^\](1[0-2]|4;\d);rgba?:([\da-f]{1,4}\/[\da-f]{1,4}\/[\da-f]{1,4})/i,
    (heard, slot, parts) => Object.assign(heard.colours, { [slot]: parseColour(parts) }),
  ],
  [
    /^P1\$r(\d{1,4});(\d{1,4})r/,
    (heard, top, bottom) => Object.assign(heard, { region: [Number(top), Number(bottom)] }),
  ],
  [/^P0\$r/, () => {}],
];

/** Moves that print nothing, each followed by a position report. They work where nothing else is answered. */
function moves({ dialect, columns }: ProbeRequest): Bytes[] {
  const far = dialect === 'xterm' ? FAR : 999;
  const tabs = Array.from({ length: Math.min(Math.ceil(columns / 8), mostTabs) }, (_, index) =>
    index === 0 ? '\r\t' : '\t',
  );
  return [moveTo(1, 1), `${CSI}${far}B`, moveTo(far, far), `${CSI}${far}A`, ...tabs];
}

function queries(request: ProbeRequest): Bytes {
  // An unterminated string swallows the first request for status, and not the one after ST.
  const opening = ASK_STATUS + ST + ASK_STATUS;
  const tour = moves(request)
    .map((move) => move + ASK_POSITION)
    .join('');
  if (request.dialect !== 'xterm') return opening + keepingCursor(tour);
  return [
    opening,
    `${CSI}>0q${CSI}18t${CSI}1$w`,
    ...request.modes.map((mode) => `${CSI}${mode}$p`),
    ...['m', 'r', ' q'].map((setting) => dcs(`$q${setting}`)),
    ...['10', '11', '12', ...hues].map((slot) => osc(`${slot};?`)),
    // Some terminals take these two for "restore cursor" and "underline".
    keepingCursor(`${CSI}?u${CSI}?4m${tour}`),
  ].join('');
}

function measure({ positions, reportedSize, region, modes }: Heard): Geometry | undefined {
  const [home, bottom, corner, top, ...tabs] = positions;
  if (!home || !bottom || !corner || !top) return undefined;
  const [lastRow, columns] = corner;
  // tmux 3.3 reports its columns before its rows.
  const reportedRows = reportedSize?.includes(columns) ? reportedSize[reportedSize[1] === columns ? 0 : 1] : undefined;
  const isConfined = modes['?6'] === 1 || home[0] > 1 || lastRow < (reportedRows ?? 0);
  const isReal = lastRow > 1 && columns > 1 && lastRow !== 999 && Math.max(lastRow, columns) < FAR;
  if (!isReal && !isConfined) return undefined;
  return {
    isConfined,
    size: isConfined ? undefined : { rows: lastRow, columns },
    // kitty's cursor does not stop at the margins, but kitty reports them.
    topMargin: region?.[0] ?? top[0],
    bottomMargin: region?.[1] ?? bottom[0],
    tabStops: tabs.map(([, column]) => column),
  };
}

/** Asks the emulator for its identity, modes and true size. Undefined if it does not answer in time. */
export async function probe(terminal: Terminal, request: ProbeRequest): Promise<Answers | undefined> {
  const heard: Heard = { answers: {}, modes: {}, colours: {}, statusCount: 0, positions: [] };
  const positionCount = moves(request).length;
  // A terminal that repeats itself must not be listened to for ever.
  let allowance = positionCount + request.modes.length + 30;
  const { isComplete, wasNudged } = await converse(terminal, {
    queries: queries(request),
    onKeys: request.onKeys,
    hear(sequence): boolean {
      for (const [pattern, record] of replies) {
        const match = pattern.exec(sequence.slice(1));
        if (!match || allowance-- <= 0) continue;
        record(heard, match[1] ?? '', match[2] ?? '');
        return true;
      }
      return false;
    },
  });
  if (!isComplete) return undefined;
  return {
    ...heard.answers,
    modes: heard.modes,
    colours: heard.colours,
    wasNudged,
    wasInString: heard.statusCount === 0 ? undefined : heard.statusCount === 1,
    // One report too many or too few, and there is no telling which is which.
    geometry: heard.positions.length === positionCount ? measure(heard) : undefined,
  };
}
