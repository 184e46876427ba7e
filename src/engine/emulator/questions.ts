// What an emulator is asked about itself, once it is known what it takes.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Reports } from './answers.ts';
import { attributesIn } from './ask.ts';
import { preferenceModes, watchedModes } from './modes.ts';
import type { Quirks } from './quirks.ts';
import { record } from './replies.ts';
import type { Sampled } from './samples.ts';
import { dcs, keepingCursor, osc } from './sequences.ts';

/** The six hues of the basic palette, as OSC 4 names them. */
export const hues = [1, 2, 3, 4, 5, 6].map((index) => `4;${index}`);

// The sixteen colours that have names, and the six more that base16 themes set.
const palette = Array.from({ length: 22 }, (_, index) => `4;${index}`);

export const askMode = (mode: string): Bytes => `${CSI}${mode}$p`;

export function questions(known: Reports, { misread }: Sampled, quirks: Quirks | undefined, isThorough = false): Bytes {
  // Only a terminal that knows DA2 is asked its name: others may take that for a change of cursor shape.
  const knowsVersion = known.secondaryAttributes !== undefined;
  // A lax parser takes this for "restore cursor".
  const kittyFlags = misread.includes('question') ? keepingCursor(`${CSI}?u`) : `${CSI}?u`;
  const preferences = isThorough ? preferenceModes.filter((mode) => mode !== quirks?.pinsWhenAsked) : [];
  const paletteSlots = isThorough ? palette : hues;
  const colourSlots = ['10', '11', '12', ...(quirks?.stallsOnPalette ? [] : paletteSlots)];
  return [
    knowsVersion ? `${CSI}>0q` : '',
    `${CSI}18t${CSI}1$w`,
    ...[...watchedModes, ...preferences].map(askMode),
    ...['m', 'r', ' q', '"p', '$}'].map((setting) => dcs(`$q${setting}`)),
    ...colourSlots.map((slot) => osc(`${slot};?`)),
    kittyFlags,
    quirks?.reportsModifiedKeys ? `${CSI}?4m` : '',
  ].join('');
}

/** Makes the function that adds each reply to `reports`. */
export function hearingInto(reports: Reports): (sequence: Bytes) => boolean {
  // A terminal that repeats itself must not be listened to for ever.
  let allowance = 3 * watchedModes.length;
  return (sequence) => {
    const attributes = attributesIn(sequence);
    reports.deviceAttributes ??= attributes;
    return (attributes !== undefined || record(reports, sequence)) && allowance-- > 0;
  };
}
