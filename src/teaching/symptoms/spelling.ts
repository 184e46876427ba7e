// Typos, and words that are still being typed.
import SearchableMap from 'minisearch/SearchableMap';
import { editsAllowedIn } from '../../engine/base/nearest.ts';
import { termOf } from './terms.ts';
import { vocabulary } from './vocabulary.ts';

const { spellings, index } = vocabulary;
const known = new Set([...spellings, ...index.index.map(([term]) => term)]);

const isKnown = (word: string): boolean => known.has(word) || known.has(termOf(word));

const sorted = (word: string): string => [...word].sort().join('');

/**
 * The known word that a typo stands for. Letters in the wrong order count as no slip. The first letter must be right,
 * as few people mistype that.
 */
export function respelled(word: string): string {
  if (word.length < 4 || word.length > 20 || /\d/.test(word) || isKnown(word)) return word;
  const candidates = spellings.filter((each) => each[0] === word[0]).map((each): [string, true] => [each, true]);
  const near = [...SearchableMap.from(candidates).fuzzyGet(word, 2)]
    .map(([spelling, [, slips]]) => ({ spelling, slips: sorted(spelling) === sorted(word) ? 0 : slips }))
    .filter(({ slips }) => slips <= editsAllowedIn(word, { one: 5, two: 9 }));
  return near.sort((a, b) => a.slips - b.slips)[0]?.spelling ?? word;
}

/** Completes a word that is still being typed, to the shortest known word that starts so. */
export function completed(start: string): string {
  if (isKnown(start)) return start;
  return spellings.filter((word) => word.startsWith(start)).sort((a, b) => a.length - b.length)[0] ?? start;
}
