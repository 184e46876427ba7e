// `--explain`: works out what it has been given, and hands it on. A bundle of its own, for its long texts.
import { fstatSync } from 'node:fs';
import { type Bytes, toBuffer, toBytes } from '../../engine/base/bytes.ts';
import { attempt } from '../../engine/base/errors.ts';
import { observeLine } from '../../engine/tty/terminal.ts';
import { exitStatus } from '../../process/failure.ts';
import { type Answer, answer, asMessage, longestDescription, ofSymptom, withoutColour } from '../../teaching/answer.ts';
import { isCast, outputOfCast } from '../../teaching/explain/capture/cast.ts';
import { readSttyChange } from '../../teaching/explain/stty-change.ts';
import { readStty } from '../../teaching/explain/stty-output.ts';
import { symptomNamed } from '../../teaching/symptoms/catalogue.ts';
import type { Arguments } from '../arguments.ts';
import { runCommand } from '../command.ts';
import { makeWayForReport, openSubject } from '../subject.ts';
import { printAnswer } from './answer.ts';
import { explainCapture } from './capture.ts';
import { readChunks } from './read-input.ts';
import { explainChange, explainLiveSettings, explainPastedSettings } from './settings.ts';
import { answerUnknown } from './unknown.ts';

/** Anything longer is a log or a capture. */
const longestPaste = 16384;
/** Anything longer is streamed as a capture, and not held in memory. */
const longestLog = 1 << 18;
/**
 * A prompt may be coloured. Text with more sequences than this, apart from colours, is a capture, whatever was run in
 * it.
 */
const mostSequencesInPaste = 24;

const hasSequences = (text: Bytes): boolean => /[\x1b\x0e\x0f]/.test(text);

/** A sequence that is cut off at the end does not count. */
const drawsMoreThanColour = (text: Bytes): boolean => /\x1b(?!\[[\d;:]*(?:[mK]|$)|$)|[\x0e\x0f]/.test(text);

/** A paste without what editors and mail add: a byte-order mark, UTF-16 and no-break spaces. */
function cleaned(bytes: Bytes): Bytes {
  const isLittleEndian = /^\xff\xfe|^(?:[ -~]\0){4}/.test(bytes);
  const isBigEndian = /^\xfe\xff|^(?:\0[ -~]){4}/.test(bytes);
  const units = toBuffer(bytes.slice(0, bytes.length & ~1));
  if (isBigEndian) units.swap16();
  const text = isLittleEndian || isBigEndian ? toBytes(units.toString('utf16le')) : bytes;
  return text.replace(/^(?:\xef\xbb\xbf)+/, '').replaceAll('\xc2\xa0', ' ');
}

/** False if the text is not stty's. */
function explainStty(args: Arguments, pasted: Bytes): boolean {
  const parts = withoutColour(pasted).split(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*\x07)/);
  if (parts.length > mostSequencesInPaste) return false;
  const text = parts.join('');
  const change = readSttyChange(text);
  const line = change ? undefined : readStty(text);
  if (change) explainChange(args, change);
  if (line) explainPastedSettings(args, line);
  return Boolean(change ?? line);
}

/** Plain text whose lines all end so came from Windows, or through ssh -t. */
function asReturns(input: Bytes): Answer | undefined {
  const hasReturns = input.includes('\r\n') && !/(?:^|[^\r])\n|\x1b/.test(input);
  return hasReturns ? ofSymptom(symptomNamed('crlf')) : undefined;
}

/** For input that has been read to its end. */
async function explainText(args: Arguments, input: Bytes, text: Bytes): Promise<number> {
  const isPaste = input.length <= longestPaste;
  if (isPaste && explainStty(args, text)) return exitStatus.done;
  if (drawsMoreThanColour(text)) return explainCapture(args, input, []);
  const found = isPaste && !hasSequences(text) ? answer(text, process.env) : asMessage(text);
  const known = found ?? asReturns(input);
  if (known) return printAnswer(args, known);
  const isDescription = isPaste && !hasSequences(text) && text.split('\n').length <= longestDescription;
  return isDescription ? answerUnknown(args, text) : explainCapture(args, input, []);
}

/** Undefined if there is nothing in it. */
async function explainInput(args: Arguments): Promise<number | undefined> {
  const chunks = readChunks(args.name);
  let input = '';
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    input += next.value;
    if (isCast(input)) return explainCapture(args, '', outputOfCast(input, chunks));
    if (input.length > (drawsMoreThanColour(input) ? longestPaste : longestLog))
      return explainCapture(args, input, chunks);
  }
  const text = cleaned(input)
    .replace(/^[ \r\n]+/, '')
    .replace(/(?<![ \r\n])[ \r\n]+$/, '');
  return text ? explainText(args, input, text) : undefined;
}

function hasInput(): boolean {
  const stats = attempt(() => fstatSync(0));
  return stats !== undefined && (stats.isFile() || stats.isFIFO() || stats.isSocket());
}

async function explain(args: Arguments): Promise<number> {
  const text = cleaned([args.given.get('explain'), ...args.operands].filter(Boolean).join(' '));
  if (text) {
    if (explainStty(args, text)) return exitStatus.done;
    if (isCast(text)) return explainCapture(args, '', outputOfCast(text, []));
    const found = answer(text, process.env);
    return found ? printAnswer(args, found) : answerUnknown(args, text);
  }
  const status = hasInput() && !args.given.has('tty') ? await explainInput(args) : undefined;
  if (status !== undefined) return status;
  const terminal = await openSubject(args);
  const line = observeLine(terminal);
  explainLiveSettings(args, terminal, line, makeWayForReport(terminal));
  return exitStatus.done;
}

export const main = (): Promise<never> => runCommand(explain);
