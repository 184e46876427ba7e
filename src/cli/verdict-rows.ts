// The two ends of the reports of --doctor, --fix and --explain: the verdict, and the next step.
import { quote } from '../engine/base/shell.ts';
import { plural } from '../engine/base/words.ts';
import { hidesCommonFaults, isMendable } from '../engine/faults/diagnose.ts';
import { isBroken } from '../engine/faults/fault.ts';
import type { State } from '../engine/state/state.ts';
import { blank, nextStep, type Row } from '../report/lay-out.ts';
import { type CheckUp, isAdvised, layerRows, waitingProgram } from './finding-rows.ts';

/** A command of this program's, for the terminal in hand. */
export const commandOn = ({ isOwn, device }: State, words: string): string =>
  `tset ${words}${isOwn ? '' : ` --tty ${quote(device ?? '')}`}`;

/** A good verdict, unless so little was seen that it needs a warning. */
export function allClear(words: string, { state, checks }: CheckUp): Row {
  const waiting = waitingProgram(state);
  if (waiting)
    return {
      label: `Not checked: ${waiting} is waiting there with its own copy of the settings, which cannot be reached from here.`,
      tone: 'warning',
    };
  if (!hidesCommonFaults(checks)) return { label: `${words}.`, tone: 'good' };
  const unchecked = checks.filter(({ fault, status }) => status === 'unchecked' && !fault.isAdvice);
  return { label: `${words}, but ${plural(unchecked.length, 'thing')} could not be checked.`, tone: 'warning' };
}

export function verdictOn(checkUp: CheckUp): Row {
  const faults = checkUp.checks.filter(isBroken).length;
  const problems = checkUp.checks.filter(isAdvised).length;
  const ofSetUp = `${plural(problems, 'problem')} in your set-up`;
  if (faults > 0)
    return { label: `Found ${plural(faults, 'fault')}${problems > 0 ? `, and ${ofSetUp}` : ''}.`, tone: 'bad' };
  return problems > 0 ? { label: `Found ${ofSetUp}.`, tone: 'warning' } : allClear('No fault found', checkUp);
}

/** The step for what was found, if anything was. `again` is the command that would show it to be gone. */
export function cureStep({ state, checks }: CheckUp, again: string): Row[] | undefined {
  const broken = checks.filter(isBroken);
  const mendable = broken.filter(isMendable);
  const fix = commandOn(state, '--fix');
  if (mendable.length > 0 && mendable.length < broken.length)
    return nextStep('Type what is given above, since only your shell can change its variables. For the rest:', fix);
  if (mendable.length > 0) return nextStep(`To mend ${mendable.length > 1 ? 'them' : 'it'}, type:`, fix);
  if (broken.length > 0 || checks.some(isAdvised)) return nextStep('Do as it says above. Then, to check again:', again);
  return undefined;
}

export function waitingStep(state: State): Row[] | undefined {
  const waiting = waitingProgram(state);
  if (!waiting) return undefined;
  const when = state.environment.occupant?.wants.includes('full-screen') ? ` once ${waiting} has ended` : '';
  return nextStep(`If it is still wrong${when}, go there, press Ctrl-J, type this and press Ctrl-J:`, 'tset --fix');
}

/** The one layout: the verdict, the layers, any remarks, and the next step. */
export function reportRows(verdict: Row, checkUp: CheckUp, remarks: readonly Row[], step: readonly Row[]): Row[] {
  return [verdict, blank, ...layerRows(checkUp), ...(remarks.length > 0 ? [blank, ...remarks] : []), ...step];
}
