// Faults in how the emulator draws text and the cursor.
import { CSI, ESC } from '../bytes.ts';
import type { Colour } from '../emulator/answers.ts';
import { hues } from '../emulator/probe.ts';
import { ASCII_CHARSET, osc, PLAIN_TEXT, switchOff } from '../emulator/sequences.ts';
import type { State } from '../state.ts';
import { broken, type Fault, healthy, type Repair, unchecked, unreported, unusual, type Verdict } from './fault.ts';
import { modeFault } from './mode-fault.ts';

const shapes = ['underline', 'bar'];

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

export const textFaults: readonly Fault[] = [
  {
    id: 'line-drawing',
    symptom: 'Letters come out as line-drawing symbols',
    cause: 'Stray bytes, often from printing a binary file, selected another character set.',
    needs: 'vt100',
    blocksDrawing: true,
    leaks: true,
    detect(state): Verdict {
      const { shifted, designations } = state.answers?.charsets ?? {};
      if (designations === undefined) return unreported(state);
      // Curses programs keep the line-drawing set in G1, where it is harmless until shifted in.
      return shifted === 0 && /^B.[^0]*$/.test(designations)
        ? healthy
        : broken(`G${shifted} is in use, and G0 to G3 are ${designations}`);
    },
    repair: { bytes: ASCII_CHARSET },
    fit: ({ dialect, isOwn }) => ({
      bytes: ASCII_CHARSET + (dialect === 'xterm' && isOwn ? `${ESC})B${ESC}*B${ESC}+B` : ''),
    }),
  },
  {
    id: 'text-attributes',
    symptom: 'Text is invisible, coloured, bold or underlined',
    cause: 'A program set text attributes and did not clear them.',
    needs: 'vt100',
    blocksDrawing: true,
    // xterm.js reports plain text whatever is set, and kitty leaves out concealment.
    precaution: 'always',
    detect(state): Verdict {
      const attributes = state.answers?.attributes;
      if (attributes === undefined) return unreported(state);
      return /^0?$/.test(attributes) ? healthy : broken(`the attributes are ${attributes}`);
    },
    repair: { bytes: PLAIN_TEXT },
  },
  modeFault('off', ['?5'], {
    id: 'reverse-video',
    symptom: 'The colours of the whole screen are swapped',
    cause: 'Reverse video was left on, often by a visual bell that was cut short.',
    // On a console or a hardware terminal it is a set-up choice.
    fit: ({ isPseudo }, status) => (isPseudo || status === 'broken' ? { bytes: switchOff('?5') } : {}),
  }),
  {
    id: 'lost-colours',
    symptom: 'Text or the cursor has the colour of the background',
    cause: "A program redefined the terminal's colours.",
    needs: 'xterm',
    blocksDrawing: true,
    precaution: 'never',
    detect(state): Verdict {
      const lost = lostColours(state).map(({ what }) => what);
      if (lost.length > 0) return broken(`${lost.join(' and ')} cannot be seen`);
      return ['10', '11', ...hues].every((slot) => state.answers?.colours[slot]) ? healthy : unreported(state);
    },
    repair: { bytes: ['104', '110', '111', '112'].map(osc).join('') },
    fit(state, status): Repair {
      return status === 'broken'
        ? {
            bytes: lostColours(state)
              .flatMap(({ resets }) => resets.map(osc))
              .join(''),
          }
        : this.repair;
    },
  },
  {
    id: 'open-link',
    symptom: 'All text is one link',
    cause: 'A hyperlink was begun and never ended.',
    needs: 'xterm',
    detect: (state) => (state.answers ? unchecked('the terminal does not report it') : unreported(state)),
    repair: { bytes: osc('8;;') },
  },
  modeFault('on', ['?25'], {
    id: 'cursor-hidden',
    symptom: 'There is no cursor',
    cause: 'A program hid it and ended without showing it again.',
    chosenBy: 'full-screen',
    blocksDrawing: true,
    leaks: true,
  }),
  {
    id: 'cursor-shape',
    symptom: 'The cursor has another shape',
    cause: 'An editor changed it, or your settings ask for it.',
    needs: 'xterm',
    chosenBy: 'line-editor',
    precaution: 'never',
    detect(state): Verdict {
      const code = state.answers?.cursorShape;
      if (code === undefined) return unreported(state);
      const shape = shapes[Math.ceil(code / 2) - 2];
      return shape ? unusual(`its shape is ${shape}`) : healthy;
    },
    repair: { bytes: `${CSI}0 q` },
  },
];
