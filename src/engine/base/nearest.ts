/** The number of insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? beforeLast[j - 2] : undefined;
      const change = (last[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min((last[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, change, (swap ?? change) + 1));
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length] ?? 0;
}

/** The candidates within `reach` edits of a word, nearest first. */
export function nearest(word: string, candidates: readonly string[], reach: number): string[] {
  return candidates
    .filter((candidate) => Math.abs(candidate.length - word.length) <= reach)
    .map((candidate) => ({ candidate, distance: editDistance(word.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance)
    .map(({ candidate }) => candidate);
}

/** How many typos to forgive in a word, given the lengths from which to forgive one and two. A short word gets none. */
export function editsAllowedIn({ length }: string, from: { readonly one: number; readonly two: number }): number {
  if (length >= from.two) return 2;
  return length >= from.one ? 1 : 0;
}
