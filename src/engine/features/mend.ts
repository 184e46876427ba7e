import { applyPlan } from '../apply.ts';
import { holdingSignals } from '../emulator/hold-signals.ts';
import { type Check, examine } from '../faults/diagnose.ts';
import { type ObserveOptions, observe } from '../observe.ts';
import { dueRepairs, planRepairs } from '../plan.ts';
import type { State } from '../state/state.ts';
import type { Characters } from '../tty/modes.ts';
import { sameModes } from '../tty/modes.ts';
import { observeLine, type Terminal } from '../tty/terminal.ts';
import { sameSize } from '../tty/window-size.ts';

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
  /** What was seen to be wrong, and has been seen to be so no longer. */
  readonly mended: readonly Check[];
  /** What could not be checked, and was switched off in case. */
  readonly precautions: readonly Check[];
}

// One repair can uncover another fault: the normal screen has its own state, and origin mode hides the size.
const mostRounds = 4;

async function mendInRounds(terminal: Terminal, options: MendOptions): Promise<Mending> {
  const before = await observe(terminal, options);
  const tried = new Map<string, Check>();
  const sent = new Set<string | undefined>([undefined]);
  const dueIn = (checks: readonly Check[]): Check[] =>
    dueRepairs(checks, options.overridesChoices).filter(options.only ?? Boolean);

  let after = before;
  let checks = examine(before);
  let due = dueIn(checks);
  for (let round = 0; round < mostRounds; round++) {
    await applyPlan(terminal, planRepairs(after, due, options.keys));
    for (const check of due) {
      sent.add(check.repair.bytes);
      // What a fault was first known to be is what gets reported.
      const isKnown = (tried.get(check.fault.id)?.status ?? 'unchecked') !== 'unchecked';
      if (check.status !== 'healthy' && !isKnown) tried.set(check.fault.id, check);
    }
    // Neither precautions nor the driver's modes change what the emulator reports, so it need not be asked again.
    const mayChangeAnswers = ({ status, repair }: Check): boolean =>
      (status === 'broken' || status === 'unusual') && Boolean(repair.bytes || repair.thenInPlace || repair.action);
    if (!due.some(mayChangeAnswers) && !(options.overridesChoices && round === 0)) {
      const line = observeLine(terminal);
      if (!sameModes(line.modes, after.modes) || !sameSize(line.size, after.size)) after = { ...after, ...line };
      checks = examine(after);
      break;
    }
    // A terminal that was silent once is not waited for again.
    const wasSilent: boolean = after.isOwn && !after.answers && !after.isStopped;
    const again = await observe(terminal, { ...options, ask: !wasSilent, earlier: after.answers });
    after = wasSilent ? { ...again, whyUnreported: after.whyUnreported } : again;
    checks = examine(after);
    const repeated = (check: Check): Check =>
      check.status === 'broken' && tried.has(check.fault.id)
        ? { ...check, repair: check.repair.otherwise ?? check.repair }
        : check;
    // What a terminal could not be sent before it answered, or while it was at a lower level, it gets now.
    const isNew = (check: Check): boolean => !sent.has(check.repair.bytes);
    // Keys that were asked for stay, even if they clash.
    due = dueIn(checks)
      .map(repeated)
      .filter((check) => (check.status === 'broken' || isNew(check)) && !(check.repair.keys && options.keys));
    if (due.length === 0) break;
  }

  const now = new Map(checks.map(({ fault, status }) => [fault.id, status]));
  const repaired = [...tried.values()];
  return {
    before,
    after,
    checks,
    mended: repaired.filter(
      (check) =>
        check.status !== 'unchecked' && ![check.status, 'unchecked'].includes(now.get(check.fault.id) ?? 'unchecked'),
    ),
    precautions: repaired.filter((check) => now.get(check.fault.id) === 'unchecked'),
  };
}

/** Mends, checks again, and goes on while that brings new faults to light. A signal does not leave it half done. */
export const mend = (terminal: Terminal, options: MendOptions): Promise<Mending> =>
  holdingSignals(() => mendInRounds(terminal, options));
