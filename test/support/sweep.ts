/**
 * `npm test` tries a sample of a long list: its first item, and every `step`th after that. `npm run test:wide` finds the
 * files that call this, and runs them again on every item.
 */
export const sweep = <T>(items: readonly T[], step: number) =>
  items.filter((_, index) => process.env.SWEEP === 'all' || index % step === 0);
