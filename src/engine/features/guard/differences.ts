// How a terminal differs from what it was, and the bytes that undo each difference.
import { type Bytes, CSI } from '../../base/bytes.ts';
import type { Colour } from '../../emulator/answers.ts';
import { modeTable } from '../../emulator/modes.ts';
import { osc, switchOff, switchOn } from '../../emulator/sequences.ts';
import { examine } from '../../faults/diagnose.ts';
import type { State } from '../../state/state.ts';

export interface Difference {
  /** In words that the program's author would search for. */
  readonly words: string;
  readonly undo: Bytes;
}

// Switching these moves the cursor or the screen, so that is left to their faults' repairs.
const unswitchable = ['?6', '?47', '?1047', '?1049'];

function modeDifferences(before: State, after: State): Difference[] {
  const changed = Object.entries(before.reportedModes).filter(
    ([mode, was]) => was <= 2 && after.reportedModes[mode] === 3 - was,
  );
  return changed.flatMap(([mode, was]): Difference[] => {
    const { name } = modeTable[mode] ?? {};
    // Some terminals report one screen under three numbers.
    if (changed.findLast(([other]) => modeTable[other]?.name === name)?.[0] !== mode) return [];
    const undo = unswitchable.includes(mode) ? '' : (was === 1 ? switchOn : switchOff)(mode);
    return [{ words: `${name} ${was === 1 ? 'off' : 'on'} (mode ${mode})`, undo }];
  });
}

const spelled = (colour: Colour): string =>
  `rgb:${colour
    .map((part) =>
      Math.round(part * 0xffff)
        .toString(16)
        .padStart(4, '0'),
    )
    .join('/')}`;

function colourDifferences({ answers: before }: State, { answers: after }: State): Difference[] {
  const changed = Object.entries(before?.colours ?? {}).filter(([slot, was]) => {
    const now = after?.colours[slot];
    return now && spelled(now) !== spelled(was);
  });
  const codes = [...new Set(changed.map(([slot]) => Number.parseInt(slot, 10)))];
  const undo = changed.map(([slot, was]) => osc(`${slot};${spelled(was)}`)).join('');
  return undo ? [{ words: `other colours (OSC ${codes.join(', ')})`, undo }] : [];
}

const settings = [
  ['kittyFlags', "kitty's keyboard flags at", (value: unknown): Bytes => `${CSI}=${value}u`],
  ['modifyOtherKeys', 'modifyOtherKeys at', (value: unknown): Bytes => `${CSI}>4;${value}m`],
  ['cursorShape', 'the cursor shape (DECSCUSR) at', (value: unknown): Bytes => `${CSI}${value} q`],
  ['attributes', 'text attributes (SGR) at', (value: unknown): Bytes => `${CSI}0;${value}m`],
] as const;

const settingDifferences = ({ answers: before }: State, { answers: after }: State): Difference[] =>
  settings.flatMap(([name, words, setting]) => {
    const [was, now] = [before?.[name], after?.[name]];
    return was === undefined || now === undefined || was === now
      ? []
      : [{ words: `${words} ${now || 0}`, undo: setting(was || 0) }];
  });

const namedAbove = /^(kitty-keyboard|modified-keys|text-attributes|lost-colours)$/;

/** The faults that are new, and that no reported value names, such as a scrolling region. */
function newFaults(before: State, after: State, isWatched: (id: string) => boolean): Difference[] {
  const wereBroken = examine(before).flatMap(({ fault, status }) => (status === 'broken' ? [fault.id] : []));
  return examine(after).flatMap(({ fault: { id }, status, detail }) =>
    status === 'broken' &&
    isWatched(id) &&
    !wereBroken.includes(id) &&
    !detail.startsWith('mode ') &&
    !namedAbove.test(id)
      ? [{ words: `${id.replaceAll('-', ' ')} (${detail})`, undo: '' }]
      : [],
  );
}

/** What the emulator has now that it did not have before. Only what was seen both times counts. */
export const differences = (before: State, after: State, isWatched: (id: string) => boolean): Difference[] => [
  ...modeDifferences(before, after),
  ...settingDifferences(before, after),
  ...colourDifferences(before, after),
  ...newFaults(before, after, isWatched),
];
