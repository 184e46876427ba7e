// `--explain`: works out what it has been given, and hands it on. A bundle of its own, for its long texts.
import { fstatSync, statSync } from 'node:fs';
import { type Bytes, ESC, toBuffer, toBytes } from '../../engine/base/bytes.ts';
import { attempt } from '../../engine/base/errors.ts';
import { quote } from '../../engine/base/shell.ts';
import { devicePath, observeLine } from '../../engine/tty/terminal.ts';
import { complain, exitStatus, runAndLeave } from '../../process/failure.ts';
import { printRows } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { answer } from '../../teaching/answer.ts';
import { isCast, outputOfCast } from '../../teaching/explain/capture/cast.ts';
import { readStty } from '../../teaching/explain/stty-output.ts';
import { similarWords } from '../../teaching/explain/topics.ts';
import type { Arguments } from '../arguments.ts';
import { makeWayForReport, openSubject } from '../subject.ts';
import { printAnswer } from './answer.ts';
import { explainCapture } from './capture.ts';
import { readChunks } from './read-input.ts';
import { explainSettings } from './settings.ts';

const systems = { linux: 'Linux', darwin: 'macOS', freebsd: 'FreeBSD', openbsd: 'OpenBSD' };

/** Anything longer is a capture, and is not held in memory. */
const longestPaste = 16384;
/** Plain text of more lines is a log, and it is an answer that this leaves nothing on. */
const longestMessage = 3;

function adviceOn(text: Bytes): string {
  if (attempt(() => statSync(toBuffer(text)).isFile())) return `to read that file: tset --explain < ${quote(text)}`;
  const near = similarWords(text);
  if (near.length > 0) return `the nearest words are: ${near.join(', ')}`;
  return 'if it is about a terminal, give the exact message or the garbage that you see, or run tset --doctor --all';
}

function refuse({ name }: Arguments, text: Bytes): number {
  complain(name, `nothing is known as "${text.replace(/\s+/g, ' ').slice(0, 60)}"; ${adviceOn(text)}`);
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
async function explainInput(args: Arguments): Promise<number | undefined> {
  const chunks = readChunks(args.name);
  let start = '';
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    start += next.value;
    if (isCast(start)) return explainCapture(args, '', outputOfCast(start, chunks));
    if (start.length > longestPaste) return explainCapture(args, start, chunks);
  }
  const text = cleaned(start).replace(/^[ \r\n]+|[ \r\n]+$/g, '');
  if (!text) return undefined;
  if (explainPastedStty(args, text)) return exitStatus.done;
  if (text.includes(ESC) || /[\x0e\x0f]/.test(text)) return explainCapture(args, start, chunks);
  const found = answer(text, process.env);
  if (found) return printAnswer(args, found);
  return text.split('\n').length > longestMessage ? explainCapture(args, start, chunks) : refuse(args, text);
}

function hasInput(): boolean {
  const stats = attempt(() => fstatSync(0));
  return stats !== undefined && (stats.isFile() || stats.isFIFO() || stats.isSocket());
}

async function explain(args: Arguments): Promise<number> {
  const text = cleaned(args.given.get('explain') || args.operands.join(' '));
  if (text) {
    if (explainPastedStty(args, text)) return exitStatus.done;
    const found = answer(text, process.env);
    return found ? printAnswer(args, found) : refuse(args, text);
  }
  const status = hasInput() && !args.given.has('tty') ? await explainInput(args) : undefined;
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
