// What to repair next, and what came of it. One repair can uncover another fault: the normal screen has a state of its
// own, and origin mode hides the size.
import type { Check } from '../faults/diagnose.ts';
import { dueRepairs } from '../plan.ts';

/** The repairs that have been made, round by round. */
export type History = readonly (readonly Check[])[];

export interface Wishes {
  /** `--all`. */
  readonly overridesChoices?: boolean;
  /** The user has named special keys. They stay, even if they clash. */
  readonly hasChosenKeys?: boolean;
}

const mostRounds = 4;

/** Each fault that was repaired, as it was first known to be. */
function firstFindings(history: History): Map<string, Check> {
  const findings = new Map<string, Check>();
  for (const check of history.flat()) {
    const isKnown = (findings.get(check.fault.id)?.status ?? 'unchecked') !== 'unchecked';
    if (check.status !== 'healthy' && !isKnown) findings.set(check.fault.id, check);
  }
  return findings;
}

/** The repairs of the next round. None, when there is no more to try. */
export function nextRound(checks: readonly Check[], history: History, wishes: Wishes): Check[] {
  const due = dueRepairs(checks, wishes.overridesChoices);
  if (history.length === 0) return due;
  if (history.length >= mostRounds) return [];
  const tried = firstFindings(history);
  const sent = history.flat().map(({ repair }) => repair.bytes);
  return due.flatMap((check): Check[] => {
    const { fault, status, repair } = check;
    if (repair.keys && wishes.hasChosenKeys) return [];
    if (status === 'broken') return [tried.has(fault.id) ? { ...check, repair: repair.otherwise ?? repair } : check];
    // What a terminal could not be sent before it answered, or while it was at a lower level, it gets now.
    return repair.bytes === undefined || sent.includes(repair.bytes) ? [] : [check];
  });
}

/** Whether the last round may have changed what the emulator reports. Precautions and the driver's modes do not. */
export function mustAskAgain(history: History, { overridesChoices }: Wishes): boolean {
  const mayChangeAnswers = ({ status, repair }: Check): boolean =>
    (status === 'broken' || status === 'unusual') && Boolean(repair.bytes || repair.thenInPlace || repair.action);
  return (history.at(-1) ?? []).some(mayChangeAnswers) || (overridesChoices === true && history.length === 1);
}

export interface Results {
  /** What was seen to be wrong, and has been seen to be so no longer. */
  readonly mended: readonly Check[];
  /** What could not be checked, and was switched off in case. */
  readonly precautions: readonly Check[];
}

export function resultsOf(history: History, checks: readonly Check[]): Results {
  const latest = new Map(checks.map((check) => [check.fault.id, check]));
  const repaired = [...firstFindings(history).values()];
  function isMended({ fault, status, evidence }: Check): boolean {
    const now = latest.get(fault.id);
    if (!now || status === 'unchecked' || now.status === status) return false;
    // The modes that showed this fault have been put right, although the report of another of its modes is in doubt.
    const isPutRight = now.evidence?.modes?.every((mode) => evidence?.modes?.includes(mode) === false) === true;
    const isReportedOtherwise = now.evidence?.report !== undefined;
    return now.status !== 'unchecked' || isPutRight || isReportedOtherwise;
  }
  return {
    mended: repaired.filter(isMended),
    precautions: repaired.filter((check) => latest.get(check.fault.id)?.status === 'unchecked' && !isMended(check)),
  };
}
