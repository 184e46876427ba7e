// How a terminal differs from what it was, and the bytes that undo each difference.
import { type Bytes, CSI } from '../base/bytes.ts';
import { distinctBy } from '../base/lists.ts';
import { type Colour, MODE_OFF, MODE_ON } from '../emulator/answers.ts';
import { modeTable } from '../emulator/modes.ts';
import { osc, switchOff, switchOn } from '../emulator/sequences.ts';
import { brokenIn, type Check, checkOf } from '../faults/diagnose.ts';
import type { State } from '../state/state.ts';

const setters = {
  kittyFlags: (value: unknown): Bytes => `${CSI}=${value}u`,
  modifyOtherKeys: (value: unknown): Bytes => `${CSI}>4;${value}m`,
  // kitty reports a blinking block as 0, which when sent means the default.
  cursorShape: (value: unknown): Bytes => `${CSI}${value || 1} q`,
  attributes: (value: unknown): Bytes => `${CSI}0;${value}m`,
};

export type Setting = keyof typeof setters;

export type Difference =
  | { readonly kind: 'mode'; readonly mode: string; readonly wasOn: boolean }
  | { readonly kind: 'setting'; readonly name: Setting; readonly was: number | string; readonly now: number | string }
  | { readonly kind: 'colour'; readonly slot: string; readonly was: Colour }
  /** A new fault that rests on no reported value, such as a scrolling region. Its own repair undoes it. */
  | { readonly kind: 'fault'; readonly check: Check };

function modeDifferences(before: State, after: State): Difference[] {
  const changed = Object.entries(before.emulator.reportedModes).filter(([mode, was]) => {
    const now = after.emulator.reportedModes[mode];
    return (was === MODE_ON && now === MODE_OFF) || (was === MODE_OFF && now === MODE_ON);
  });
  // Some terminals report the alternate screen under three numbers. Only the last is kept.
  const distinct = distinctBy(changed.toReversed(), ([mode]) => modeTable[mode]?.name).reverse();
  return distinct.map(([mode, was]) => ({ kind: 'mode', mode, wasOn: was === MODE_ON }));
}

const settingDifferences = (before: State, after: State): Difference[] =>
  (Object.keys(setters) as Setting[]).flatMap((name) => {
    const was = before.emulator.answers?.[name];
    const now = after.emulator.answers?.[name];
    if (was === undefined || now === undefined || was === now) return [];
    return [{ kind: 'setting', name, was: was || 0, now: now || 0 }];
  });

/** Whether a colour was reported both times, and differently. */
export function isOtherColour(slot: string, before: State, after: State): boolean {
  const was = before.emulator.answers?.colours[slot];
  const now = after.emulator.answers?.colours[slot];
  return was !== undefined && now !== undefined && was.some((part, index) => part !== now[index]);
}

const colourDifferences = (before: State, after: State): Difference[] =>
  Object.entries(before.emulator.answers?.colours ?? {}).flatMap(([slot, was]) =>
    isOtherColour(slot, before, after) ? [{ kind: 'colour', slot, was }] : [],
  );

function newFaults(before: State, after: State, isWatched: (id: string) => boolean): Difference[] {
  function wasSound(id: string): boolean {
    const status = checkOf(id, before)?.status;
    return status === 'healthy' || status === 'unusual';
  }

  return brokenIn(after)
    .filter(({ fault, evidence }) => !evidence && isWatched(fault.id) && wasSound(fault.id))
    .map((check) => ({ kind: 'fault', check }));
}

/** What the emulator has now that it did not have before. Only what was seen both times counts. */
export const differences = (before: State, after: State, isWatched: (id: string) => boolean): Difference[] => [
  ...modeDifferences(before, after),
  ...settingDifferences(before, after),
  ...colourDifferences(before, after),
  ...newFaults(before, after, isWatched),
];

// Switching these moves the cursor or the screen, so that is left to their faults' repairs.
const unswitchable = ['?6', '?47', '?1047', '?1049'];

const inHex = (part: number): string =>
  Math.round(part * 0xffff)
    .toString(16)
    .padStart(4, '0');

/** Sets what was there. A colour or a shape that is set so no longer follows the user's configuration. */
export function byValue(difference: Difference): Bytes {
  switch (difference.kind) {
    case 'mode':
      if (unswitchable.includes(difference.mode)) return '';
      return difference.wasOn ? switchOn(difference.mode) : switchOff(difference.mode);
    case 'setting':
      return setters[difference.name](difference.was);
    case 'colour':
      return osc(`${difference.slot};rgb:${difference.was.map(inHex).join('/')}`);
    case 'fault':
      return '';
  }
}

/**
 * The first try. A colour or a shape is reset to its default, which is what it usually was. A colour is set by value
 * before that, for a terminal that ignores the reset.
 */
export function byDefault(difference: Difference): Bytes {
  if (difference.kind === 'setting' && difference.name === 'cursorShape') return `${CSI}0 q`;
  if (difference.kind !== 'colour') return byValue(difference);
  const [code = '', index] = difference.slot.split(';');
  return byValue(difference) + osc(index ? `104;${index}` : `1${code}`);
}

/** The second try. A mode that has not come back is one that the terminal reports the wrong way round. */
export const byOtherMeans = (difference: Difference): Bytes =>
  byValue(difference.kind === 'mode' ? { ...difference, wasOn: !difference.wasOn } : difference);
