// Typos, and words that are still being typed.
import SearchableMap from 'minisearch/SearchableMap';
import { termOf } from './terms.ts';
import { vocabulary } from './vocabulary.ts';

const { spellings, index } = vocabulary;
const known = new Set([...spellings, ...index.index.map(([term]) => term)]);

const isKnown = (word: string): boolean => known.has(word) || known.has(termOf(word));

const sorted = (word: string): string => [...word].sort().join('');

function slipsAllowedIn({ length }: string): number {
  if (length > 8) return 2;
  return length > 4 ? 1 : 0;
}

/** A word without its typo: one slip, letters swapped, or two slips in a long word. Few slip on the first letter. */
export function respelled(word: string): string {
  if (word.length < 4 || word.length > 20 || /\d/.test(word) || isKnown(word)) return word;
  const candidates = spellings.filter((each) => each[0] === word[0]).map((each): [string, true] => [each, true]);
  const near = [...SearchableMap.from(candidates).fuzzyGet(word, 2)]
    .map(([spelling, [, slips]]) => ({ spelling, slips: sorted(spelling) === sorted(word) ? 0 : slips }))
    .filter(({ slips }) => slips <= slipsAllowedIn(word));
  return near.sort((a, b) => a.slips - b.slips)[0]?.spelling ?? word;
}

/** The shortest word that starts so. */
export function completed(start: string): string {
  if (isKnown(start)) return start;
  return spellings.filter((word) => word.startsWith(start)).sort((a, b) => a.length - b.length)[0] ?? start;
}
