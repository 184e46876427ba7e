// The plan of a guided repair: the doctor's repairs and the classic set-up in one, with the user's edits.
import type { Bytes } from '../base/bytes.ts';
import { hatNotation, visible } from '../base/notation.ts';
import { evalCommand, quote } from '../base/shell.ts';
import { type Setup, settlingSteps, targetModes } from '../classic/plan-classic.ts';
import type { ClassicRequest } from '../classic/request.ts';
import { stringSteps } from '../classic/strings.ts';
import { type Check, isMendable, repairedModes } from '../faults/diagnose.ts';
import { trueSize } from '../faults/driver.ts';
import { clashesOf, isPrintableKey, takesVitalKey } from '../faults/keys.ts';
import { endingInModes, isPrecaution, modesAfter, repairSteps } from '../plan.ts';
import type { State } from '../state/state.ts';
import { commandFor, modeChanges } from '../tty/changes.ts';
import {
  type Characters,
  character,
  defaultCharacter,
  isDisabled,
  keyNames,
  type Modes,
  sameModes,
  withCharacters,
  withFlags,
} from '../tty/modes.ts';
import type { Plan } from '../tty/steps.ts';

/** What is being repaired. */
export interface Subject {
  readonly state: State;
  readonly checks: readonly Check[];
  readonly request: ClassicRequest;
}

/** What the user has decided so far. */
export interface Draft {
  /** The ids of the faults to mend. */
  readonly ticked: readonly string[];
  readonly takesPrecautions: boolean;
  /** Absent where no type is usable. */
  readonly type?: { readonly name: Bytes; readonly setup: Setup };
  readonly keys: Characters;
  readonly sendsStrings: boolean;
}

const isOffered = (check: Check): boolean =>
  (check.status === 'broken' || check.status === 'unusual') && isMendable(check);

const classicModes = ({ state, request }: Subject, type: Draft['type']): Modes =>
  type ? targetModes(state, type.setup.description, { ...request, characters: {} }) : state.modes;

/** The safe defaults: what is broken, and whatever else the classic command would change anyway. */
export function firstDraft(subject: Subject, type: Draft['type']): Draft {
  const { state, checks, request } = subject;
  const classic = classicModes(subject, type);
  const isChangedAnyway = ({ repair }: Check): boolean =>
    !sameModes(repairedModes(state.modes, repair), state.modes) && sameModes(repairedModes(classic, repair), classic);
  const isWanted = ({ repair }: Check): boolean =>
    repair.action?.kind === 'set-size' ? request.setsSize : request.setsModes;
  const ticked = checks.filter(
    (check) => isOffered(check) && ((check.status === 'broken' && isWanted(check)) || isChangedAnyway(check)),
  );
  return {
    ticked: ticked.map(({ fault }) => fault.id),
    takesPrecautions: request.setsModes,
    type,
    keys: request.setsModes ? request.characters : {},
    sendsStrings: request.setsModes && request.sendsStrings,
  };
}

/** The modes that a draft leaves. What an unticked finding is about stays as it was found. */
export function draftModes(subject: Subject, draft: Draft): Modes {
  const { modes: found } = subject.state;
  const offered = subject.checks.filter(isOffered);
  const isTicked = ({ fault }: Check): boolean => draft.ticked.includes(fault.id);
  const declined = modesAfter(
    found,
    offered.filter((check) => !isTicked(check)),
  );
  const undo = modeChanges(declined, found);
  const keptKeys = undo
    .filter(({ setting }) => keyNames(found).includes(setting))
    .map(({ setting }) => [setting, character(found, setting)]);
  const kept = withCharacters(
    withFlags(classicModes(subject, draft.type), undo.map(({ words }) => words[0]).join(' ')),
    Object.fromEntries(keptKeys),
  );
  return withCharacters(modesAfter(kept, offered.filter(isTicked)), draft.keys);
}

/** The description's strings, as the classic command sends them. A file that cannot be read is left out. */
export function draftStrings({ state, request }: Subject, { type }: Draft): Plan {
  if (!type) return [];
  const { setup } = type;
  const file = setup.file && 'content' in setup.file ? setup.file : undefined;
  const steps = stringSteps({
    ...setup,
    file,
    isReset: request.isReset,
    columns: trueSize(state).columns,
    speed: state.speed,
  });
  return [...steps, ...settlingSteps(state, steps)];
}

export function planDraft(subject: Subject, draft: Draft): Plan {
  if (subject.request.onlyPrintsType) return [];
  // The precautions that drawing depends on have been taken already.
  const chosen = subject.checks.filter((check) =>
    isPrecaution(check) ? draft.takesPrecautions && !check.fault.blocksDrawing : draft.ticked.includes(check.fault.id),
  );
  const steps = [...repairSteps(chosen), ...(draft.sendsStrings ? draftStrings(subject, draft) : [])];
  return endingInModes(subject.state.modes, steps, draftModes(subject, draft));
}

/** Why a key's value is a bad idea, if it is. */
export function keyWarning(modes: Modes, name: string): string | undefined {
  const value = hatNotation(character(modes, name));
  const clashes = clashesOf(modes, name);
  if (clashes.length > 0) return `${value} is also ${clashes.join(' and ')}; only one of them will work`;
  if (isPrintableKey(modes, name)) return `${value} is a printable character; you could no longer type it`;
  return takesVitalKey(modes, name) ? `${value} is what Enter or Escape sends; it would stop working` : undefined;
}

const keyOptions: Readonly<Record<string, string>> = { erase: '-e', intr: '-i', kill: '-k' };

/** The command line that gives a new terminal the draft's type and keys. */
export function profileCommand(subject: Subject, draft: Draft): string {
  const modes = draftModes(subject, draft);
  const usual = withCharacters(
    modes,
    Object.fromEntries(keyNames(modes).map((name) => [name, defaultCharacter(modes, name)])),
  );
  const special = modeChanges(usual, modes);
  const fitsOption = (name: string): boolean =>
    name in keyOptions && !isDisabled(modes, character(modes, name)) && character(modes, name) < 0x80;
  const options = special
    .filter(({ setting }) => fitsOption(setting))
    .map(({ setting, after }) => `${keyOptions[setting]}${quote(after === '0x20' ? ' ' : after)}`);
  const type = draft.type && visible(quote(draft.type.name));
  const tset = ['tset', draft.sendsStrings ? '-sQ' : '-sQI', ...options, type].filter(Boolean).join(' ');
  return [evalCommand(tset, subject.state.shell), commandFor(special.filter(({ setting }) => !fitsOption(setting)))]
    .filter(Boolean)
    .join('; ');
}
