import { setTimeout as delay } from 'node:timers/promises';

export { delay };

/** Waits until `check` gives something truthy, and returns it. */
export async function until<T>(
  check: () => T | Promise<T>,
  describe = () => String(check),
  patience = Number(process.env.PATIENCE ?? 20_000),
) {
  const deadline = Date.now() + patience;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`gave up waiting: ${describe()}`);
    await delay(10);
  }
}

/** Runs `work` on every item, `width` at a time. */
export async function sideBySide<T, R>(items: readonly T[], width: number, work: (item: T) => Promise<R>) {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: width }, worker));
  return results;
}
