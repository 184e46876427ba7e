// Text that --explain does not understand. The terminal may still have something to show.
import { statSync } from 'node:fs';
import { type Bytes, toBuffer, toText } from '../../engine/base/bytes.ts';
import { attempt } from '../../engine/base/errors.ts';
import { visible } from '../../engine/base/notation.ts';
import { quote } from '../../engine/base/shell.ts';
import { complain, exitStatus } from '../../process/failure.ts';
import type { Row } from '../../report/lay-out.ts';
import { printRows } from '../../report/print.ts';
import { STDERR, STDOUT } from '../../report/say.ts';
import { similarWords } from '../../teaching/explain/topics.ts';
import { searchSymptoms } from '../../teaching/symptoms/search.ts';
import type { Symptom } from '../../teaching/symptoms/symptom.ts';
import { otherFaultsTopic } from '../../teaching/symptoms/topics.ts';
import type { Arguments } from '../arguments.ts';
import { printTopicsAsJson } from './answer.ts';
import { checkUpFor } from './look.ts';
import { askingFor, faultRows } from './trouble-rows.ts';

const USUAL_ADVICE =
  'if it is about a terminal, give the exact message or the garbage that you see, or run tset --doctor --all';

/** Advice for text that is a file's name or a mistyped word, and so was not meant to describe a trouble. */
function adviceOnMistake(text: Bytes): string | undefined {
  if (attempt(() => statSync(toBuffer(text)).isFile())) return `to read that file: tset --explain < ${quote(text)}`;
  const near = similarWords(text);
  return near.length > 0 ? `the nearest words are: ${near.join(', ')}` : undefined;
}

/** Text about terminals that names no known trouble may still be about one of these. */
function nearestRows(ranked: readonly Symptom[]): Row[] {
  if (ranked.length === 0) return [];
  const commands = ranked.slice(0, 3).map(askingFor);
  return [{ text: 'These troubles share some of your words:', command: commands.join('\n') }];
}

export async function answerUnknown(args: Arguments, text: Bytes): Promise<number> {
  const quoted = `"${text.replace(/\s+/g, ' ').slice(0, 60)}"`;
  const advice = adviceOnMistake(text);
  if (advice) {
    complain(args.name, `nothing is known as ${quoted}; ${advice}`);
    return exitStatus.faults;
  }

  const { fit, ranked } = searchSymptoms(toText(text));
  const look = await checkUpFor(args, []);
  const found = look && otherFaultsTopic(undefined, look);
  if (!look || !found) {
    complain(args.name, `nothing is known as ${quoted}; ${USUAL_ADVICE}`);
    if (look) printRows(STDERR, look.remarks);
    if (fit === 'none') printRows(STDERR, nearestRows(ranked));
    return exitStatus.faults;
  }

  // The terminal has a fault. That is taken for the answer, unless the text is about something else altogether.
  const isOffTopic = fit === 'off-topic';
  const remark = isOffTopic ? [{ text: `Nothing is known as ${visible(quoted)}.` }] : [];
  if (args.given.has('json')) printTopicsAsJson([found]);
  else printRows(STDOUT, faultRows(look, remark, args.given.has('verbose')), look.state);
  return isOffTopic ? exitStatus.faults : exitStatus.done;
}
