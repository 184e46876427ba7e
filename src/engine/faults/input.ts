// Faults in what the emulator sends.
import { CSI, ESC } from '../bytes.ts';
import { keepingCursor, switchOff, switchOn } from '../emulator/sequences.ts';
import type { State } from '../state.ts';
import { broken, type Fault, healthy, unchecked, unreported, type Verdict } from './fault.ts';
import { modeFault } from './mode-fault.ts';

/** Empties the stack of kitty keyboard flags. A terminal without the protocol may take it for "restore cursor". */
export const LEGACY_KEYS = keepingCursor(`${CSI}<99u${CSI}=0u`);

function checkZero(state: State, value: number | undefined, what: string): Verdict {
  if (value === undefined) return unreported(state);
  return value === 0 ? healthy : broken(`${what} ${value}`);
}

export const inputFaults: readonly Fault[] = [
  modeFault('off', ['?9', '?1000', '?1001', '?1002', '?1003', '?1005', '?1006', '?1015', '?1016'], {
    id: 'mouse-reports',
    symptom: 'Moving or clicking the mouse types garbage',
    cause: 'A program asked for mouse reports and ended without switching them off.',
    blocksDrawing: true,
    leaks: true,
  }),
  modeFault('off', ['?1004'], {
    id: 'focus-reports',
    symptom: '^[[I and ^[[O appear when you switch windows',
    cause: 'A program asked to be told when the window gains or loses focus.',
    leaks: true,
  }),
  modeFault('off', ['?2004'], {
    id: 'bracketed-paste',
    symptom: 'Pasted text has 200~ and 201~ round it',
    cause: 'A program asked to have pastes marked.',
    chosenBy: 'line-editor',
  }),
  modeFault('off', ['?2031', '?2048'], {
    id: 'unasked-reports',
    symptom: 'Numbers appear when the window is resized or the theme changes',
    cause: 'A program subscribed to reports of size or colour scheme.',
    leaks: true,
  }),
  {
    id: 'kitty-keyboard',
    symptom: 'Keys print things like 9;5u, and no command can be typed',
    cause: "A program switched on kitty's keyboard protocol, which encodes keys as escape sequences.",
    needs: 'xterm',
    blocksDrawing: true,
    leaks: true,
    detect: (state) => checkZero(state, state.answers?.kittyFlags, 'the flags are'),
    repair: { bytes: LEGACY_KEYS },
  },
  {
    id: 'kitty-keyboard-alternate',
    symptom: 'Keys print things like 9;5u, but only in full-screen programs',
    cause: "The alternate screen has keyboard flags of its own, and a program left kitty's protocol on there.",
    needs: 'xterm',
    blocksDrawing: true,
    detect: (state) =>
      state.answers?.kittyFlags === undefined ? unreported(state) : unchecked('only the screen in use can be asked'),
    repair: { bytes: switchOn('?1049') + LEGACY_KEYS + switchOff('?1049') },
    // From the alternate screen, or not knowing which is in use, this is part of leaving it.
    fit(state): Fault['repair'] {
      return state.answers?.kittyFlags !== undefined && state.answers.modes['?1049'] === 2 ? this.repair : {};
    },
  },
  {
    id: 'modified-keys',
    symptom: 'Keys with Ctrl or Shift print things like 27;2;49~',
    cause: "A program switched on xterm's modifyOtherKeys.",
    needs: 'xterm',
    blocksDrawing: true,
    leaks: true,
    detect: (state) => checkZero(state, state.answers?.modifyOtherKeys, 'the level is'),
    repair: { bytes: keepingCursor(`${CSI}>4;0m`) },
  },
  modeFault('off', ['?1'], {
    id: 'application-arrows',
    symptom: 'The arrow keys print letters',
    cause: 'They were left in application mode, where they send other sequences.',
    chosenBy: 'line-editor',
  }),
  modeFault('off', ['?66'], {
    id: 'application-keypad',
    symptom: 'The number pad prints letters',
    cause: 'It was left in application mode.',
    chosenBy: 'line-editor',
    repair: { bytes: `${ESC}>` },
  }),
  modeFault('off', ['20'], {
    id: 'double-enter',
    symptom: 'Enter counts twice',
    cause: 'In newline mode, Enter sends a carriage return and a line feed.',
    blocksDrawing: true,
  }),
  modeFault('off', ['2'], {
    id: 'keyboard-locked',
    symptom: 'No key does anything',
    cause: 'A program, or a stray sequence, locked the keyboard.',
    blocksDrawing: true,
    leaks: true,
  }),
];
