// Checks a symptom's causes against a terminal. A cause that is found there comes before any that is only likely.
import { type Check, checkOf } from '../../engine/faults/diagnose.ts';
import { isFound, type Verdict } from '../../engine/faults/fault.ts';
import { faultNamed } from '../../engine/faults/table.ts';
import { causesOf, faultsOf } from './catalogue.ts';
import type { Cause, Here, Symptom } from './symptom.ts';

export interface Assessment {
  readonly symptom: Symptom;
  /**
   * `found`: one of its causes is here. `works`: those that matter are ruled out. `narrowed`: some are.
   * `unknown`: no terminal was looked at, or it shows none of them either way.
   */
  readonly outcome: 'found' | 'works' | 'narrowed' | 'unknown';
  /** The faults among its causes that are here. */
  readonly found: readonly Check[];
  /** The causes that have not been ruled out, the likeliest first. There are none if a fault was found. */
  readonly causes: readonly Cause[];
}

const mostCauses = 3;

const verdictOn = (cause: Cause, here: Here): Verdict | undefined =>
  cause.fault ? checkOf(cause.fault, here.state) : cause.check?.(here);

const isDamage = ({ fault }: Cause): boolean => fault !== undefined && !faultNamed(fault).isAdvice;

const elsewhereFor = ({ elsewhere }: Symptom): Cause => ({
  why: 'It may happen only in one program, or on another host.',
  ...(elsewhere ?? { cure: 'Run this on that host, or straight after that program:', command: 'tset --doctor' }),
});

export function assess(symptom: Symptom, here?: Here): Assessment {
  const causes = causesOf(symptom);
  const unknown: Assessment = { symptom, outcome: 'unknown', found: [], causes: causes.slice(0, mostCauses) };
  if (!here) return unknown;

  const found = faultsOf(symptom)
    .flatMap((id) => checkOf(id, here.state) ?? [])
    .filter(isFound);
  if (found.length > 0) return { symptom, outcome: 'found', found, causes: [] };

  for (const cause of causes) {
    const verdict = verdictOn(cause, here);
    if (!verdict || !isFound(verdict)) continue;
    const why = `${cause.why} Here, ${verdict.detail}.`;
    return { symptom, outcome: 'found', found, causes: [{ ...cause, why }] };
  }

  const left = causes.filter((cause) => verdictOn(cause, here)?.status !== 'healthy');
  if (left.length === causes.length) return unknown;
  const doubted = left
    .slice(0, mostCauses - 1)
    .map((cause) => (cause.fault ? { ...cause, why: `Not checked: ${cause.why}` } : cause));
  // The likeliest cause is ruled out, and all that is left is rarer damage, which this emulator does not report.
  const works = left[0] !== causes[0] && left.every(isDamage);
  if (works) return { symptom, outcome: 'works', found, causes: [elsewhereFor(symptom), ...doubted] };
  return { symptom, outcome: 'narrowed', found, causes: [...doubted, elsewhereFor(symptom)] };
}
