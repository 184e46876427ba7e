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

const plain = ({ id, name, kind, parts }: Topic): object => ({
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
    topics: topics.map(plain),
    others: trouble?.runnersUp.map((other) => ({ id: other.id, name: titleOf(other) })) ?? [],
  });
}

export const printReport = (rows: readonly Row[], look?: Look): void =>
  printRows(STDOUT, rows, look?.state.isOwn ? look.state : undefined);

/** Adds whether its fault is here, if that was seen either way. */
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

export async function printAnswer(args: Arguments, answer: Answer): Promise<number> {
  const { trouble, otherMeanings = [] } = answer;
  const look = await lookFor(args, answer);
  const topics = answer.topics.map((topic) => withHere(topic, look));
  if (args.given.has('json')) {
    printTopicsAsJson([...topics, ...(trouble ? troubleTopics(trouble, look) : []), ...otherMeanings], trouble);
  } else if (trouble && topics.length === 0) {
    const meanings = otherMeanings.flatMap((topic) => [...topicRows(topic), blank]);
    printReport([...meanings, ...troubleRows(trouble, look, args.given.has('verbose'))], look);
  } else {
    const all = trouble ? [...topics, symptomTopic(trouble.symptom, look)] : topics;
    printReport([...all.flatMap((topic) => [blank, ...topicRows(topic)]).slice(1), ...(look?.remarks ?? [])], look);
  }
  return exitStatus.done;
}
