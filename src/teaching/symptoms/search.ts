// Finds the symptoms that a message or a sentence is about. A known message decides; otherwise MiniSearch ranks them.
import MiniSearch, { type SearchOptions, type SearchResult } from 'minisearch';
import { symptoms, titleOf } from './catalogue.ts';
import { byMessage } from './messages.ts';
import { completed, respelled } from './spelling.ts';
import type { Symptom } from './symptom.ts';
import { termsOf } from './terms.ts';
import { vocabulary } from './vocabulary.ts';
import { wordsOf } from './words.ts';

/** How well a text fits the symptom that is ranked first. */
type Fit =
  /** The text has its message or its title. */
  | 'exact'
  /** The text has one of its phrases, and no other symptom fits as well. */
  | 'clear'
  /** The text is about a terminal's trouble, but may mean any of the first few. */
  | 'unclear'
  /** The text names no known trouble. */
  | 'none'
  /** The text is not about terminals at all. */
  | 'off-topic';

export interface Search {
  /** The best first. */
  readonly ranked: readonly Symptom[];
  /** The next two, if they come near the first. */
  readonly runnersUp?: readonly Symptom[];
  readonly fit: Fit;
}

// The commonest troubles have the most phrases. So BM25's `b`, which marks a long entry down, is kept low.
const options: SearchOptions = {
  boost: { phrases: 3, answer: 0.5 },
  boostTerm: (term) => (vocabulary.subjects.includes(term) ? 1.5 : 1),
  bm25: { k: 2, b: 0.3, d: 0 },
};

/**
 * As shares of the best score. A symptom above `rival` makes the best one doubtful, and one below `near` is not listed.
 */
const shares = { rival: 0.7, near: 0.4 };

/** More words than this are a log, in which only a message counts. */
const longestSentence = 80;

function rank(terms: readonly string[]): SearchResult[] {
  const { index, fields } = vocabulary;
  // One search is made, so only its own terms are worth loading.
  const needed = { ...index, index: index.index.filter(([term]) => terms.includes(term)) };
  return MiniSearch.loadJS(needed, { fields }).search(terms.join(' '), options);
}

const hasAny = (terms: readonly string[], list: readonly string[]): boolean =>
  terms.some((term) => list.includes(term));

/** Finds the longest phrase of an entry that has all its terms among these, and returns how many terms it has. */
function phraseLength(id: number, terms: readonly string[]): number {
  const present = vocabulary.phrases[id]?.filter((phrase) => phrase.every((term) => terms.includes(term))) ?? [];
  return Math.max(0, ...present.map((phrase) => new Set(phrase).size));
}

/**
 * Whether a text is about a terminal's trouble at all. A score cannot tell: nearly any question about computers shares
 * words with some entry. So it must name the subject of the best entry, or have much of that entry's words and little else.
 */
function topicOf(
  terms: readonly string[],
  best: number | undefined,
  hasPhrase: boolean,
): 'trouble' | 'none' | 'off-topic' {
  const { phrases, setting, elsewhere, subjects, ownSubjects } = vocabulary;
  if (hasAny(terms, ownSubjects)) return 'trouble';
  const namesTerminal = hasAny(terms, setting);
  if (!namesTerminal && hasAny(terms, elsewhere)) return 'off-topic';
  const itsWords = best === undefined ? [] : (phrases[best] ?? []).flat();
  const shared = terms.filter((term) => itsWords.includes(term));
  const foreign = terms.filter((term) => !itsWords.includes(term) && !setting.includes(term));
  if (hasAny(shared, subjects) && (shared.length > 1 || foreign.length === 0)) return 'trouble';
  if (shared.length > foreign.length + (hasPhrase ? 0 : 2)) return 'trouble';
  return namesTerminal || shared.length >= foreign.length ? 'none' : 'off-topic';
}

function bySentence(words: readonly string[]): Search {
  const terms = [...new Set(termsOf(words))];
  const results = rank(terms);
  const ranked = results.flatMap(({ id }) => symptoms[id] ?? []);
  const [best, next] = results;
  const [ofBest = 0, ...ofOthers] = results.slice(0, 3).map(({ id }) => phraseLength(id, terms));
  const topic = topicOf(terms, best?.id, Math.max(ofBest, ...ofOthers) > 0);
  if (topic === 'off-topic') return { ranked, fit: topic };
  if (topic === 'none' || !best) return { ranked, fit: 'none' };

  const isAhead = (next?.score ?? 0) < shares.rival * best.score || ofBest > Math.max(1, ...ofOthers);
  if (ofBest === 0 || !isAhead) return { ranked, runnersUp: ranked.slice(1, 3), fit: 'unclear' };
  const near = results.filter(({ score }) => score >= shares.near * best.score);
  return { ranked, runnersUp: ranked.slice(1, Math.min(near.length, 3)), fit: 'clear' };
}

export const bySight = (text: string): Symptom | undefined =>
  symptoms.find((symptom) => symptom.looks?.test(text) || titleOf(symptom).toLowerCase() === text.toLowerCase());

/** The symptom whose message is somewhere in a text of any length. */
export const findMessage = (text: string): Symptom | undefined => byMessage(wordsOf(text));

/** If the text `isUnfinished`, its last word may be the start of one. */
export function searchSymptoms(text: string, isUnfinished = false): Search {
  const typed = wordsOf(text);
  const last = typed.at(-1);
  if (last && isUnfinished && /\w\w$/.test(text)) typed[typed.length - 1] = completed(last);
  const isLog = typed.length > longestSentence;
  const words = isLog ? typed : typed.map(respelled);
  const sentence: Search = isLog ? { ranked: [], fit: 'off-topic' } : bySentence(words);
  const known = bySight(text) ?? byMessage(words);
  if (!known) return sentence;
  return { ranked: [known, ...sentence.ranked.filter((symptom) => symptom !== known)], fit: 'exact' };
}
