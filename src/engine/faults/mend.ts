import { applyPlan } from '../apply-plan.ts';
import { type ObserveOptions, observe } from '../observe.ts';
import type { State } from '../state.ts';
import type { Characters } from '../tty/modes.ts';
import { observeLine, type Terminal } from '../tty/terminal.ts';
import { type Check, examine } from './diagnose.ts';
import { dueRepairs, planRepairs } from './plan-repairs.ts';

interface MendOptions extends ObserveOptions {
  readonly overridesChoices?: boolean;
  readonly keys?: Characters;
  /** Limits the repairs to some of the faults. */
  readonly only?: (check: Check) => boolean;
}

export interface Mending {
  readonly before: State;
  readonly after: State;
  /** Every check, as it stands afterwards. */
  readonly checks: readonly Check[];
  /** What was found wrong, and is so no longer. */
  readonly mended: readonly Check[];
  /** What could not be checked, and was switched off in case. */
  readonly precautions: readonly Check[];
}

// One repair can uncover another fault: the normal screen has its own state, and origin mode hides the size.
const mostRounds = 3;

/** Mends, checks again, and goes on while that brings new faults to light. */
export async function mend(terminal: Terminal, options: MendOptions): Promise<Mending> {
  const before = await observe(terminal, options);
  const tried = new Map<string, Check>();
  const dueIn = (checks: readonly Check[]): Check[] =>
    dueRepairs(checks, options.overridesChoices).filter(options.only ?? Boolean);

  let after = before;
  let checks = examine(before);
  let due = dueIn(checks);
  for (let round = 0; round < mostRounds; round++) {
    await applyPlan(terminal, planRepairs(after, due, options.keys));
    for (const check of due) {
      // What a fault was first known to be is what gets reported.
      const isKnown = (tried.get(check.fault.id)?.status ?? 'unchecked') !== 'unchecked';
      if (check.status !== 'healthy' && !isKnown) tried.set(check.fault.id, check);
    }
    // Precautions alone change nothing that the emulator reports, so it need not be asked again.
    if (checks.every(({ status }) => status !== 'broken') && !options.overridesChoices) {
      after = { ...after, ...observeLine(terminal) };
      checks = examine(after);
      break;
    }
    // A terminal that was silent once is not waited for again.
    const wasSilent: boolean = !after.answers && !after.isStopped;
    const again = await observe(terminal, { ...options, ask: !wasSilent });
    after = wasSilent ? { ...again, whyUnreported: after.whyUnreported } : again;
    checks = examine(after);
    // Keys that were asked for stay, even if they clash.
    due = dueIn(checks).filter((check) => check.status === 'broken' && !(check.repair.keys && options.keys));
    if (due.length === 0) break;
  }

  const now = new Map(checks.map(({ fault, status }) => [fault.id, status]));
  const repaired = [...tried.values()];
  return {
    before,
    after,
    checks,
    mended: repaired.filter((check) => check.status !== 'unchecked' && now.get(check.fault.id) !== check.status),
    precautions: repaired.filter((check) => check.status === 'unchecked' && now.get(check.fault.id) === 'unchecked'),
  };
}
