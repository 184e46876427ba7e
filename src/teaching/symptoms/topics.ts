// A symptom as a topic, for JSON and the UI.
import { brokenIn, type Check } from '../../engine/faults/diagnose.ts';
import type { State } from '../../engine/state/state.ts';
import { curesFor } from '../explain/cure.ts';
import type { Part, Topic } from '../explain/topic.ts';
import { type Assessment, assess } from './assess.ts';
import { titleOf } from './catalogue.ts';
import type { Cause, Here, Symptom } from './symptom.ts';

export const outcomeWords = {
  works: 'That works in this terminal, as far as can be seen.',
  narrowed: 'No fault was found in this terminal.',
};

/** Faults that are there. A cure that several share is given once, after the last. */
function foundParts(checks: readonly Check[], state: State): Part[] {
  const parts = checks.flatMap((check): Part[] => [
    ['Found here', `${check.fault.symptom}: ${check.detail}.`],
    ['Why', check.fault.cause],
    ...curesFor(check, state.driver).map(({ cure, command }): Part => ['Cure', cure, command]),
  ]);
  const isRepeated = ([, , command]: Part, index: number): boolean =>
    command !== undefined && parts.slice(index + 1).some((later) => later[2] === command);
  return parts.filter((part, index) => !isRepeated(part, index));
}

/** Causes in a row that have the same cure give it once. */
function causeParts(causes: readonly Cause[]): Part[] {
  const firstLabel = causes.length > 1 ? 'Likely cause' : 'Why';
  return causes.flatMap(({ why, cure, command }, index): Part[] => {
    const next = causes[index + 1];
    const reason: Part = [index > 0 ? 'Or' : firstLabel, why];
    return next?.cure === cure && next.command === command ? [reason] : [reason, ['Cure', cure, command]];
  });
}

function partsOf({ outcome, found, causes }: Assessment, state?: State): Part[] {
  if (state && found.length > 0) return foundParts(found, state);
  if (outcome === 'works' || outcome === 'narrowed') return [['Here', outcomeWords[outcome]], ...causeParts(causes)];
  return causeParts(causes);
}

export const symptomTopic = (symptom: Symptom, here?: Here): Topic => ({
  id: symptom.id,
  name: titleOf(symptom),
  kind: 'a trouble',
  parts: partsOf(assess(symptom, here), here?.state),
});

/** The faults that are there and are not among a symptom's causes. They come before it, whatever was asked. */
export function otherFaultsTopic(symptom: Symptom | undefined, here: Here): Topic | undefined {
  const own = symptom ? assess(symptom, here).found : [];
  const others = brokenIn(here.state).filter((check) => !own.includes(check));
  const [first] = others;
  if (!first) return undefined;
  const parts = foundParts(others, here.state);
  return { id: first.fault.id, name: first.fault.symptom, kind: 'a fault of this terminal', parts };
}
