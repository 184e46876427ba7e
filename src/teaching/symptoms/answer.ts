// What to tell of a symptom, in general or for a terminal that has been looked at.
import { type Bytes, toBytes } from '../../engine/base/bytes.ts';
import { hatNotation, sttyCommand, visible } from '../../engine/base/notation.ts';
import { type Check, examine, isMendable, repairCommand } from '../../engine/faults/diagnose.ts';
import type { Repair } from '../../engine/faults/fault.ts';
import { layerOf } from '../../engine/faults/table.ts';
import type { State } from '../../engine/state/state.ts';
import { character } from '../../engine/tty/termios.ts';
import { actingOn, twinsOf } from '../explain/input/actor.ts';
import { inputOf } from '../explain/input/describe.ts';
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
  return mayBeChoice
    ? {
        why: fault.cause,
        cure: 'Run tset --fix. If it stays, this resets your own choices too:',
        command: 'tset --fix --all',
      }
    : { why: fault.cause, cure: 'Run:', command: 'tset --fix' };
}

/** The first few causes. Those in a row that have the same cure give it once. */
function likelyParts(all: Symptom['causes']): Part[] {
  const causes = all.slice(0, mostCauses).map(causeOf);
  return causes.flatMap(({ why, cure, command }, index): Part[] => {
    const next = causes[index + 1];
    const isShared = next?.cure === cure && next.command === command;
    const reason: Part = [index > 0 ? 'Or' : causes.length > 1 ? 'Likely cause' : 'Why', why];
    return isShared ? [reason] : [reason, ['Cure', cure, command]];
  });
}

/**
 * With a state, a cause that is found there is the whole answer. One that is ruled out there goes last, and is not
 * dropped: the trouble may be in another terminal.
 */
export function symptomTopic(symptom: Symptom, state?: State): Topic {
  const checks = state ? checksOf(faultsOf(symptom), state) : [];
  const found = state ? checks.filter(isFound).flatMap((check) => foundParts(check, state)) : [];
  const isRuledOut = (cause: string | Cause): number =>
    Number(checks.some(({ fault, status }) => fault.id === cause && status === 'healthy'));
  const causes = symptom.causes.toSorted((a, b) => isRuledOut(a) - isRuledOut(b));
  const here = checks.length > 0 ? [herePart(checks)] : [];
  const isRepeated = ([label, , command]: Part, index: number): boolean =>
    label === 'Cure' && found.slice(index + 1).some((later) => later[2] === command && command !== undefined);
  const parts =
    found.length > 0
      ? [...here, ...found.filter((part, index) => !isRepeated(part, index))]
      : [...here, ...likelyParts(causes)];
  return { id: symptom.id, name: titleOf(symptom), kind: 'a trouble', parts };
}

/** What a key that the user pressed has sent, who acts on that at the prompt, and any cure. */
export function pressedParts(bytes: Bytes, state: State): Part[] {
  const input = inputOf(bytes);
  if (!input) return [['That key', `It sends ${visible(bytes)}, which is no key that is known.`]];
  const { actor, remedy } = actingOn(input, bytes, state);
  const name = visible(toBytes(input.also ? `${input.name} (or ${input.also})` : input.name));
  const erase = character(state.termios, 'erase');
  const mismatch = /^[\b\x7f]$/.test(bytes) && bytes.charCodeAt(0) !== erase;
  const [advice, ...lines] = mismatch
    ? [
        `The erase character is ${hatNotation(erase)}. To make it this key, run:`,
        sttyCommand(['erase', visible(bytes)]),
      ]
    : (remedy ?? twinsOf(bytes, state)?.map((text) => text.replace(/: press 2\.$/, '.')) ?? []);
  return [
    [
      'That key',
      `It sends ${visible(bytes)}, which is ${name}. At a prompt it goes to ${actor.replace(/^(?=driver|line)/, 'the ')}.`,
    ],
    ...(advice ? [['', advice, lines[0]] as const, ...lines.slice(1).map((line): Part => ['', '', line])] : []),
  ];
}
