import { hatNotation } from '../base/notation.ts';
import { platforms } from './platforms/index.ts';
import type { FlagField, PlatformName } from './platforms/platform.ts';

/** A terminal's termios settings. The numbers mean what `platform`'s headers say. */
export interface Termios {
  readonly platform: PlatformName;
  readonly iflag: number;
  readonly oflag: number;
  readonly cflag: number;
  readonly lflag: number;
  readonly cc: readonly number[];
}

/** Special characters by stty name. */
export type Characters = Readonly<Record<string, number>>;

export const flagFields: readonly FlagField[] = ['iflag', 'oflag', 'cflag', 'lflag'];

interface Flag {
  readonly field: FlagField;
  readonly mask: number;
  readonly value: number;
  readonly isChoice: boolean;
}

/** The bits that a stty word (`echo`, `-echo`, `cs8`) sets, if this platform has the word. */
export function findFlag(termios: Termios, word: string): Flag | undefined {
  const isOff = word.startsWith('-');
  const name = isOff ? word.slice(1) : word;
  for (const field of flagFields) {
    const bits = platforms[termios.platform].flags[field][name];
    if (typeof bits === 'number') return { field, mask: bits, value: isOff ? 0 : bits, isChoice: false };
    if (Array.isArray(bits)) return { field, mask: bits[0], value: bits[1], isChoice: true };
  }
  return undefined;
}

/** Whether a stty word describes these modes. One that the platform lacks does not. */
export function has(termios: Termios, word: string): boolean {
  const flag = findFlag(termios, word);
  return flag !== undefined && (termios[flag.field] & flag.mask) >>> 0 === flag.value;
}

/** The modes after `stty WORDS`. Words that the platform lacks are passed over. */
export function withFlags(termios: Termios, words: string): Termios {
  const result = { ...termios };
  for (const word of words.split(' ')) {
    const flag = findFlag(termios, word);
    if (flag) result[flag.field] = ((result[flag.field] & ~flag.mask) | flag.value) >>> 0;
  }
  return result;
}

export const disabledValue = (termios: Termios): number => platforms[termios.platform].disabled;

export const isDisabled = (termios: Termios, value: number): boolean => value === 0 || value === disabledValue(termios);

/** A special character's value as stty takes it. */
export const keyNotation = (termios: Termios, value: number): string =>
  isDisabled(termios, value) ? 'undef' : hatNotation(value);

export const character = (termios: Termios, name: string): number =>
  termios.cc[platforms[termios.platform].characters[name]?.[0] ?? -1] ?? disabledValue(termios);

export const defaultCharacter = (termios: Termios, name: string): number =>
  platforms[termios.platform].characters[name]?.[1] ?? disabledValue(termios);

const keyNamesOn: Partial<Record<PlatformName, readonly string[]>> = {};

/** The special characters that are keys: all but the counters `min` and `time`. */
export function keyNames({ platform }: Termios): readonly string[] {
  keyNamesOn[platform] ??= Object.keys(platforms[platform].characters).filter(
    (name) => name !== 'min' && name !== 'time',
  );
  return keyNamesOn[platform];
}

export function withCharacters(termios: Termios, characters: Characters): Termios {
  const cc = [...termios.cc];
  for (const [name, value] of Object.entries(characters)) {
    const index = platforms[termios.platform].characters[name]?.[0];
    if (index !== undefined) cc[index] = value;
  }
  return { ...termios, cc };
}

/** pendin is no setting: the BSDs raise it themselves whenever icanon is switched on. */
export const withoutPending = (termios: Termios): Termios => withFlags(termios, '-pendin');

export function sameTermios(first: Termios, second: Termios): boolean {
  const a = withoutPending(first);
  const b = withoutPending(second);
  return flagFields.every((field) => a[field] === b[field]) && a.cc.every((value, index) => value === b.cc[index]);
}

/** Modes in which every byte passes untouched, one at a time. The line's framing stays. */
export const rawTermios = (termios: Termios): Termios =>
  withCharacters(
    withFlags(
      termios,
      '-icanon -echo -echonl -isig -iexten -extproc -flusho -icrnl -inlcr -igncr -iuclc -ixon -istrip -parmrk -opost',
    ),
    { min: 1, time: 0 },
  );
