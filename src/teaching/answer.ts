// What some text is about: one whole thing, a word, a trouble, or nothing that is known.
import { type Bytes, toText } from '../engine/base/bytes.ts';
import type { Environment } from '../engine/base/environment.ts';
import type { Topic } from './explain/topic.ts';
import { explainWord, isSttyWord, namedWord } from './explain/topics.ts';
import { descriptionTopic } from './explain/wholes/description.ts';
import { misDecodedTopic } from './explain/wholes/mis-decoded.ts';
import { numberedTopic } from './explain/wholes/numbered.ts';
import { promptTopic } from './explain/wholes/prompt.ts';
import { sttyCommandTopic } from './explain/wholes/stty-command.ts';
import { symptoms } from './symptoms/catalogue.ts';
import { searchSymptoms } from './symptoms/search.ts';
import type { Symptom } from './symptoms/symptom.ts';

/** In the order in which it is told. */
export interface Answer {
  readonly topics: readonly Topic[];
  readonly symptom?: Symptom;
  /** The symptom is only the best of those that come near. */
  readonly isGuess?: boolean;
  /** What else the same word means. */
  readonly otherMeanings?: readonly Topic[];
  /** Other symptoms that come near. */
  readonly others: readonly Symptom[];
}

const mostTopics = 100;
const mostOthers = 3;

const ofTopics = (topics: readonly Topic[], symptom?: Symptom): Answer | undefined =>
  topics.length > 0 || symptom ? { topics: topics.slice(0, mostTopics), symptom, others: [] } : undefined;

const symptomNamed = (id: string): Symptom | undefined => symptoms.find((symptom) => symptom.id === id);

function asWhole(text: Bytes): Answer | undefined {
  const whole = sttyCommandTopic(text) ?? numberedTopic(text) ?? descriptionTopic(text);
  if (whole || text.includes('\n')) return ofTopics(whole ? [whole] : []);
  const prompt = promptTopic(text);
  const misDecoded = prompt ? undefined : misDecodedTopic(text);
  return ofTopics([prompt ?? misDecoded ?? []].flat(), misDecoded && symptomNamed('mis-decoded'));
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
      asWhole(subject)?.topics ?? (subject.includes(' ') ? namedWord(subject, env) : explainWord(subject, env)),
  );
  return found.every(({ length }) => length > 0) ? ofTopics(found.flat()) : undefined;
}

function asTrouble(text: Bytes): Answer | undefined {
  const [best, ...others] = searchSymptoms(toText(text));
  if (best?.fit !== 'sure' && best?.fit !== 'likely') return undefined;
  const near = others.filter(({ fit }) => fit !== 'far').slice(0, mostOthers);
  return {
    topics: [],
    symptom: best.symptom,
    isGuess: best.fit === 'likely',
    others: near.map(({ symptom }) => symptom),
  };
}

/** `erase = ^H` and `-echo icanon` are several words, each with its own topic. */
function asWords(words: readonly Bytes[], env: Environment): Answer | undefined {
  const topics = words.slice(0, mostTopics).map((word) => explainWord(word, env));
  return topics.every(({ length }) => length > 0) ? ofTopics(topics.flat()) : undefined;
}

/** Undefined if the text is not about terminals, as far as can be told. */
export function answer(text: Bytes, env: Environment): Answer | undefined {
  const whole = asWhole(text) ?? asQuestion(text, env);
  if (whole) return whole;
  const bySight = text.length < 200 && symptoms.find(({ looks }) => looks?.test(toText(text)));
  if (bySight)
    return {
      topics: [],
      symptom: bySight,
      otherMeanings: /^\D\S*$/.test(text) ? explainWord(text, env) : [],
      others: [],
    };
  const named = ofTopics(namedWord(text, env)) ?? ofTopics([], symptomNamed(text));
  if (named) return named;
  const words = text.split(/[ \t\r\n]+/).filter((word) => word && word !== '=');
  if (words.length > 1 && words.every(isSttyWord)) return asWords(words, env);
  // A sequence or a mapping may have spaces in it, and a sentence may quote garbage.
  const isSentence =
    words.length > 1 &&
    words.some((word) => /^[A-Za-z][a-z']+[:,.?!]?$/.test(word)) &&
    !/^(\\[eE0xu]|\x1b|CSI|OSC|DCS)/.test(text);
  const asOne = (): Answer | undefined => (text.includes('\n') ? undefined : ofTopics(explainWord(text, env)));
  return isSentence
    ? (asTrouble(text) ?? asOne() ?? asWords(words, env))
    : (asOne() ?? asWords(words, env) ?? asTrouble(text));
}
