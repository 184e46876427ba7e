import type { Bytes } from '../engine/base/bytes.ts';
import { flagGroups } from '../engine/features/explain/flags.ts';
import { keyMeanings, otherWords } from '../engine/features/explain/settings.ts';
import { explainWord, partsOf, similarWords, type Topic } from '../engine/features/explain/topics.ts';
import { showSize } from '../engine/tty/changes.ts';
import { character, defaultCharacter, findFlag, has, keyNames, keyNotation, type Modes } from '../engine/tty/modes.ts';
import { devicePath, observeLine } from '../engine/tty/terminal.ts';
import { complain, exitStatus } from '../process/failure.ts';
import { plural } from '../report/change-rows.ts';
import { blank, heading, printRows, type Row } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import type { Arguments } from './arguments.ts';
import { makeWayForReport, openSubject } from './subject.ts';

const topicRows = (topic: Topic): Row[] => [
  { label: topic.name, tone: 'heading', text: ` - ${topic.kind}` },
  ...partsOf(topic).map(([label, text]): Row => ({ label: `  ${label.padEnd(14)}`, tone: 'accent', text })),
];

function explainWords(name: Bytes, text: Bytes): number {
  // `erase = ^H` and `-echo icanon` are several words; a sequence or mapping may have spaces in it.
  const whole = explainWord(text);
  const words = whole.length > 0 ? [] : text.split(/\s+/).filter((word) => word && word !== '=');
  const unknown = words.find((word) => explainWord(word).length === 0);
  if (unknown !== undefined) {
    complain(name, `nothing is known as "${unknown}"; the nearest words are: ${similarWords(unknown).join(', ')}`);
    return exitStatus.faults;
  }
  const topics = [...whole, ...words.flatMap(explainWord)];
  printRows(STDOUT, topics.flatMap((topic) => [blank, ...topicRows(topic)]).slice(1));
  return exitStatus.done;
}

const MARK = '*';

function settingRow(name: string, value: string, usual: string | undefined, brief = ''): Row {
  const differs = usual !== undefined && usual !== value;
  return {
    label: `${differs ? MARK : ' '} ${name.padEnd(9)}${value.padEnd(6)}`,
    tone: differs ? 'bad' : 'accent',
    text: differs ? `${brief} (usually ${usual})` : brief,
  };
}

const keyRows = (modes: Modes): Row[] => [
  ...keyNames(modes).map((name) =>
    settingRow(
      name,
      keyNotation(modes, character(modes, name)),
      keyNotation(modes, defaultCharacter(modes, name)),
      keyMeanings.get(name)?.brief,
    ),
  ),
  ...['min', 'time'].map((name) =>
    settingRow(
      name,
      String(character(modes, name)),
      String(defaultCharacter(modes, name)),
      otherWords.get(name)?.brief,
    ),
  ),
];

const flagRows = (modes: Modes): Row[] =>
  Object.entries(flagGroups).flatMap(([group, flags]) => [
    blank,
    heading(group),
    ...Object.entries(flags).flatMap(([name, { usual, brief }]) => {
      const flag = findFlag(modes, name);
      // Of several choices, only the one in force is shown.
      if (!flag || (flag.isChoice && !has(modes, name))) return [];
      return [settingRow(name, has(modes, name) ? 'on' : 'off', usual === 'either' ? undefined : usual, brief)];
    }),
  ]);

export async function explain(args: Arguments): Promise<number> {
  const text = args.given.get('explain') || args.operands.join(' ');
  if (text) return explainWords(args.name, text);
  const terminal = await openSubject(args);
  const { modes, size, speed, isPseudo } = observeLine(terminal);
  const settings = [blank, heading('Special keys'), ...keyRows(modes), ...flagRows(modes)];
  const marked = settings.filter(({ label }) => label?.startsWith(MARK)).length;
  printRows(STDOUT, [
    heading(
      `${devicePath(terminal.fd) ?? 'This terminal'}: ${isPseudo ? 'a pseudo-terminal' : 'a real line'}, ${showSize(size)}, ${speed} baud`,
    ),
    ...settings,
    blank,
    ...makeWayForReport(terminal),
    {
      text: `${marked > 0 ? `${MARK} marks ${plural(marked, 'difference')} from the defaults` : 'Nothing differs from the defaults'}. For more: tset --explain WORD`,
    },
  ]);
  return exitStatus.done;
}
