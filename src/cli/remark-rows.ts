// What a report must add about its own looking and mending.
import { visible } from '../engine/base/notation.ts';
import type { HiddenScreen } from '../engine/fix/after-crash.ts';
import type { State } from '../engine/state/state.ts';
import type { Row } from '../report/lay-out.ts';
import { plural } from '../report/words.ts';

export const lostKeyRows = (count: number): Row[] =>
  count > 0
    ? [{ text: `tset read ${plural(count, 'byte')} of your typing, and this system cannot give that back.` }]
    : [];

/** What follows if the emulator could not be asked, and what became of the user's keys. */
export function askingRows({ emulator }: State, wasMended = false): Row[] {
  const sentences = [
    wasMended && emulator.typeAhead.isWaiting && "The emulator's repairs were sent unchecked.",
    emulator.typeAhead.isWaiting &&
      'If the waiting input is garbage, press Ctrl-U, and try again without moving the mouse.',
    emulator.isSilent && "The emulator's replies may still arrive as garbage: press Ctrl-U before you type a command.",
  ];
  const text = emulator.answers ? '' : sentences.filter(Boolean).join(' ');
  return [...(text ? [{ text }] : []), ...lostKeyRows(emulator.typeAhead.lost)];
}

/** A dying program's last words, which went with the alternate screen, or how to get them. */
export function hiddenScreenRows(hidden: HiddenScreen | undefined): Row[] {
  if (!hidden) return [];
  const { lastWords, showing } = hidden;
  if (lastWords?.length === 0) return [];
  if (lastWords)
    return [{ text: 'Its screen ended with:' }, ...lastWords.map((line) => ({ label: '  | ', text: visible(line) }))];
  return showing
    ? [{ text: 'To see its last screen, with any error message, until you press Enter:', command: showing }]
    : [
        {
          text: 'Any error message went with its screen. To keep it, run the command again with:',
          command: '2>errors.txt',
        },
      ];
}
