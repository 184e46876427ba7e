// From a state's checks to the steps that mend it. The classic commands have a plan of their own, in classic/.

import { type Check, isMendable, isSignOfCrash, repairedTermios } from './faults/diagnose.ts';
import type { Precaution } from './faults/fault.ts';
import type { State } from './state/state.ts';
import type { Plan, Step } from './tty/steps.ts';
import { type Characters, has, sameTermios, type Termios, withCharacters, withFlags } from './tty/termios.ts';

const precautionOf = ({ fault, repair }: Check): Precaution | undefined => repair.precaution ?? fault.precaution;

/** Whether a check's repair is a harmless "off" for something not known to be wrong. */
export function isPrecaution(check: Check): boolean {
  const precaution = precautionOf(check);
  const { status } = check;
  return precaution === 'always'
    ? status === 'unchecked' || status === 'healthy'
    : !precaution && status === 'unchecked';
}

/** Whether a check found something that is nobody's choice. */
export const isUnwanted = (check: Check): boolean =>
  check.status === 'broken' || (check.status === 'unusual' && precautionOf(check) === 'if-unusual');

/** The checks whose repairs `--fix` makes. With `overridesChoices`, also those that may undo a choice. */
export function dueRepairs(checks: readonly Check[], overridesChoices = false): Check[] {
  const hasCrashed = checks.some((check) => check.status === 'broken' && isSignOfCrash(check));
  const mayBeChoice = ({ status, repair }: Check): boolean =>
    status === 'unusual' || (status === 'unchecked' && Boolean(repair.bytes));
  const isOverridden = (check: Check): boolean =>
    overridesChoices || (hasCrashed && precautionOf(check) === 'after-crash');
  return checks.filter(
    (check) =>
      isMendable(check) && (isUnwanted(check) || isPrecaution(check) || (isOverridden(check) && mayBeChoice(check))),
  );
}

export const termiosAfter = (termios: Termios, checks: readonly Check[]): Termios =>
  checks.reduce((result, { repair }) => repairedTermios(result, repair), termios);

/** The steps of these repairs that are not changes of mode. */
export function repairSteps(checks: readonly Check[]): Plan {
  return checks.flatMap((check): Step[] => {
    const { action, bytes, thenInPlace } = check.repair;
    const label = { reason: check.fault.id, isPrecaution: isPrecaution(check) };
    return [
      ...(action ? [{ ...action, ...label }] : []),
      ...(bytes ? [{ kind: 'send' as const, bytes, ...label }] : []),
      ...(thenInPlace ? [{ kind: 'send-in-place' as const, bytes: thenInPlace, ...label }] : []),
    ];
  });
}

/** A plan that takes `steps` and leaves the modes at `target`. The driver is kept from altering what is sent. */
export function endingInTermios(found: Termios, steps: Plan, target: Termios): Plan {
  const wouldAlter = ['olcuc', 'flusho', 'ocrnl', 'onocr'].some((flag) => has(found, flag));
  const hasLayout = steps.some((step) => step.kind === 'send' && /[\t\n]/.test(step.bytes));
  const unprocessed = withFlags(found, '-opost -flusho');
  const opening: Plan =
    (wouldAlter || hasLayout) && steps.some((step) => step.kind === 'send')
      ? [{ kind: 'set-modes', termios: unprocessed, reason: 'output processing is off while the sequences go out' }]
      : [];
  const isChanged = opening.length > 0 || !sameTermios(found, target);
  return [
    ...opening,
    ...steps,
    ...(isChanged ? [{ kind: 'set-modes' as const, termios: target, reason: 'set the keys and flags' }] : []),
  ];
}

/** The plan that makes these repairs and sets `keys`, and leaves everything else alone. */
export const planRepairs = (state: State, checks: readonly Check[], keys: Characters = {}): Plan =>
  endingInTermios(
    state.driver.termios,
    repairSteps(checks),
    withCharacters(termiosAfter(state.driver.termios, checks), keys),
  );
