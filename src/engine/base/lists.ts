/** The first item with each key, in their order. */
export function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const keys = items.map(keyOf);
  return items.filter((_, index) => keys.indexOf(keys[index]) === index);
}

/** The nearest number that is within the bounds. If they cross, as for an empty list, the lower one wins. */
export const clamp = (value: number, least: number, most: number): number => Math.max(Math.min(value, most), least);
