// The terms of what someone has typed, typos and all.
import SearchableMap from 'minisearch/SearchableMap';
import { vocabulary } from './vocabulary.ts';
import { stemOf } from './words.ts';

const meanings = new Map(vocabulary.meanings);
const weights = new Map(vocabulary.weights);
const fillers = new Set(vocabulary.fillers);

/** The one term for a word, its other forms and its synonyms. */
function termOf(word: string): string {
  const stem = stemOf(word);
  return meanings.get(stem) ?? stem;
}

export const termsOf = (words: readonly string[]): string[] => [
  ...new Set(words.filter((word) => !fillers.has(word)).map(termOf)),
];

export const weightOf = (terms: readonly string[]): number =>
  terms.reduce((sum, term) => sum + (weights.get(term) ?? 0), 0);

const { setting, circumstances, elsewhere, spellings } = vocabulary;

function isKnown(word: string): boolean {
  const term = termOf(word);
  return (
    fillers.has(word) || weights.has(term) || [setting, circumstances, elsewhere].some((list) => list.includes(term))
  );
}

const sorted = (word: string): string => [...word].sort().join('');

/** A word without its typo: one slip, letters swapped, or two slips in a long word. Few slip on the first letter. */
export function respelled(word: string): string {
  if (word.length < 4 || word.length > 20 || /\d/.test(word) || isKnown(word)) return word;
  const mostSlips = word.length > 8 ? 2 : word.length > 4 ? 1 : 0;
  const candidates = spellings.filter((known) => known[0] === word[0]).map((known): [string, true] => [known, true]);
  const near = [...SearchableMap.from(candidates).fuzzyGet(word, 2)]
    .map(([known, [, slips]]) => ({ known, slips: sorted(known) === sorted(word) ? 0 : slips }))
    .filter(({ slips }) => slips <= mostSlips);
  return near.sort((a, b) => a.slips - b.slips)[0]?.known ?? word;
}

/** The shortest word that starts so. */
export const completed = (start: string): string =>
  isKnown(start)
    ? start
    : (spellings.filter((word) => word.startsWith(start)).sort((a, b) => a.length - b.length)[0] ?? start);
