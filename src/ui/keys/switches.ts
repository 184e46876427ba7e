// The modes that `--keys` can switch, to show what difference they make.
import { type Bytes, CSI, ESC } from '../../engine/base/bytes.ts';
import { MODE_ON } from '../../engine/emulator/answers.ts';
import { switchOff, switchOn } from '../../engine/emulator/sequences.ts';
import { onlyTaken } from '../../engine/emulator/syntax.ts';
import type { State } from '../../engine/state/state.ts';

export interface Switch {
  readonly name: string;
  isOn: boolean;
  /**
   * Only a switch that was used is put back, because in iTerm2 any reset of a keyboard protocol costs the user a
   * setting.
   */
  wasSwitched?: boolean;
  readonly on: Bytes;
  readonly off: Bytes;
  /** What puts it back as it was found. */
  readonly found: Bytes;
}

// Escape codes for ambiguous keys, and for all keys.
const KITTY_FLAGS = 9;
const mouseModes = ['?9', '?1000', '?1002', '?1003', '?1006'];

function keyboardSwitch({ emulator }: State): Switch {
  const { kittyFlags, modifyOtherKeys = 0 } = emulator.answers ?? {};
  if (kittyFlags !== undefined) {
    const flags = (value: number): Bytes => `${CSI}=${value}u`;
    return {
      name: "kitty's protocol",
      isOn: kittyFlags > 0,
      on: flags(KITTY_FLAGS),
      off: flags(0),
      found: flags(kittyFlags),
    };
  }
  const off = emulator.quirks?.usualKeys ?? `${CSI}>4m`;
  const found = modifyOtherKeys > 0 ? `${CSI}>4;${modifyOtherKeys}m` : off;
  return { name: 'modifyOtherKeys', isOn: modifyOtherKeys > 1, on: `${CSI}>4;2m`, off, found };
}

/** The three switches, and the marking of pastes, which stays on. */
export function switchesFor(state: State): { readonly switches: readonly Switch[]; readonly pasting: Switch } {
  const wasOn = (mode: string): boolean => state.emulator.reportedModes[mode] === MODE_ON;
  const asFound = (modes: readonly string[]): Bytes => switchOff(...modes) + switchOn(...modes.filter(wasOn));
  const taken = ({ on, off, found, ...rest }: Switch): Switch => {
    const only = (bytes: Bytes): Bytes => onlyTaken(bytes, state.emulator.syntax);
    return { ...rest, on: only(on), off: only(off), found: only(found) };
  };
  const application: Switch = {
    name: 'application keys',
    isOn: wasOn('?1'),
    on: `${switchOn('?1')}${ESC}=`,
    off: `${switchOff('?1')}${ESC}>`,
    found: asFound(['?1']) + ESC + (wasOn('?66') ? '=' : '>'),
  };
  const mouse: Switch = {
    name: 'mouse reports',
    // ?1006 only chooses the encoding.
    isOn: mouseModes.some((mode) => mode !== '?1006' && wasOn(mode)),
    on: switchOn('?1002', '?1006'),
    off: switchOff(...mouseModes),
    found: asFound(mouseModes),
  };
  return {
    switches: [application, keyboardSwitch(state), mouse].map(taken),
    pasting: taken({ name: 'pastes', isOn: true, on: switchOn('?2004'), off: '', found: asFound(['?2004']) }),
  };
}
