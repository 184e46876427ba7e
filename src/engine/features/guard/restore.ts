// Observes a terminal before a command, and afterwards puts back what was there.
import { applyPlan } from '../../apply.ts';
import type { Environment } from '../../base/environment.ts';
import { wouldLoseInput } from '../../emulator/conversation.ts';
import { onlyTaken } from '../../emulator/syntax.ts';
import { type Check, examine } from '../../faults/diagnose.ts';
import { driverFaults } from '../../faults/driver.ts';
import { environmentFaults } from '../../faults/environment.ts';
import { keyFaults } from '../../faults/keys.ts';
import { observe } from '../../observe.ts';
import { endingInModes } from '../../plan.ts';
import type { State } from '../../state/state.ts';
import { modeChanges } from '../../tty/changes.ts';
import type { Terminal } from '../../tty/terminal.ts';
import { mend } from '../mend.ts';
import { differences } from './differences.ts';

/** A baseline. Input that is waiting is worth more than the emulator's answers, where one must give way. */
export async function observeBefore(
  terminal: Terminal,
  env: Environment,
): Promise<{ state: State; wasAsked: boolean }> {
  const wasAsked = !wouldLoseInput(terminal);
  return { state: await observe(terminal, { env, isThorough: true, ask: wasAsked }), wasAsked };
}

// The driver's modes go back as they were. The size may have changed for good, and variables are not the command's.
const notByRepair = [...driverFaults, ...keyFaults, ...environmentFaults]
  .map(({ id }) => id)
  .filter((id) => id !== 'non-blocking' && id !== 'output-stopped');

const isWatched = (id: string): boolean => !notByRepair.includes(id);

export interface Restoration {
  /** What the command left, and what of that is still so. */
  readonly left: readonly string[];
  readonly remaining: readonly string[];
}

/** After a command that `hasFailed`, waiting input is more likely to be mouse reports than typing. */
export async function restore(
  terminal: Terminal,
  { state: before, wasAsked }: Awaited<ReturnType<typeof observeBefore>>,
  env: Environment,
  hasFailed: boolean,
): Promise<Restoration> {
  const wasSilent = wasAsked && !before.answers;
  const options = {
    env,
    isThorough: true,
    earlier: before.answers,
    ask: !wasSilent && (hasFailed || !wouldLoseInput(terminal)),
  };
  const wereOdd = examine(before).flatMap(({ fault, status }) =>
    status === 'broken' || status === 'unusual' ? [fault.id] : [],
  );
  // The repairs of faults do what cannot be set by value, and what the terminal does not report. Known colours are set.
  const only = ({ fault: { id } }: Check): boolean =>
    isWatched(id) && !wereOdd.includes(id) && !(id === 'lost-colours' && before.answers !== undefined);
  const { before: found, after } = await mend(terminal, { ...options, only });

  const undo = onlyTaken(
    differences(before, after, isWatched)
      .map((difference) => difference.undo)
      .join(''),
    after.syntax,
  );
  await applyPlan(
    terminal,
    endingInModes(after.modes, undo ? [{ kind: 'send', bytes: undo, reason: 'as it was' }] : [], before.modes),
  );
  const last = undo && after.answers ? await observe(terminal, options) : after;

  const driver = modeChanges(before.modes, found.modes).flatMap(({ words }) => words);
  const wordsFor = (state: State): string[] => differences(before, state, isWatched).map(({ words }) => words);
  return {
    left: [...wordsFor(found), ...(driver.length > 0 ? [`the driver at ${driver.join(' ')}`] : [])],
    remaining: wordsFor(last),
  };
}
