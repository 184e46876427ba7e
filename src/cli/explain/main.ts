// `--explain`: works out what it has been given, and hands it on. A bundle of its own, for its long texts.
import { fstatSync } from 'node:fs';
import { type Bytes, ESC, toBuffer, toBytes } from '../../engine/base/bytes.ts';
import { attempt } from '../../engine/base/errors.ts';
import { devicePath, observeLine } from '../../engine/tty/terminal.ts';
import { complain, exitStatus, runAndLeave } from '../../process/failure.ts';
import { blank, printJson, printRows, type Row } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { readStty } from '../../teaching/explain/stty-output.ts';
import type { Topic } from '../../teaching/explain/topic.ts';
import { explainWord, similarWords } from '../../teaching/explain/topics.ts';
import type { Arguments } from '../arguments.ts';
import { makeWayForReport, openSubject } from '../subject.ts';
import { explainCapture } from './capture.ts';
import { readChunks } from './read-input.ts';
import { explainSettings } from './settings.ts';

const systems = { linux: 'Linux', darwin: 'macOS', freebsd: 'FreeBSD', openbsd: 'OpenBSD' };

/** Anything longer is a capture, and is not held in memory. */
const longestPaste = 16384;
const mostTopics = 100;

const topicRows = ({ name, kind, parts }: Topic): Row[] => [
  { label: name, tone: 'heading', text: ` - ${kind}` },
  ...parts.map(([label, text, command]): Row => ({ label: `  ${label.padEnd(15)}`, tone: 'accent', text, command })),
];

function printTopics({ given }: Arguments, topics: readonly Topic[]): number {
  const plain = ({ parts, ...topic }: Topic): object => ({
    ...topic,
    parts: parts.map(([label, text, command = null]) => ({ label, text, command })),
  });
  if (given.has('json')) printJson(STDOUT, { kind: 'topics', topics: topics.map(plain) });
  else printRows(STDOUT, topics.flatMap((topic) => [blank, ...topicRows(topic)]).slice(1));
  return exitStatus.done;
}

/** The topics of a text, or the first of its words that has none. */
function topicsOf(text: Bytes): Topic[] | Bytes {
  // `erase = ^H` and `-echo icanon` are several words; a sequence, a mapping or `line editor` may have spaces in it.
  const whole = explainWord(text, process.env);
  if (whole.length > 0) return whole.slice(0, mostTopics);
  const words = text.split(/[ \t\r\n]+/).filter((word) => word && word !== '=');
  const topics = words.slice(0, mostTopics).map((word) => explainWord(word, process.env));
  return words[topics.findIndex(({ length }) => length === 0)] ?? (topics.length > 0 ? topics.flat() : text);
}

function refuse({ name }: Arguments, word: Bytes): number {
  const near = similarWords(word);
  const advice =
    near.length > 0
      ? `the nearest words are: ${near.join(', ')}`
      : 'try a word of stty -a, a capability, a sequence, or garbage from a prompt';
  complain(name, `nothing is known as "${word.slice(0, 60)}"; ${advice}`);
  return exitStatus.faults;
}

/** A paste without what editors and mail add: a byte-order mark, UTF-16 and no-break spaces. */
function cleaned(bytes: Bytes): Bytes {
  const [isLittle, isBig] = [/^\xff\xfe|^(?:[ -~]\0){4}/.test(bytes), /^\xfe\xff|^(?:\0[ -~]){4}/.test(bytes)];
  const units = toBuffer(bytes.slice(0, bytes.length & ~1));
  const text = isLittle || isBig ? toBytes((isBig ? units.swap16() : units).toString('utf16le')) : bytes;
  return text.replace(/^(?:\xef\xbb\xbf)+/, '').replaceAll('\xc2\xa0', ' ');
}

function explainPastedStty(args: Arguments, text: Bytes): boolean {
  // A prompt may be coloured. A log with more sequences than that is a capture, whatever was run in it.
  const parts = text.split(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*\x07)/);
  const line = parts.length < 24 ? readStty(parts.join('')) : undefined;
  if (line) explainSettings(args, `Settings from ${systems[line.termios.platform]}`, line, false);
  return line !== undefined;
}

/** Undefined if there is nothing in it. */
function explainInput(args: Arguments): number | undefined {
  const chunks = readChunks(args.name);
  let start = '';
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    start += next.value;
    if (start.length > longestPaste) return explainCapture(args, start, chunks);
  }
  const text = cleaned(start).replace(/^[ \r\n]+|[ \r\n]+$/g, '');
  if (!text) return undefined;
  if (explainPastedStty(args, text)) return exitStatus.done;
  const topics = text.includes(ESC) || /[\x0e\x0f]/.test(text) ? undefined : topicsOf(text);
  if (Array.isArray(topics)) return printTopics(args, topics);
  return topics === undefined || text.includes('\n') ? explainCapture(args, start, chunks) : refuse(args, topics);
}

function hasInput(): boolean {
  const stats = attempt(() => fstatSync(0));
  return stats !== undefined && (stats.isFile() || stats.isFIFO() || stats.isSocket());
}

async function explain(args: Arguments): Promise<number> {
  const text = cleaned(args.given.get('explain') || args.operands.join(' '));
  if (text) {
    if (explainPastedStty(args, text)) return exitStatus.done;
    const topics = topicsOf(text);
    return Array.isArray(topics) ? printTopics(args, topics) : refuse(args, topics);
  }
  const status = hasInput() && !args.given.has('tty') ? explainInput(args) : undefined;
  if (status !== undefined) return status;
  const terminal = await openSubject(args);
  const line = observeLine(terminal);
  const restarted = makeWayForReport(terminal);
  if (!args.given.has('json')) printRows(STDOUT, restarted);
  explainSettings(
    args,
    `${devicePath(terminal.fd) ?? 'This terminal'}: ${line.isPseudo ? 'a pseudo-terminal' : 'a serial line or console'}`,
    line,
    true,
  );
  return exitStatus.done;
}

export const main = (args: Arguments): Promise<never> => runAndLeave(args.name, () => explain(args));
