// Explains a capture as it streams by: a line for each sequence, and then what it leaves switched on.
import type { Bytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { quote } from '../../engine/base/shell.ts';
import { exitStatus } from '../../process/failure.ts';
import { blank, bullet, heading, nextStep, type Row } from '../../report/lay-out.ts';
import { printRows, printText } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { plural } from '../../report/words.ts';
import { asMessage } from '../../teaching/answer.ts';
import { type Leftover, Leftovers, type Switch, switchesOf } from '../../teaching/explain/capture/leftovers.ts';
import { Scanner } from '../../teaching/explain/capture/scanner.ts';
import { readingsOf } from '../../teaching/explain/sequence-topics.ts';
import { titleOf } from '../../teaching/symptoms/catalogue.ts';
import type { Symptom } from '../../teaching/symptoms/symptom.ts';
import type { Arguments } from '../arguments.ts';

interface Explained {
  /** All of its line but the offset. */
  readonly line: string;
  readonly isKnown: boolean;
  readonly switches: readonly Switch[];
}

/** How the lines are written. Every byte of them is printable ASCII. */
interface Format {
  sequence(shown: string, name: string, meaning: string): string;
  text(start: Bytes, length: number): string;
  line(offset: number, rest: string): string;
}

const shownLength = 48;
/** So much of the end is searched for a message. */
const endLength = 16384;
const mostRemembered = 20_000;

const plainFormat: Format = {
  sequence: (shown, name, meaning) =>
    `${(shown.length > shownLength ? `${shown.slice(0, shownLength)}...` : shown).padEnd(16)} ${meaning}${name && ` (${name})`}`,
  text: (start, length) =>
    `"${visible(start.slice(0, shownLength))}${length > shownLength ? `..." (${length} bytes)` : '"'}`,
  line: (offset, rest) => `${String(offset).padStart(7)}  ${rest}\n`,
};

function jsonFormat(): Format {
  let separator = ' ';
  return {
    sequence: (shown, name, meaning) => JSON.stringify({ bytes: shown, name: name || null, meaning }).slice(1),
    text: (start, length) => `"text":${JSON.stringify(visible(start.slice(0, shownLength)))},"length":${length}}`,
    line(offset, rest): string {
      const line = `${separator}{"offset":${offset},${rest}\n`;
      separator = ',';
      return line;
    },
  };
}

/** Only what was understood can be called harmless. */
function verdictOn(count: number, unknown: number, left: readonly Leftover[]): string {
  if (count === 0) return 'This was not understood: it has no escape sequence, and is nothing else that is known.';
  const counted = `${plural(count, 'sequence')}${unknown > 0 ? `, ${unknown} unknown` : ''}.`;
  if (left.length > 0) return `${counted} It leaves:`;
  return unknown > 0
    ? `${counted} What the unknown ones leave cannot be told.`
    : `${counted} It leaves nothing switched on.`;
}

function stepFor(count: number, left: readonly Leftover[], message: Symptom | undefined): Row[] {
  const needsAll = left.some(({ fault }) => /colours|shape/.test(fault));
  if (left.length > 0)
    return nextStep('In a terminal that was sent this, type:', `tset --fix${needsAll ? ' --all' : ''}`);
  if (message) return nextStep('To read about that message:', `tset --explain ${quote(titleOf(message))}`);
  return count === 0 ? nextStep('Give only the line that puzzles you:', "tset --explain 'THAT LINE'") : [];
}

function summaryRows(count: number, unknown: number, left: readonly Leftover[], message: Symptom | undefined): Row[] {
  const verdict = count === 0 && message ? [] : [heading(verdictOn(count, unknown, left))];
  return [
    blank,
    ...verdict,
    ...left.map(({ what, offset, line }) => bullet('  ', `${what}, from line ${line}, byte ${offset}`)),
    ...(message ? [{ text: `Near its end is a known message: ${titleOf(message)}.` }] : []),
    ...stepFor(count, left, message),
  ];
}

export function explainCapture({ given }: Arguments, start: Bytes, rest: Iterable<Bytes>): number {
  const format = given.has('json') ? jsonFormat() : plainFormat;
  const remembered = new Map<Bytes, Explained>();
  const leftovers = new Leftovers();
  let output = given.has('json') ? '{"kind":"capture","parts":[\n' : '';
  let count = 0;
  let unknown = 0;

  function explain(bytes: Bytes, isCut: boolean): Explained {
    const { effect, inputWords } = isCut ? {} : readingsOf(bytes);
    const meaning = isCut
      ? 'a sequence that is cut off'
      : [effect?.words, inputWords && `from a terminal: ${inputWords}`].filter(Boolean).join('; or, ');
    const isOpenString = isCut && /^\x1b[P\]_^X]/.test(bytes);
    const switches = isOpenString
      ? [{ key: 'string', fault: 'open-string', what: 'a control string with no end' }]
      : switchesOf(bytes);
    const explained = {
      line: format.sequence(visible(bytes), effect?.name ?? '', meaning || 'unknown'),
      isKnown: meaning !== '',
      switches,
    };
    if (remembered.size >= mostRemembered) remembered.clear();
    // A copy, because a slice would keep the whole chunk that it came from in memory.
    remembered.set(Buffer.from(bytes, 'latin1').toString('latin1'), explained);
    return explained;
  }

  const scanner = new Scanner({
    text(text, offset, length): void {
      output += format.line(offset, format.text(text, length));
    },
    sequence(bytes, offset, line, isCut): void {
      const explained = (!isCut && remembered.get(bytes)) || explain(bytes, isCut);
      output += format.line(offset, explained.line);
      for (const change of explained.switches) leftovers.take(change, offset, line);
      count++;
      if (!explained.isKnown) unknown++;
    },
  });
  function flush(): void {
    if (output) printText(STDOUT, output);
    output = '';
  }

  let end = '';
  for (const chunks of [start.match(/.{1,65536}/gs) ?? [], rest]) {
    for (const chunk of chunks) {
      scanner.push(chunk);
      flush();
      end = (end + chunk.slice(-endLength)).slice(-endLength);
    }
  }
  scanner.end();
  const leaves = leftovers.list();
  if (given.has('json')) output += `],${JSON.stringify({ sequences: count, unknown, leaves }).slice(1)}\n`;
  flush();
  if (!given.has('json')) printRows(STDOUT, summaryRows(count, unknown, leaves, asMessage(end)?.trouble?.symptom));
  return exitStatus.done;
}
