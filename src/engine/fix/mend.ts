import { applyPlan } from '../apply.ts';
import { holdingSignals } from '../emulator/hold-signals.ts';
import { type Check, examine } from '../faults/diagnose.ts';
import { isUrgent } from '../faults/fault.ts';
import { type ObserveOptions, observe } from '../observe.ts';
import { planRepairs } from '../plan.ts';
import type { State } from '../state/state.ts';
import { observeLine, type Terminal } from '../tty/terminal.ts';
import { type Characters, sameTermios } from '../tty/termios.ts';
import { sameSize } from '../tty/window-size.ts';
import { mustAskAgain, nextRound, type Results, resultsOf } from './rounds.ts';

export interface MendOptions extends ObserveOptions {
  readonly overridesChoices?: boolean;
  readonly keys?: Characters;
  /** Limits the repairs to some of the faults of a state. */
  readonly only?: (check: Check, state: State) => boolean;
}

export interface Mending extends Results {
  readonly before: State;
  /** Its count of lost keys is that of the whole repair. */
  readonly after: State;
  /** Every check, as it stands afterwards. */
  readonly checks: readonly Check[];
}

/** The state with the driver's settings as they are now. */
function withPresentLine(terminal: Terminal, state: State): State {
  const line = observeLine(terminal);
  return sameTermios(line.termios, state.termios) && sameSize(line.size, state.size) ? state : { ...state, ...line };
}

/** Observes again. A terminal that was silent once is not waited for a second time. */
export async function observeAgain(terminal: Terminal, last: State, options: ObserveOptions): Promise<State> {
  const state = await observe(terminal, {
    ...options,
    ask: options.ask !== false && !last.isSilent,
    earlier: last.answers ?? options.earlier,
    isSecondLook: false,
    wantsLastWords: false,
  });
  const typeAhead = { ...state.typeAhead, lost: last.typeAhead.lost + state.typeAhead.lost };
  return { ...state, typeAhead, ...(last.isSilent && { isSilent: true, whyUnreported: last.whyUnreported }) };
}

async function mendInRounds(terminal: Terminal, options: MendOptions): Promise<Mending> {
  const { keys, overridesChoices, only } = options;
  const wishes = { overridesChoices, hasChosenKeys: keys !== undefined };
  const before = await observe(terminal, options);
  // The queue was empty a moment ago. If reports are on, they are what fills it until they are off.
  const isReporting =
    before.answers && examine(before).some(({ fault, status }) => isUrgent(fault, 'hook') && status === 'broken');
  const later: ObserveOptions = isReporting ? { ...options, reportOdds: 'certain' } : options;

  const history: Check[][] = [];
  let after = before;
  for (;;) {
    const due = nextRound(examine(after), history, wishes).filter((check) => only?.(check, after) ?? true);
    if (due.length === 0 && history.length > 0) break;
    await applyPlan(terminal, planRepairs(after, due, keys), later);
    history.push(due);
    const asksAgain = mustAskAgain(history, wishes);
    after = asksAgain ? await observeAgain(terminal, after, later) : withPresentLine(terminal, after);
    if (!asksAgain) break;
  }
  const checks = examine(after);
  return { before, after, checks, ...resultsOf(history, checks) };
}

/** Mends, checks again, and goes on while that brings new faults to light. A signal does not leave it half done. */
export const mend = (terminal: Terminal, options: MendOptions): Promise<Mending> =>
  holdingSignals(() => mendInRounds(terminal, options));
