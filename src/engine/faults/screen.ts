// Faults in whether and where the emulator draws.
import { type Bytes, CSI, ESC } from '../bytes.ts';
import { keepingCursor, ST, switchOff, switchOn } from '../emulator/sequences.ts';
import type { State } from '../state.ts';
import { printfCommand } from '../visible.ts';
import {
  broken,
  type Fault,
  healthy,
  type Repair,
  type Status,
  unchecked,
  unreported,
  unusual,
  type Verdict,
} from './fault.ts';
import { LEGACY_KEYS } from './input.ts';
import { checkModes, modeFault } from './mode-fault.ts';

const endedByCheck = 'the check had to end it to get an answer';
const alternateModes = ['?47', '?1047', '?1049'];

// Setting the region homes the cursor.
const WHOLE_SCREEN = keepingCursor(`${CSI}r`);

function leaveAlternateScreen({ dialect }: State, status: Status): Repair {
  const legacyKeys = dialect === 'xterm' ? LEGACY_KEYS : '';
  const leave = legacyKeys + switchOff('?1049') + legacyKeys;
  // Leaving when not on it would restore an old cursor position; entering first saves the present one.
  if (status === 'unchecked') return { bytes: switchOn('?1049') + leave };
  // A program that entered by mode 47 or 1047 may have saved no position at all.
  return { thenInPlace: leave, command: printfCommand(switchOff('?1049')) };
}

const tabsEveryEight = (columns: number): Bytes =>
  keepingCursor(`${CSI}3g\r${`${CSI}8C${ESC}H`.repeat(Math.floor((columns - 1) / 8))}`);

function checkTabs(state: State): Verdict {
  const { size, tabStops = [] } = state.answers?.geometry ?? {};
  if (!size || state.answers?.modes['?69'] === 1) return unreported(state);
  const areEvery = (width: number): boolean =>
    tabStops.every((stop, index) => stop === Math.min(1 + width * (index + 1), size.columns));
  const width = (tabStops[0] ?? 9) - 1;
  if (areEvery(8)) return healthy;
  if (width <= 16 && areEvery(width)) return unusual(`there is a stop every ${width} columns`);
  return broken(`tabs go to columns ${[...new Set(tabStops)].slice(0, 4).join(', ')}`);
}

export const screenFaults: readonly Fault[] = [
  {
    id: 'open-string',
    symptom: 'Nothing is drawn, although commands run',
    cause: 'A control string, such as a window title, was begun and never ended, and swallows all output.',
    needs: 'vt100',
    blocksDrawing: true,
    detect(state): Verdict {
      if (state.answers?.wasInString === undefined) return unreported(state);
      return state.answers.wasInString ? broken(endedByCheck) : healthy;
    },
    repair: { bytes: ST },
  },
  modeFault('off', ['?2026'], {
    id: 'frozen-screen',
    symptom: 'The screen does not update',
    cause: 'A program began a synchronized update and never finished it.',
    detect(state): Verdict {
      const verdict = checkModes(state, ['?2026']);
      return verdict.status === 'healthy' && state.answers?.wasNudged ? unchecked(endedByCheck) : verdict;
    },
    blocksDrawing: true,
    leaks: true,
  }),
  modeFault('off', alternateModes, {
    id: 'alternate-screen',
    symptom: 'There is no scrollback, and earlier output has gone',
    cause: 'A full-screen program ended without returning to the normal screen.',
    chosenBy: 'full-screen',
    blocksDrawing: true,
    // The three are ways to the same screen, so an answer for the last is enough.
    detect: (state) => checkModes(state, state.answers?.modes['?1049'] ? ['?1049'] : alternateModes),
    repair: { bytes: switchOff('?1049') },
    fit: leaveAlternateScreen,
  }),
  modeFault('off', ['?69'], {
    id: 'side-margins',
    symptom: 'Output is squeezed into a narrow column',
    cause: 'A program set left and right margins.',
    chosenBy: 'full-screen',
    blocksDrawing: true,
  }),
  {
    id: 'scroll-region',
    symptom: 'Output is stuck in a strip of the screen',
    cause: 'A program confined scrolling to some of the lines.',
    needs: 'vt100',
    chosenBy: 'full-screen',
    blocksDrawing: true,
    detect(state): Verdict {
      const { size, topMargin, bottomMargin } = state.answers?.geometry ?? {};
      if (!size) return unreported(state);
      return topMargin === 1 && bottomMargin === size.rows
        ? healthy
        : broken(`only lines ${topMargin} to ${bottomMargin} scroll`);
    },
    repair: { bytes: WHOLE_SCREEN },
  },
  modeFault('off', ['?6'], {
    id: 'origin-mode',
    symptom: 'Programs draw in the wrong place',
    cause: 'Positions are counted from the scrolling region instead of from the corner of the screen.',
    chosenBy: 'full-screen',
    blocksDrawing: true,
    detect: (state) => (state.answers?.geometry?.isConfined ? broken('mode ?6 is on') : checkModes(state, ['?6'])),
    // Restoring the cursor restores this mode too, so only a terminal that tells its position is sure to be rid of it.
    // With the whole screen as the region, though, the mode does no harm.
    fit: ({ answers }) =>
      answers?.geometry
        ? { bytes: WHOLE_SCREEN, thenInPlace: switchOff('?6') }
        : { bytes: keepingCursor(`${switchOff('?6')}${CSI}r`) },
  }),
  modeFault('off', ['4'], {
    id: 'insert-mode',
    symptom: 'New text pushes old text to the right',
    cause: 'The terminal was left in insert mode.',
    blocksDrawing: true,
  }),
  modeFault('on', ['?7'], {
    id: 'no-wrap',
    symptom: 'Long lines pile up in the last column',
    cause: 'Automatic wrapping was switched off.',
    chosenBy: 'full-screen',
  }),
  {
    id: 'tab-stops',
    symptom: 'Columns made with tabs do not line up',
    cause: 'The tab stops were cleared or moved.',
    needs: 'vt100',
    detect: checkTabs,
    repair: { command: 'tabs -8' },
    fit(state): Repair {
      // Without the width, clearing the stops could leave part of the line with none.
      const { columns } = state.answers?.geometry?.size ?? state.size;
      return { ...this.repair, bytes: columns > 0 ? tabsEveryEight(columns) : undefined };
    },
  },
];
