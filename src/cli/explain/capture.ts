// Explains a capture as it streams by: a line for each sequence, and then what it leaves switched on.
import type { Bytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { exitStatus } from '../../process/failure.ts';
import { plural } from '../../report/change-rows.ts';
import { blank, heading, printRows, printText, type Row } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { type Leftover, Leftovers, type Switch, switchesOf } from '../../teaching/explain/capture/leftovers.ts';
import { Scanner } from '../../teaching/explain/capture/scanner.ts';
import { readingsOf } from '../../teaching/explain/sequence-topics.ts';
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

function summaryRows(count: number, unknown: number, left: readonly Leftover[]): Row[] {
  const counted = `${plural(count, 'sequence')}${unknown > 0 ? `, ${unknown} unknown` : ''}.`;
  if (left.length === 0) return [blank, { text: `${counted} It leaves nothing switched on.` }];
  return [
    blank,
    heading(`${counted} It leaves:`),
    ...left.map(
      ({ what, fault, offset, line }): Row => ({
        label: '  ',
        text: `${what} [${fault}], from line ${line}, byte ${offset}`,
      }),
    ),
    {
      text: 'In a terminal that was sent this, type:',
      command: `tset --fix${left.some(({ fault }) => /colours|shape/.test(fault)) ? ' --all' : ''}`,
    },
  ];
}

export function explainCapture({ given }: Arguments, start: Bytes, rest: Iterable<Bytes>): number {
  const format = given.has('json') ? jsonFormat() : plainFormat;
  const remembered = new Map<Bytes, Explained>();
  const leftovers = new Leftovers();
  let [output, count, unknown] = [given.has('json') ? '{"kind":"capture","parts":[\n' : '', 0, 0];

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

  scanner.push(start);
  for (const chunk of rest) {
    flush();
    scanner.push(chunk);
  }
  scanner.end();
  const leaves = leftovers.list();
  if (given.has('json')) output += `],${JSON.stringify({ sequences: count, unknown, leaves }).slice(1)}\n`;
  flush();
  if (!given.has('json')) printRows(STDOUT, summaryRows(count, unknown, leaves));
  return exitStatus.done;
}
