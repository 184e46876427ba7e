/** Rows of a pattern, and a function that makes a result from the pattern's groups. */
export type PatternTable<Result> = readonly (readonly [RegExp, (...groups: string[]) => Result | undefined])[];

/** The result of the first row that matches the text and makes something of it. */
export function readByTable<Result>(table: PatternTable<Result>, text: string): Result | undefined {
  for (const [pattern, read] of table) {
    const match = pattern.exec(text);
    const result = match ? read(...match.slice(1)) : undefined;
    if (result !== undefined) return result;
  }
  return undefined;
}
