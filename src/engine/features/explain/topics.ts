import { type Bytes, CSI, ESC } from '../../base/bytes.ts';
import { nearest } from '../../base/nearest.ts';
import { hatNotation, parseCharacter, printfCommand, sttyCommand, visible } from '../../base/notation.ts';
import { quote } from '../../base/shell.ts';
import { modesOf } from '../../emulator/modes.ts';
import { split } from '../../emulator/splitter.ts';
import { repairCommand } from '../../faults/diagnose.ts';
import type { Fault } from '../../faults/fault.ts';
import { faults } from '../../faults/table.ts';
import { parseMapping } from '../../terminfo/mapping.ts';
import { fromSourceNotation } from '../../terminfo/source-notation.ts';
import { host, platforms } from '../../tty/platforms/index.ts';
import { capabilityMeanings } from './capabilities.ts';
import { type FlagMeaning, flagMeanings, type Meaning } from './flags.ts';
import { describeMapping } from './mappings.ts';
import { annotate, controlNames } from './sequences.ts';
import { keyMeanings, otherWords } from './settings.ts';

/** One explanation. */
export interface Topic {
  readonly name: string;
  readonly kind: string;
  readonly does: string;
  readonly whenWrong: string;
  readonly howToSet: string;
}

const FAULT = 'a fault';

/** A topic's three parts, labelled. */
export const partsOf = ({ kind, does, whenWrong, howToSet }: Topic): [label: string, text: string][] =>
  kind === FAULT
    ? [
        ['You see', whenWrong],
        ['Why', does],
        ['To mend it', howToSet],
      ]
    : [
        ['What it does', does],
        ['When wrong', whenWrong],
        ['To set it', howToSet],
      ];

const topic = (name: string, kind: string, { brief, more, whenWrong }: Meaning, howToSet: string): Topic => ({
  name,
  kind,
  does: `${brief}.${more ? ` ${more}` : ''}`,
  whenWrong,
  howToSet,
});

function flagTopic(name: string, meaning: FlagMeaning): Topic {
  const kind = { on: 'a flag, usually on', off: 'a flag, usually off', either: 'a flag' }[meaning.usual];
  const isChoice = /\d$/.test(name) && name !== 'iutf8';
  return topic(
    name,
    isChoice ? 'one choice of several' : kind,
    meaning,
    isChoice ? `stty ${name}` : `stty ${name}, or stty -${name} for off`,
  );
}

export function keyTopic(name: string, meaning: Meaning, platform = host()): Topic {
  const [, initial = 0] =
    platform.characters[name] ?? platforms.freebsd.characters[name] ?? platforms.linux.characters[name] ?? [];
  const usual = initial === 0 || initial === 0xff ? undefined : hatNotation(initial);
  return topic(
    name,
    `a special key, usually ${usual ?? 'undef'}`,
    meaning,
    `${sttyCommand([name, usual ?? '^X'])}, or stty ${name} undef for none`,
  );
}

const capabilityTopic = (name: string, meaning: Meaning): Topic =>
  topic(
    name,
    'a terminfo capability',
    meaning,
    `See it with infocmp -1; change it by compiling an edited description with tic`,
  );

export const faultTopic = ({ id, symptom, cause, repair }: Fault): Topic => ({
  name: id,
  kind: FAULT,
  does: cause,
  whenWrong: `${symptom}.`,
  howToSet: `tset --doctor gives the exact command, such as ${repairCommand(repair)}`,
});

function characterTopic(value: number): Topic {
  const name = hatNotation(value);
  const jobs = [...keyMeanings].filter(([key]) => value !== 0 && host().characters[key]?.[1] === value);
  const typed = jobs.map(([key, { brief }]) => `the ${key} key (${brief.toLowerCase()})`).join(' and ');
  const backspace = value === 8 || value === 0x7f ? ' Backspace sends ^? on most terminals, and ^H on some.' : '';
  const printed = controlNames[String.fromCharCode(value)];
  const [key = 'erase', meaning = keyMeanings.get('erase')] = jobs[0] ?? [];
  return {
    name,
    kind: `a character, byte ${value}`,
    does: `Typed, it is ${typed ? `usually ${typed}` : 'no special key by default'}.${backspace}${printed ? ` Printed, it tells the terminal to ${printed}.` : ''}`,
    whenWrong:
      typed || backspace ? (meaning?.whenWrong ?? '') : 'Given a special job, it can no longer be typed as itself.',
    howToSet: `${sttyCommand([key, name])} makes it the ${key} key`,
  };
}

function sequenceTopic(bytes: Bytes): Topic {
  const parts = annotate(bytes);
  const modes = split(bytes).flatMap((token) => {
    const [, prefix = '', list = ''] = /^\x1b\[(\??)([\d;]+)[hl]$/.exec(token) ?? [];
    return list.split(';').map((mode) => prefix + mode);
  });
  const related = faults.filter((fault) => modesOf(fault.id).some((mode) => modes.includes(mode)));
  return {
    name: visible(bytes),
    kind: 'an escape sequence',
    does: `${parts.map((part) => (parts.length > 1 ? `${visible(part.bytes)}: ${part.meaning}` : part.meaning)).join('; ')}.`,
    whenWrong:
      related.map(({ id, symptom }) => `${symptom} (${id}).`).join(' ') ||
      'A terminal that does not know it may print part of it.',
    howToSet: printfCommand(bytes),
  };
}

const mappingTopic = (text: Bytes): Topic => ({
  name: visible(text),
  kind: 'a -m mapping',
  does: `${describeMapping(parseMapping(text))}. The first rule that matches wins, and none applies to a type on the command line.`,
  whenWrong: 'TERM gets the wrong type. tset --dry-run with the same options shows which rule matched, and why.',
  howToSet: `eval \`tset -s -m ${visible(quote(text))}\``,
});

/** How termios.h spells what stty names differently. */
const headerNames: ReadonlyMap<string, string> = new Map(
  Object.entries({
    csize: 'cs8',
    xtabs: 'tab3',
    vswtc: 'swtch',
    nldly: 'nl0',
    crdly: 'cr0',
    tabdly: 'tab0',
    bsdly: 'bs0',
    vtdly: 'vt0',
    ffdly: 'ff0',
  }),
);

function namedTopics(word: string): Topic[] {
  const name = headerNames.get(word) ?? word;
  const [flag, key, capability] = [flagMeanings.get(name), keyMeanings.get(name), capabilityMeanings.get(name)];
  const others = [...otherWords].filter(([other, { aliases }]) => other === name || aliases?.includes(name));
  return [
    ...(flag ? [flagTopic(name, flag)] : []),
    ...(key ? [keyTopic(name, key)] : []),
    ...others.map(([other, meaning]) => topic(other, 'a word of stty', meaning, meaning.command)),
    ...(capability ? [capabilityTopic(name, capability)] : []),
    ...faults.filter(({ id }) => id === name).map(faultTopic),
  ];
}

/** An escape sequence as people write it: `\e[m`, `\033[m`, `\x1b[m`, `^[[m`, `ESC [ m` or `CSI m`. */
function spelledSequence(text: Bytes): Bytes {
  const spelled = /^(?:ESC|CSI)\b/.test(text)
    ? text.replaceAll(' ', '').replaceAll('ESC', ESC).replaceAll('CSI', CSI)
    : text;
  return fromSourceNotation(spelled.replace(/\\(?:x|u00)1b/gi, ESC));
}

/** The explanations of a word, in any usual spelling. A mapping that is not well formed throws. */
export function explainWord(given: Bytes): Topic[] {
  const word = given.length > 1 ? given.replace(/;$/, '') : given;
  const name = word.toLowerCase().replace(/^-/, '');
  const named = [name, name.replace(/^v/, '')].map(namedTopics).find((topics) => topics.length > 0);
  const hat = word.replace(/^(?:ctrl|control|c)[-+]/i, '^');
  const sequence = spelledSequence(word);
  if (named) return named;
  if (/^\^[?-_a-z]$/.test(hat) || /^[^\d]$/.test(hat)) return [characterTopic(parseCharacter(hat))];
  if (sequence.length === 1 && sequence !== word) return [characterTopic(sequence.charCodeAt(0))];
  if (sequence.includes(ESC)) return [sequenceTopic(sequence)];
  if (/^\d+$/.test(word))
    return (Number(word) >= 300 ? ['speed'] : ['rows', 'columns', 'line', 'min', 'time']).flatMap(namedTopics);
  return /^-m.|[:@>]/.test(word) ? [mappingTopic(word.replace(/^-m\s*/, ''))] : [];
}

/** Every word that has an explanation of its own. */
export const knownWords = (): string[] => [
  ...flagMeanings.keys(),
  ...keyMeanings.keys(),
  ...otherWords.keys(),
  ...capabilityMeanings.keys(),
  ...faults.map(({ id }) => id),
];

/** What a mistyped word may have been meant as. */
export function similarWords(word: string): string[] {
  const bare = word.toLowerCase().replace(/^-/, '').slice(0, 40);
  const containing = bare.length > 2 ? knownWords().filter((known) => known.includes(bare)) : [];
  const near = (reach: number): string[] => nearest(bare, knownWords(), reach);
  const likely = [...new Set([...near(1), ...containing, ...near(2)])];
  return (likely.length > 0 ? likely : near(bare.length)).slice(0, 5);
}
