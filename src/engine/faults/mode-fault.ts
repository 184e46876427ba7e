import type { Bytes } from '../base/bytes.ts';
import { isCommon, isUsuallyOn, modesOf } from '../emulator/modes.ts';
import { switchOff, switchOn } from '../emulator/sequences.ts';
import type { State } from '../state/state.ts';
import { broken, doubted, type Fault, healthy, unchecked, unreported, type Verdict } from './fault.ts';

export const isWrong = ({ emulator }: State, mode: string): boolean =>
  emulator.reportedModes[mode] === (isUsuallyOn(mode) ? 2 : 1);

export const settingRight = (modes: readonly string[]): Bytes =>
  modes.map((mode) => (isUsuallyOn(mode) ? switchOn(mode) : switchOff(mode))).join('');

/** Whether the terminal is known to mean all that it reports. */
export const isTrusted = ({ emulator }: State): boolean => emulator.answers?.quirks?.means === 'all';

/**
 * Whether a report of this mode is evidence. A mode that is not among the emulator's answers was reported by tmux's
 * command.
 */
export const isBelieved = (state: State, mode: string): boolean =>
  isCommon(mode) ||
  !state.emulator.answers ||
  isTrusted(state) ||
  state.emulator.answers.quirks?.means?.includes(mode) === true;

/** Windows' ConPTY, between a program and any terminal, keeps focus reports and Windows key events on for itself. */
function isKeptOn({ emulator }: State, mode: string): boolean {
  const hasBoth = emulator.reportedModes['?1004'] === 1 && emulator.reportedModes['?9001'] === 1;
  return mode === '?9001' ? hasBoth : mode === '?1004' && (hasBoth || emulator.answers?.keepsFocusReports === true);
}

const describeModes = (modes: readonly string[]): string =>
  modes.map((mode) => `mode ${mode} is ${isUsuallyOn(mode) ? 'off' : 'on'}`).join(', ');

/** Judges by the modes that the emulator reported. Few emulators report all the modes of one fault. */
export function checkModes(state: State, id: string, verdict = broken): Verdict {
  const modes = modesOf(id);
  const wrong = modes.filter((mode) => isWrong(state, mode));
  const believed = wrong.filter((mode) => isBelieved(state, mode) && !isKeptOn(state, mode));
  if (believed.length > 0) return verdict(describeModes(believed), { modes: believed });
  if (wrong.some((mode) => isKeptOn(state, mode))) return unchecked('the terminal keeps it on for its own use');
  if (wrong.length > 0) return doubted(describeModes(wrong), { modes: wrong });
  return modes.some((mode) => state.emulator.reportedModes[mode]) ? healthy : unreported(state);
}

/**
 * Makes a fault from the modes that are listed for it in modes.ts. Any that the terminal does not report are reset as a
 * precaution.
 */
export const modeFault = (row: Omit<Fault, 'detect' | 'repair'> & Partial<Fault>, verdict = broken): Fault => ({
  detect: (state) => checkModes(state, row.id, verdict),
  repair: { bytes: settingRight(modesOf(row.id)) },
  fit(state, status): Fault['repair'] {
    const doubtful = modesOf(row.id).filter((mode) => !state.emulator.reportedModes[mode]);
    return status === 'healthy' ? { bytes: settingRight(doubtful) } : this.repair;
  },
  precaution: 'always',
  ...row,
});
