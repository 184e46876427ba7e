import { switchOff, switchOn } from '../emulator/sequences.ts';
import type { State } from '../state.ts';
import { broken, type Fault, healthy, unreported, type Verdict } from './fault.ts';

/** Healthy only if the emulator reported on every one of the modes. */
export function checkModes(state: State, modes: readonly string[], wanted: 'on' | 'off' = 'off'): Verdict {
  const reported = state.answers?.modes ?? {};
  const wrong = modes.filter((mode) => reported[mode] === (wanted === 'on' ? 2 : 1));
  if (wrong.length > 0)
    return broken(wrong.map((mode) => `mode ${mode} is ${wanted === 'on' ? 'off' : 'on'}`).join(', '));
  return modes.every((mode) => reported[mode]) ? healthy : unreported(state);
}

/** A fault that is present unless the emulator's modes are all `wanted`. */
export const modeFault = (
  wanted: 'on' | 'off',
  modes: readonly string[],
  row: Omit<Fault, 'detect' | 'repair'> & Partial<Fault>,
): Fault => ({
  needs: 'vt100',
  modes,
  detect: (state) => checkModes(state, modes, wanted),
  repair: { bytes: (wanted === 'on' ? switchOn : switchOff)(...modes) },
  ...row,
});
