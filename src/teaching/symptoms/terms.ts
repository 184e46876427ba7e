// From words to the terms that are searched for.
import { stemmer } from 'stemmer';
import { fillers, listed, synonyms } from './word-lists.ts';

/** What the forms of a word have in common. Ctrl-S is no plural. */
const stemOf = (word: string): string => (word.startsWith('ctrl') ? word : stemmer(word));

/** From the stem of a word to that of the first of its synonyms. */
const meanings = new Map<string, string>();
for (const line of synonyms.trim().split('\n')) {
  const stems = listed(line).map(stemOf);
  for (const stem of stems) meanings.set(stem, stems[0] ?? stem);
}

/** The one term for a word, its other forms and its synonyms. */
export function termOf(word: string): string {
  const stem = stemOf(word);
  return meanings.get(stem) ?? stem;
}

export const termsOf = (words: readonly string[]): string[] => words.filter((word) => !fillers.has(word)).map(termOf);
