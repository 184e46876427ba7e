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
  /** Otherwise it is only the best of those that come near. */
  readonly isClear: boolean;
  readonly runnersUp: readonly Symptom[];
}

/** In the order in which it is told. */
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

export const ofSymptom = (symptom: Symptom | undefined): Answer | undefined =>
  symptom && { topics: [], trouble: { symptom, isClear: true, runnersUp: [] } };

const colourCodes = /\x1b\[[\d;:]*[mK]/g;

export const withoutColour = (text: Bytes): Bytes => text.replace(colourCodes, '');

/** A known message, anywhere in a text of any length, in colour or not. */
export const asMessage = (text: Bytes): Answer | undefined => ofSymptom(findMessage(toText(withoutColour(text))));

function asWhole(text: Bytes, env: Environment): Answer | undefined {
  const whole = sttyCommandTopic(text) ?? numberedTopic(text) ?? descriptionTopic(text);
  if (whole || text.includes('\n')) return ofTopics(whole ? [whole] : []);
  const prompt = promptTopic(text, env);
  if (prompt) return ofTopics([prompt]);
  const misDecoded = misDecodedTopic(text);
  return misDecoded && { ...ofSymptom(symptomNamed('mis-decoded')), topics: [misDecoded] };
}

/** `what is raw mode?`, `what does icanon do`, `SIGINT vs SIGQUIT`. */
function asQuestion(text: Bytes, env: Environment): Answer | undefined {
  const frame =
    /^(?:what(?:'?s| is| are| does| do)|explain|define|meaning of|how (?:does|do)(?=.* work\??$))\b|\b(?:difference between|vs\.?|versus)\s/i;
  if (!frame.test(text)) return undefined;
  const subjects = text
    .replace(new RegExp(frame, 'gi'), ',')
    .replace(
      /\b(?:an?|the|do|does|mean|for|work|exactly|in (?:a |the )?(?:terminal|linux|unix|stty))\b|(?<!\^)\?$/gi,
      ' ',
    )
    .split(/,|\band\b/)
    .map((subject) => subject.trim().replace(/ +/g, ' '))
    .filter(Boolean);
  const found = subjects.map(
    (subject) =>
      asWhole(subject, env)?.topics ?? (subject.includes(' ') ? namedWord(subject, env) : explainWord(subject, env)),
  );
  return found.every(({ length }) => length > 0) ? ofTopics(found.flat()) : undefined;
}

function asTrouble(text: Bytes): Answer | undefined {
  const { ranked, runnersUp = [], fit } = searchSymptoms(toText(text));
  const [symptom] = ranked;
  const isClear = fit === 'exact' || fit === 'clear';
  const isWorthListing = fit === 'unclear' && text.split('\n').length <= longestDescription;
  return symptom && (isClear || isWorthListing) ? { topics: [], trouble: { symptom, isClear, runnersUp } } : undefined;
}

/** `erase = ^H` and `-echo icanon` are several words, each with its own topic. */
function asWords(words: readonly Bytes[], env: Environment): Answer | undefined {
  const topics = words.slice(0, mostTopics).map((word) => explainWord(word, env));
  return topics.every(({ length }) => length > 0) ? ofTopics(topics.flat()) : undefined;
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

/** A sequence or a mapping may have spaces in it, and a sentence may quote garbage. */
const isSentence = (text: Bytes, words: readonly Bytes[]): boolean =>
  words.length > 1 &&
  words.some((word) => /^[A-Za-z][a-z']+[:,.?!]?$/.test(word)) &&
  !/^(\\[eE0xu]|\x1b|CSI|OSC|DCS)/.test(text);

/** Undefined if the text is not about terminals, as far as can be told. */
export function answer(text: Bytes, env: Environment): Answer | undefined {
  const inColour = text === withoutColour(text) ? undefined : asMessage(text);
  const whole = inColour ?? asWhole(text, env) ?? asQuestion(text, env);
  if (whole) return whole;

  const seen = text.length < 200 ? ofSymptom(bySight(toText(text))) : undefined;
  if (seen) return { ...seen, otherMeanings: /^\D\S*$/.test(text) ? explainWord(text, env) : [] };
  const named = ofTopics(namedWord(text, env)) ?? ofSymptom(symptomNamed(text));
  if (named) return named;

  const words = text.split(/[ \t\r\n]+/).filter((word) => word && word !== '=');
  if (words.length > 1 && words.every(isSttyWord)) return asSttyWords(words, env);
  const asOne = (): Answer | undefined => (text.includes('\n') ? undefined : ofTopics(explainWord(text, env)));
  if (isSentence(text, words)) return asTrouble(text) ?? asOne() ?? asWords(words, env);
  return asOne() ?? asWords(words, env) ?? asTrouble(text);
}
