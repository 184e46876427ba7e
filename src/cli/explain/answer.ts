// Prints an answer, with what this terminal shows of it.
import { toText } from '../../engine/base/bytes.ts';
import { checkOf } from '../../engine/faults/diagnose.ts';
import { exitStatus } from '../../process/failure.ts';
import { blank, type Row } from '../../report/lay-out.ts';
import { printJson, printRows } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { topicRows } from '../../report/topic-rows.ts';
import type { Answer, Trouble } from '../../teaching/answer.ts';
import type { Topic } from '../../teaching/explain/topic.ts';
import { titleOf } from '../../teaching/symptoms/catalogue.ts';
import { otherFaultsTopic, symptomTopic } from '../../teaching/symptoms/topics.ts';
import type { Arguments } from '../arguments.ts';
import { checkUpFor, glance, type Look } from './look.ts';
import { troubleRows } from './trouble-rows.ts';

/** These fields are public. */
const topicAsJson = ({ id, name, kind, parts }: Topic): object => ({
  id,
  name: toText(name),
  kind,
  parts: parts.map(([label, text, command]) => ({
    label: toText(label),
    text,
    command: command === undefined ? null : toText(command),
  })),
});

export function printTopicsAsJson(topics: readonly Topic[], trouble?: Trouble): void {
  printJson(STDOUT, {
    kind: 'topics',
    topics: topics.map(topicAsJson),
    others: trouble?.runnersUp.map((other) => ({ id: other.id, name: titleOf(other) })) ?? [],
  });
}

/** If a topic is about a fault, this adds whether the terminal has that fault now, unless it could not be checked. */
function withHere(topic: Topic, look?: Look): Topic {
  const check = topic.fault && look ? checkOf(topic.fault, look.state) : undefined;
  if (!check || check.status === 'unchecked') return topic;
  const text =
    check.status === 'healthy' ? 'This terminal does not have it now.' : `This terminal has it now: ${check.detail}.`;
  return { ...topic, parts: [['Here', text], ...topic.parts] };
}

function troubleTopics({ symptom, isClear }: Trouble, look?: Look): Topic[] {
  const others = look && otherFaultsTopic(symptom, look);
  const topic = symptomTopic(symptom, look);
  return [...(others ? [others] : []), isClear ? topic : { ...topic, kind: 'perhaps your trouble' }];
}

/** Only a described trouble gets the check-up. A word, a sequence or a paste asks the emulator nothing. */
function lookFor(args: Arguments, { topics, trouble }: Answer): Promise<Look | undefined> | undefined {
  if (trouble && topics.length === 0) return checkUpFor(args, [trouble.symptom, ...trouble.runnersUp]);
  return trouble || topics.some(({ fault }) => fault) ? glance(args) : undefined;
}

function asTopics({ topics, trouble, otherMeanings = [] }: Answer, look?: Look): Topic[] {
  const ofTrouble = trouble ? troubleTopics(trouble, look) : [];
  return [...topics.map((topic) => withHere(topic, look)), ...ofTrouble, ...otherMeanings];
}

function asRows({ topics, trouble, otherMeanings = [] }: Answer, look: Look | undefined, isVerbose: boolean): Row[] {
  if (trouble && topics.length === 0) {
    const meanings = otherMeanings.flatMap((topic) => [...topicRows(topic), blank]);
    return [...meanings, ...troubleRows(trouble, look, isVerbose)];
  }

  const all = topics.map((topic) => withHere(topic, look));
  if (trouble) all.push(symptomTopic(trouble.symptom, look));
  const rows = all.flatMap((topic) => [blank, ...topicRows(topic)]).slice(1);
  return [...rows, ...(look?.remarks ?? [])];
}

export async function printAnswer(args: Arguments, answer: Answer): Promise<number> {
  const look = await lookFor(args, answer);
  if (args.given.has('json')) printTopicsAsJson(asTopics(answer, look), answer.trouble);
  else printRows(STDOUT, asRows(answer, look, args.given.has('verbose')), look?.state);
  return exitStatus.done;
}
