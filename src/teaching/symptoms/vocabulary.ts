// The catalogue and the word lists, as terms. It is plain data, which the build works out beforehand.
import { symptoms, titleOf } from './catalogue.ts';
import { circumstances, complaints, elsewhere, fillers, incidental, listed, setting, synonyms } from './word-lists.ts';
import { stemOf, wordsOf } from './words.ts';

/** From the stem of a word to that of the first of its synonyms. */
const meanings = new Map(
  synonyms
    .trim()
    .split('\n')
    .flatMap((line) => listed(line).map((word, _, [first = '']) => [stemOf(word), stemOf(first)] as const)),
);

const termsOf = (words: readonly string[]): string[] => [
  ...new Set(words.filter((word) => !fillers.includes(word)).map((word) => meanings.get(stemOf(word)) ?? stemOf(word))),
];

const wordListsOf = (text: string): string[][] =>
  wordsOf(text)
    .join(' ')
    .split('|')
    .map((part) => part.trim().split(' '))
    .filter(([first]) => first);

const wording = symptoms.map((symptom) => ({
  said: wordListsOf(`${titleOf(symptom)} | ${symptom.said}`),
  messages: wordListsOf(symptom.messages ?? ''),
}));

/** In the order of the catalogue. The phrases end with the terms of each message. */
const entries = wording.map(({ said, messages }) => {
  const phrases = [...said, ...messages].map(termsOf);
  return { phrases, messages, terms: [...new Set(phrases.flat())] };
});

const spread = new Map<string, number>();
for (const term of entries.flatMap(({ terms }) => terms)) spread.set(term, (spread.get(term) ?? 0) + 1);

export const vocabulary = {
  entries,
  meanings: [...meanings],
  /** Rare terms weigh most. */
  weights: [...spread].map(([term, count]): [string, number] => [
    term,
    Math.log(1 + entries.length / (count + 2)) * (termsOf(incidental).includes(term) ? 0.4 : 1),
  ]),
  spellings: [
    ...new Set([
      ...wording.flatMap(({ said, messages }) => [...said, ...messages].flat()),
      ...listed(synonyms),
      ...fillers,
    ]),
  ],
  fillers,
  setting: termsOf(setting),
  circumstances: termsOf(circumstances),
  complaints: termsOf(complaints),
  elsewhere: termsOf(elsewhere),
};
