import type { Bytes } from '../base/bytes.ts';
import { isUsuallyOn, modesOf } from '../emulator/modes.ts';
import { switchOff, switchOn } from '../emulator/sequences.ts';
import type { State } from '../state/state.ts';
import { broken, type Fault, healthy, unchecked, unreported, type Verdict } from './fault.ts';

const isWrong = ({ reportedModes }: State, mode: string): boolean =>
  reportedModes[mode] === (isUsuallyOn(mode) ? 2 : 1);

export const settingRight = (modes: readonly string[]): Bytes =>
  modes.map((mode) => (isUsuallyOn(mode) ? switchOn(mode) : switchOff(mode))).join('');

/** Judges by the modes that the emulator reported. Few have all of a fault's. */
export function checkModes(state: State, id: string, verdict = broken): Verdict {
  const modes = modesOf(id);
  const isPinned = (mode: string): boolean => state.quirks?.pinnedModes?.includes(mode) ?? false;
  const wrong = modes.filter((mode) => isWrong(state, mode) && !isPinned(mode));
  if (wrong.length > 0)
    return verdict(wrong.map((mode) => `mode ${mode} is ${isUsuallyOn(mode) ? 'off' : 'on'}`).join(', '));
  if (modes.some(isPinned)) return unchecked(`${state.quirks?.name} keeps it on for itself`);
  return modes.some((mode) => state.reportedModes[mode]) ? healthy : unreported(state);
}

/** A fault of the modes that the table of modes gives to it. Those that the terminal does not report are set in case. */
export const modeFault = (row: Omit<Fault, 'detect' | 'repair'> & Partial<Fault>, verdict = broken): Fault => ({
  detect: (state) => checkModes(state, row.id, verdict),
  repair: { bytes: settingRight(modesOf(row.id)) },
  fit(state, status): Fault['repair'] {
    const doubtful = modesOf(row.id).filter((mode) => !state.reportedModes[mode]);
    return status === 'healthy' ? { bytes: settingRight(doubtful) } : this.repair;
  },
  precaution: 'always',
  ...row,
});
