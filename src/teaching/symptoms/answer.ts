// What to tell of a symptom, in general or for a terminal that has been looked at.
import { toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { type Check, examine, isMendable, repairCommand } from '../../engine/faults/diagnose.ts';
import type { Repair } from '../../engine/faults/fault.ts';
import { layerOf } from '../../engine/faults/table.ts';
import type { State } from '../../engine/state/state.ts';
import type { Part, Topic } from '../explain/topic.ts';
import { faultNamed, faultsOf, titleOf } from './catalogue.ts';
import type { Cause, Symptom } from './symptom.ts';

const mostCauses = 3;

const isFound = ({ status }: Check): boolean => status === 'broken' || status === 'unusual';

export const checksOf = (ids: readonly string[], state: State): Check[] =>
  ids.flatMap((id) => examine(state).filter(({ fault }) => fault.id === id));

/** What the checks show, and no more. */
export function herePart(checks: readonly Check[]): Part {
  const named = (some: readonly Check[]): string => some.map(({ fault }) => fault.id).join(', ');
  const found = checks.filter(isFound).map(({ fault, detail }) => `${detail} [${fault.id}]`);
  if (found.length > 0) return ['Here', `Found in this terminal now: ${found.join('; ')}.`];
  const [healthy = [], unchecked = []] = ['healthy', 'unchecked'].map((wanted) =>
    checks.filter(({ status }) => status === wanted),
  );
  const reasons = [...new Set(unchecked.map(({ detail }) => detail))];
  const sentences = [
    healthy.length > 0 && `Not found in this terminal now: ${named(healthy)}.`,
    unchecked.length > 0 && `Not checked: ${named(unchecked)} (${reasons.join('; ')}).`,
  ];
  return ['Here', sentences.filter(Boolean).join(' ')];
}

/** A repair that the user carries out: a command, or lines for a file. */
function byHand(repair: Repair, command: string | undefined): Part[] {
  const [first, ...more] = command?.split('\n') ?? [];
  const parts: (Part | false)[] = [
    Boolean(repair.atHome) && ['Best', 'On your own computer, run:', repair.atHome],
    first !== undefined && ['Cure', repair.file ? `Add to ${visible(toBytes(repair.file))}:` : 'Run:', first],
    ...more.map((line): Part => ['', '', line]),
    repair.afterwards !== undefined && [first ? '' : 'Cure', repair.afterwards],
  ];
  return parts.filter((part) => part !== false);
}

function foundParts(check: Check, { termios }: State): Part[] {
  const cure: Part[] =
    check.status === 'broken' && isMendable(check)
      ? [['Cure', 'Run:', 'tset --fix']]
      : byHand(check.repair, repairCommand(check.repair, termios));
  return [['Why', check.fault.cause], ...cure];
}

function causeOf(cause: string | Cause): Cause {
  if (typeof cause !== 'string') return cause;
  const fault = faultNamed(cause);
  const { command, file } = fault.repair;
  if (fault.isAdvice || layerOf(fault) === 'environment') {
    const doctor = `tset --doctor${fault.isAdvice ? ' --all' : ''}`;
    const what = file ? `line for ${file} or its like` : 'command';
    return {
      why: fault.cause,
      cure: `${doctor} gives the exact ${what}, such as:`,
      command: command?.replaceAll('\n', '; '),
    };
  }
  const mayBeChoice = fault.precaution === 'never' || fault.precaution === 'after-crash';
  return { why: fault.cause, cure: 'Run:', command: `tset --fix${mayBeChoice ? ' --all' : ''}` };
}

/** The first few causes. Those in a row that have the same cure give it once. */
function likelyParts(all: Symptom['causes']): Part[] {
  const causes = all.slice(0, mostCauses).map(causeOf);
  return causes.flatMap(({ why, cure, command }, index): Part[] => {
    const next = causes[index + 1];
    const isShared = next?.cure === cure && next.command === command;
    const reason: Part = [index > 0 ? 'Or' : causes.length > 1 ? 'Most likely' : 'Why', why];
    return isShared ? [reason] : [reason, ['Cure', cure, command]];
  });
}

/**
 * With a state, a cause that is found there is the whole answer. Causes that are not found are still given, in their
 * order: the trouble may be in another terminal, or over by now.
 */
export function symptomTopic(symptom: Symptom, state?: State): Topic {
  const checks = state ? checksOf(faultsOf(symptom), state) : [];
  const found = state ? checks.filter(isFound).flatMap((check) => foundParts(check, state)) : [];
  const here = checks.length > 0 ? [herePart(checks)] : [];
  const isRepeated = ([label, , command]: Part, index: number): boolean =>
    label === 'Cure' && found.slice(index + 1).some((later) => later[2] === command && command !== undefined);
  const parts =
    found.length > 0
      ? [...here, ...found.filter((part, index) => !isRepeated(part, index))]
      : [...likelyParts(symptom.causes), ...here];
  return { id: symptom.id, name: titleOf(symptom), kind: 'a trouble', parts };
}
