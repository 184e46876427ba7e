const signals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGTSTP'];

let isHolding = false;

/** Lets the event loop turn once, which is when Node delivers signals. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * Puts off the signals that would end or stop the process until `work` has cleaned up. They then take their usual
 * effect, unless the host has a handler of its own, which has had them already.
 */
export async function holdingSignals<T>(work: () => Promise<T>): Promise<T> {
  if (isHolding) return work();
  isHolding = true;
  const held = new Set<NodeJS.Signals>();
  function hold(signal: NodeJS.Signals): void {
    const hasOtherHandler = process.listenerCount(signal) > 1;
    if (!hasOtherHandler) held.add(signal);
  }
  for (const signal of signals) process.prependListener(signal, hold);
  try {
    return await work();
  } finally {
    // A signal that came during the last synchronous call is delivered only after a whole turn of the loop.
    await nextTurn();
    await nextTurn();
    isHolding = false;
    for (const signal of signals) process.off(signal, hold);
    for (const signal of held) process.kill(process.pid, signal);
  }
}
