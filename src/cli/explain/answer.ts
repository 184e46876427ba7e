// Prints an answer, with what this terminal shows of it.
import { attempt } from '../../engine/base/errors.ts';
import { layerOf } from '../../engine/faults/table.ts';
import { sharesTerminal } from '../../engine/guard/job.ts';
import { observe } from '../../engine/observe.ts';
import { askingForAdvice, type State } from '../../engine/state/state.ts';
import { isInBackground } from '../../engine/tty/channel.ts';
import { findTerminal } from '../../engine/tty/terminal.ts';
import { exitStatus } from '../../process/failure.ts';
import { blank, printJson, printRows, type Row } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { topicRows } from '../../report/topic-rows.ts';
import type { Answer } from '../../teaching/answer.ts';
import type { Topic } from '../../teaching/explain/topic.ts';
import { checksOf, herePart, symptomTopic } from '../../teaching/symptoms/answer.ts';
import { faultNamed, faultsOf, titleOf } from '../../teaching/symptoms/catalogue.ts';
import type { Arguments } from '../arguments.ts';
import { lostKeyRows } from '../finding-rows.ts';
import { makeWayForReport, openSubject } from '../subject.ts';

const needsAsking = (id: string): boolean =>
  id === 'wrong-size' || ['emulator', 'environment'].includes(layerOf(faultNamed(id)));

/** Looks for these faults, if there is a terminal. The emulator is asked only if it must be, and nobody else may be reading. */
async function lookFor(ids: readonly string[], args: Arguments): Promise<{ state?: State; remarks: Row[] }> {
  const terminal =
    ids.length === 0 ? undefined : args.given.has('tty') ? await openSubject(args) : attempt(findTerminal);
  if (!terminal || (terminal.isOwn && isInBackground(terminal.fd))) return { remarks: [] };
  const observed = await observe(terminal, {
    env: process.env,
    ask: ids.some(needsAsking) && !sharesTerminal(),
    isThorough: ids.includes('alt-types-accents'),
    advises: ids.some((id) => faultNamed(id).isAdvice || layerOf(faultNamed(id)) === 'environment'),
  });
  const state = askingForAdvice(observed);
  return { state, remarks: [...makeWayForReport(terminal), ...lostKeyRows(state.typeAhead.lost)] };
}

const plain = ({ parts, fault: _, ...topic }: Topic): object => ({
  ...topic,
  parts: parts.map(([label, text, command = null]) => ({ label, text, command })),
});

export async function printAnswer(
  args: Arguments,
  { topics, symptom, isGuess, otherMeanings = [], others }: Answer,
): Promise<number> {
  const ids = [...topics.flatMap(({ fault }) => fault ?? []), ...(symptom ? faultsOf(symptom) : [])];
  const { state, remarks } = await lookFor(ids, args);
  const all = [
    ...topics.map((topic) =>
      state && topic.fault ? { ...topic, parts: [...topic.parts, herePart(checksOf([topic.fault], state))] } : topic,
    ),
    ...(symptom ? [{ ...symptomTopic(symptom, state), ...(isGuess && { kind: 'perhaps your trouble' }) }] : []),
    ...otherMeanings,
  ];
  if (args.given.has('json')) {
    const named = others.map((other) => ({ id: other.id, name: titleOf(other) }));
    printJson(STDOUT, { kind: 'topics', topics: all.map(plain), others: named });
    return exitStatus.done;
  }
  const alternatives: Row[] = [
    blank,
    { text: 'If that is not it, give --explain one of these names:' },
    ...others.map((other): Row => ({ label: `  ${other.id.padEnd(24)} `, tone: 'accent', text: titleOf(other) })),
  ];
  const rows = all.flatMap((topic) => [blank, ...topicRows(topic)]).slice(1);
  printRows(
    STDOUT,
    [...rows, ...(others.length > 0 ? alternatives : []), ...remarks],
    state?.isOwn ? state : undefined,
  );
  return exitStatus.done;
}
