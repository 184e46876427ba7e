import { applyPlan } from '../apply.ts';
import { holdingSignals } from '../emulator/hold-signals.ts';
import { type Check, examine } from '../faults/diagnose.ts';
import { isUrgent } from '../faults/fault.ts';
import { type ObserveOptions, observe } from '../observe.ts';
import { planRepairs } from '../plan.ts';
import { scopes } from '../state/purpose.ts';
import { type State, withDriver, withEmulator } from '../state/state.ts';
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
  const isSame = sameTermios(line.termios, state.driver.termios) && sameSize(line.size, state.driver.size);
  return isSame ? state : withDriver(state, line);
}

/** Observes again. A terminal that was silent once is not waited for a second time. */
export async function observeAgain(terminal: Terminal, last: State, options: ObserveOptions): Promise<State> {
  const { answers, isSilent, whyUnreported, typeAhead } = last.emulator;
  const state = await observe(terminal, {
    ...options,
    purpose: scopes[options.purpose].afterRepair ?? options.purpose,
    ask: options.ask !== false && !isSilent,
    earlier: answers ?? options.earlier,
  });
  const lost = typeAhead.lost + state.emulator.typeAhead.lost;
  const counted = withEmulator(state, { typeAhead: { ...state.emulator.typeAhead, lost } });
  return isSilent ? withEmulator(counted, { isSilent, whyUnreported }) : counted;
}

async function mendInRounds(terminal: Terminal, options: MendOptions): Promise<Mending> {
  const { keys, overridesChoices, only } = options;
  const wishes = { overridesChoices, hasChosenKeys: keys !== undefined };
  const before = await observe(terminal, options);
  // The queue was empty a moment ago. So if mouse or key reports are on, anything that has arrived since is taken for
  // those.
  const isReporting =
    before.emulator.answers &&
    examine(before).some(({ fault, status }) => isUrgent(fault, 'hook') && status === 'broken');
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
