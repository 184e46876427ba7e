// Finds the symptoms that a message or a sentence is about. MiniSearch ranks them; how much of one of their phrases the
// text has, and how much of the text that explains, decide whether the best is an answer at all.
import MiniSearch from 'minisearch';
import { symptoms } from './catalogue.ts';
import type { Symptom } from './symptom.ts';
import { completed, respelled, termsOf, weightOf } from './terms.ts';
import { vocabulary } from './vocabulary.ts';
import { wordsOf } from './words.ts';

export interface Match {
  readonly symptom: Symptom;
  /** `sure` has one of its phrases. `likely` is well ahead of the rest. `near` is worth naming. `far` only shares a word. */
  readonly fit: 'sure' | 'likely' | 'near' | 'far';
}

interface Rated extends Match {
  readonly score: number;
}

const { setting, circumstances, complaints, elsewhere } = vocabulary;
const entries = symptoms.flatMap((symptom, id) =>
  vocabulary.entries[id] ? [{ id, symptom, ...vocabulary.entries[id] }] : [],
);
type Entry = (typeof entries)[number];

/** Like the words of the setting, these place a text among terminals. */
const terminalOnly = /^(?:ctrl\w|backspac|scrollback|ps1|terminfo|lqqqk|mojibak|\w+(?:code|report|mark|arrow)$)/;

/** How many words of a message come in order from `start`. A name or a path may stand between two of them. */
function runLength(message: readonly string[], words: readonly string[], start: number): number {
  let [place, count] = [start, 0];
  for (const word of message) {
    const gap = words.slice(place, place + (message.length > 3 ? 4 : 1)).indexOf(word);
    if (gap >= 0) [place, count] = [place + gap + 1, count + 1];
  }
  return count;
}

/** The symptom with the longest message among these words. One word in seven may be missing. */
function byMessage(words: readonly string[]): Symptom | undefined {
  const present = new Set(words);
  let [best, longest]: [Symptom | undefined, number] = [undefined, 0];
  for (const { symptom, messages } of entries) {
    for (const message of messages) {
      const needed = Math.max(message.length - Math.floor(message.length / 7), longest + 1);
      if (message.filter((word) => present.has(word)).length < needed) continue;
      const length = Math.max(...words.map((_, start) => runLength(message, words, start)));
      if (length >= needed) [best, longest] = [symptom, length];
    }
  }
  return best;
}

const shortlist = 25;
const standing = { sure: 1.3, near: 1, far: 0.6 };
/** How much of a phrase, by weight, a text must have. A message has fixed words, so it needs more. */
const least = { near: 0.35, pieced: 0.5, phrase: 0.6, message: 0.85 };

function rate({ symptom, phrases, messages }: Entry, shared: string[], terms: string[]): Rated {
  const isAmongTerminals = terms.some((term) => setting.includes(term) || terminalOnly.test(term));
  const isElsewhere = !isAmongTerminals && terms.some((term) => elsewhere.includes(term));
  const telling = terms.filter((term) => !setting.includes(term) && !circumstances.includes(term));
  const explained = telling.filter((term) => shared.includes(term)).length;
  const unexplained = telling.length - explained;
  const complains = terms.some((term) => complaints.includes(term));

  const fits = phrases.map((phrase, place): Rated => {
    const isMessage = place >= phrases.length - messages.length;
    const found = phrase.filter((term) => shared.includes(term));
    const isTelling = found.some((term) => telling.includes(term));
    // One word of complaint nearly does for another: "Backspace is broken" for "Backspace not working".
    const isAlike = isTelling && complains && !isMessage && (isAmongTerminals || found.length > 1);
    const alike = isAlike ? phrase.filter((term) => complaints.includes(term) && !found.includes(term)) : [];
    const count = found.length + alike.length;
    const weight = weightOf(found) + 0.6 * weightOf(alike);
    const share = weight / weightOf(phrase) || 0;
    // A sentence may be made of the parts of several phrases.
    const isPieced = isAmongTerminals && shared.length > found.length && explained > unexplained;
    const hasPhrase =
      share >= least[isMessage ? 'message' : isPieced ? 'pieced' : 'phrase'] && (count > 1 || share === 1);
    // Common words alone are an answer only if next to nothing else was said.
    const hasText = isTelling
      ? unexplained < (explained + count) * (isAmongTerminals || found.length > 2 ? 1 : 0.5)
      : share >= 0.75 && count > 1 && unexplained <= count - 2 && (share === 1 || (isAmongTerminals && count > 2));
    const isPlausible = complains && (isAmongTerminals ? unexplained <= shared.length : unexplained < explained);
    const isNear = !isMessage && isTelling && isPlausible && share >= least.near && (count > 1 || shared.length > 1);
    const fit = isElsewhere ? 'far' : hasPhrase && hasText ? 'sure' : isNear ? 'near' : 'far';
    const score = weight * share * (isMessage ? 0.8 : 1) + 0.4 * weightOf(shared);
    return { symptom, fit, score: score * standing[fit] };
  });
  return fits.reduce((best, fit) => (fit.score > best.score ? fit : best));
}

function byPhrase(words: readonly string[]): Match[] {
  const terms = termsOf(words);
  // One search is made, so only its own terms are worth indexing.
  const index = new MiniSearch({ fields: ['terms'], stringifyField: (list: string[]) => list.join(' ') });
  index.addAll(
    entries
      .map(({ id, terms: all }) => ({ id, terms: all.filter((term) => terms.includes(term)) }))
      .filter((each) => each.terms.length > 0),
  );
  const [best, ...rest] = index
    .search(terms.join(' '))
    .slice(0, shortlist)
    .flatMap(({ id, queryTerms }) => (entries[id] ? [rate(entries[id], queryTerms, terms)] : []))
    .sort((a, b) => b.score - a.score);
  if (!best) return [];
  const isAhead = best.score > 1.2 * (rest[0]?.score ?? 0) || rest[0]?.fit === 'sure';
  return [best.fit === 'near' && isAhead ? { ...best, fit: 'likely' } : best, ...rest];
}

/** More words than this are a log, in which only a message counts. */
const longestSentence = 60;

/** The symptoms that fit a text, the best first. If it `isUnfinished`, its last word may be the start of one. */
export function searchSymptoms(text: string, isUnfinished = false): Match[] {
  const typed = wordsOf(text).filter((word) => word !== '|');
  if (isUnfinished && /\w\w$/.test(text)) typed.push(...typed.splice(-1).map(completed));
  const isLog = typed.length > longestSentence;
  const words = isLog ? typed : typed.map(respelled);
  const quoted = byMessage(words);
  const others = isLog ? [] : byPhrase(words);
  // A sentence may narrow a message down, as "only under sudo" does.
  const [best] = others;
  const isNarrower =
    best?.fit === 'sure' && quoted && best.symptom.causes.includes(quoted.id) && words.includes('sudo');
  const first = symptoms.find(({ looks }) => looks?.test(text)) ?? (isNarrower ? undefined : quoted);
  return first ? [{ symptom: first, fit: 'sure' }, ...others.filter(({ symptom }) => symptom !== first)] : others;
}
