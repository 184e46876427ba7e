// Faults in the emulator's colours.
import type { Colour } from '../emulator/answers.ts';
import { hues } from '../emulator/probe.ts';
import { osc } from '../emulator/sequences.ts';
import type { State } from '../state/state.ts';
import { broken, type Fault, healthy, type Repair, unchecked, unreported, type Verdict } from './fault.ts';
import { modeFault } from './mode-fault.ts';

const lookAlike = (a: Colour | undefined, b: Colour | undefined): boolean =>
  a !== undefined && b !== undefined && a.every((part, index) => Math.abs(part - (b[index] ?? 0)) < 0.06);

/** The colours that cannot be told from the background, with the OSC codes that reset them. A legible scheme is a choice. */
function lostColours({ answers }: State): { what: string; resets: string[] }[] {
  const colours = answers?.colours ?? {};
  // One hue may match a coloured background by design.
  const lostHues = hues.filter((hue) => lookAlike(colours[hue], colours['11']));
  return [
    ...(lookAlike(colours['10'], colours['11']) ? [{ what: 'the text', resets: ['110', '111'] }] : []),
    ...(lookAlike(colours['12'], colours['11']) ? [{ what: 'the cursor', resets: ['112'] }] : []),
    ...(lostHues.length > 1 ? [{ what: 'part of the palette', resets: ['104'] }] : []),
  ];
}

const resetting = (codes: readonly string[]): Repair => ({ bytes: codes.map(osc).join('') });

export const colourFaults: readonly Fault[] = [
  modeFault({
    id: 'reverse-video',
    symptom: 'The colours of the whole screen are swapped',
    cause: 'Reverse video was left on, often by a visual bell that was cut short.',
    isSetUpChoice: true,
  }),
  {
    id: 'lost-colours',
    symptom: 'Text or the cursor has the colour of the background',
    cause: "A program redefined the terminal's colours.",
    blocksDrawing: true,
    detect(state): Verdict {
      const lost = lostColours(state).map(({ what }) => what);
      if (lost.length > 0) return broken(`${lost.join(' and ')} cannot be seen`);
      return ['10', '11'].every((slot) => state.answers?.colours[slot]) ? healthy : unreported(state);
    },
    repair: resetting(['104', '110', '111', '112']),
    fit: (state) => ({
      ...resetting(lostColours(state).flatMap(({ resets }) => resets)),
      otherwise: state.quirks?.usualPalette && { bytes: state.quirks.usualPalette() },
    }),
  },
  {
    id: 'changed-colours',
    symptom: 'The background or the palette has other colours',
    cause: 'A program redefined them, or your settings do.',
    precaution: 'never',
    detect: () => unchecked('no terminal tells which colours it started with'),
    // The palette, the special colours, then text, background, cursor, pointer and selection.
    repair: resetting(['104', '105', '110', '111', '112', '113', '114', '117', '119']),
    fit({ quirks }): Repair {
      return { bytes: this.repair.bytes + (quirks?.usualPalette?.() ?? '') };
    },
  },
];
