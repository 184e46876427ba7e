// What some text is about: one whole thing, a word, a trouble, or nothing that is known.
import { type Bytes, toText } from '../engine/base/bytes.ts';
import type { Environment } from '../engine/base/environment.ts';
import type { Topic } from './explain/topic.ts';
import { explainWord, isSttyWord, namedWord } from './explain/topics.ts';
import { descriptionTopic } from './explain/wholes/description.ts';
import { misDecodedTopic } from './explain/wholes/mis-decoded.ts';
import { numberedTopic } from './explain/wholes/numbered.ts';
import { promptTopic } from './explain/wholes/prompt.ts';
import { sttyCommandTopic, sttySettingsTopic } from './explain/wholes/stty-command.ts';
import { symptomNamed } from './symptoms/catalogue.ts';
import { bySight, findMessage, searchSymptoms } from './symptoms/search.ts';
import type { Symptom } from './symptoms/symptom.ts';

export interface Trouble {
  readonly symptom: Symptom;
  /** False if the symptom is only the best of several that come near. */
  readonly isClear: boolean;
  readonly runnersUp: readonly Symptom[];
}

/** The parts of an answer, in the order in which they are printed. */
export interface Answer {
  readonly topics: readonly Topic[];
  readonly trouble?: Trouble;
  /** What else the same word means. */
  readonly otherMeanings?: readonly Topic[];
}

const mostTopics = 100;
/** More lines than this are a log, and no description. */
export const longestDescription = 3;

const ofTopics = (topics: readonly Topic[]): Answer | undefined =>
  topics.length > 0 ? { topics: topics.slice(0, mostTopics) } : undefined;

/** The topics of several words, unless one of the words has none. */
function ifAllKnown(topicsOfEach: readonly (readonly Topic[])[]): Answer | undefined {
  return topicsOfEach.every(({ length }) => length > 0) ? ofTopics(topicsOfEach.flat()) : undefined;
}

export const ofSymptom = (symptom: Symptom | undefined): Answer | undefined =>
  symptom && { topics: [], trouble: { symptom, isClear: true, runnersUp: [] } };

const colourCodes = /\x1b\[[\d;:]*[mK]/g;

export const withoutColour = (text: Bytes): Bytes => text.replace(colourCodes, '');

/** A known message, anywhere in a text of any length, in colour or not. */
export const asMessage = (text: Bytes): Answer | undefined => ofSymptom(findMessage(toText(withoutColour(text))));

/** Text that is one thing of a known form, such as an stty command, a description or a prompt. */
function asWhole(text: Bytes, env: Environment): Answer | undefined {
  const whole = sttyCommandTopic(text) ?? numberedTopic(text) ?? descriptionTopic(text);
  if (whole) return { topics: [whole] };
  if (text.includes('\n')) return undefined;
  const prompt = promptTopic(text, env);
  if (prompt) return { topics: [prompt] };
  const misDecoded = misDecodedTopic(text);
  return misDecoded && { ...ofSymptom(symptomNamed('mis-decoded')), topics: [misDecoded] };
}

const questionWords =
  /^(?:what(?:'?s| is| are| does| do)|explain|define|meaning of|how (?:does|do)(?=.* work\??$))\b|\b(?:difference between|vs\.?|versus)\s/gi;
/** The question mark of `^?` is part of a subject. */
const fillerWords =
  /\b(?:an?|the|do|does|mean|for|work|exactly|in (?:a |the )?(?:terminal|linux|unix|stty))\b|(?<!\^)\?$/gi;

/** What a question asks about. There is nothing if the text is not a question. */
function subjectsOf(text: Bytes): Bytes[] {
  const list = text.replace(questionWords, ',');
  if (list === text) return [];
  const subjects = list.replace(fillerWords, ' ').split(/,|\band\b/);
  return subjects.map((subject) => subject.trim().replace(/ +/g, ' ')).filter(Boolean);
}

function explainSubject(subject: Bytes, env: Environment): readonly Topic[] {
  const whole = asWhole(subject, env);
  if (whole) return whole.topics;
  return subject.includes(' ') ? namedWord(subject, env) : explainWord(subject, env);
}

/** `what is raw mode?`, `what does icanon do`, `SIGINT vs SIGQUIT`. */
const asQuestion = (text: Bytes, env: Environment): Answer | undefined =>
  ifAllKnown(subjectsOf(text).map((subject) => explainSubject(subject, env)));

function asTrouble(text: Bytes): Answer | undefined {
  const { ranked, runnersUp = [], fit } = searchSymptoms(toText(text));
  const [symptom] = ranked;
  const isClear = fit === 'exact' || fit === 'clear';
  const isWorthListing = fit === 'unclear' && text.split('\n').length <= longestDescription;
  return symptom && (isClear || isWorthListing) ? { topics: [], trouble: { symptom, isClear, runnersUp } } : undefined;
}

/** `erase = ^H` and `-echo icanon` are several words, each with its own topic. */
function asWords(words: readonly Bytes[], env: Environment): Answer | undefined {
  return ifAllKnown(words.slice(0, mostTopics).map((word) => explainWord(word, env)));
}

/** A number means nothing apart from its word, as in `min = 1`. */
function asSttyWords(words: readonly Bytes[], env: Environment): Answer | undefined {
  const isNumber = (word: Bytes): boolean => /^\d+;?$/.test(word);
  const together = words.some(isNumber) ? sttySettingsTopic(words) : undefined;
  if (together) return ofTopics([together]);
  return asWords(
    words.filter((word) => !isNumber(word)),
    env,
  );
}

/**
 * A sequence or a mapping may have spaces in it. So a sentence must have a plain word, and not start like a sequence.
 */
const isSentence = (text: Bytes, words: readonly Bytes[]): boolean =>
  words.length > 1 &&
  words.some((word) => /^[A-Za-z][a-z']+[:,.?!]?$/.test(word)) &&
  !/^(\\[eE0xu]|\x1b|CSI|OSC|DCS)/.test(text);

/** Text that shows a trouble by its look alone, such as `lqqqk`. One word may have other meanings too. */
function asSight(text: Bytes, env: Environment): Answer | undefined {
  const seen = text.length < 200 ? ofSymptom(bySight(toText(text))) : undefined;
  const isOneWord = /^\D\S*$/.test(text);
  return seen && { ...seen, otherMeanings: isOneWord ? explainWord(text, env) : [] };
}

/** The exact name of a setting, a term or a symptom. */
const asName = (text: Bytes, env: Environment): Answer | undefined =>
  ofTopics(namedWord(text, env)) ?? ofSymptom(symptomNamed(text));

/** A sentence is first taken for a trouble, and anything else first for a sequence or a list of words. */
function asFreeText(text: Bytes, env: Environment): Answer | undefined {
  const words = text.split(/[ \t\r\n]+/).filter((word) => word && word !== '=');
  if (words.length > 1 && words.every(isSttyWord)) return asSttyWords(words, env);
  const asOne = (): Answer | undefined => (text.includes('\n') ? undefined : ofTopics(explainWord(text, env)));
  if (isSentence(text, words)) return asTrouble(text) ?? asOne() ?? asWords(words, env);
  return asOne() ?? asWords(words, env) ?? asTrouble(text);
}

/** Tries each reading, from the surest to the loosest. Undefined if the text does not seem to be about terminals. */
export function answer(text: Bytes, env: Environment): Answer | undefined {
  const isInColour = text !== withoutColour(text);
  const message = isInColour ? asMessage(text) : undefined;
  return (
    message ??
    asWhole(text, env) ??
    asQuestion(text, env) ??
    asSight(text, env) ??
    asName(text, env) ??
    asFreeText(text, env)
  );
}
