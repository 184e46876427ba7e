// The format that ncurses 6.0 and older read, as macOS has: 16-bit numbers, and 4,096 bytes in all.
import { TerminalError } from '../base/errors.ts';
import { predefinedNames } from './capability-names.ts';
import type { Description } from './description.ts';
import { LARGEST_16_BIT_ENTRY, MAGIC_16_BIT } from './format.ts';
import { writeCompiled } from './write-compiled.ts';

const largestNumber = 0x7fff;

const isOld = (compiled: Buffer): boolean => compiled.readUInt16LE() === MAGIC_16_BIT;
const tooLarge = ({ numbers }: Description): [string, number][] =>
  Object.entries(numbers).filter(([, value]) => value > largestNumber);

const clamped = (description: Description, names: readonly string[]): Description => ({
  ...description,
  numbers: { ...description.numbers, ...Object.fromEntries(names.map((name) => [name, largestNumber])) },
});

const clampNote = ([name, value]: [string, number]): string => `${name} is ${largestNumber}, not ${value}`;

export interface Portable {
  readonly compiled: Buffer;
  readonly isOldFormat: boolean;
  /** What was given up for the old format, or why that format would not do. */
  readonly note?: string;
}

/** The old format wherever that loses little, which is to say only the count of colour pairs. */
export function writePortable(description: Description): Portable {
  const pairs = tooLarge(description).filter(([name]) => name === 'pairs');
  const modest = clamped(
    description,
    pairs.map(([name]) => name),
  );
  const compiled = writeCompiled(modest);
  if (isOld(compiled))
    return {
      compiled,
      isOldFormat: true,
      note: pairs.map((pair) => `${clampNote(pair)}, so that old ncurses can read it`)[0],
    };
  const [large] = tooLarge(modest);
  const why = large ? `${large[0]} is ${large[1]}` : `it is over ${LARGEST_16_BIT_ENTRY} bytes`;
  return {
    compiled: writeCompiled(description),
    isOldFormat: false,
    note: `Programs with ncurses 6.0 or older, as macOS's own, cannot read it: ${why}`,
  };
}

/** The old format whatever that costs. Where room is short, extended strings go, keys with modifiers first. */
export function writeOldFormat(description: Description): {
  readonly compiled: Buffer;
  readonly losses: readonly string[];
} {
  const large = tooLarge(description);
  const modest = clamped(
    description,
    large.map(([name]) => name),
  );
  const spare = Object.keys(modest.strings)
    .filter((name) => !predefinedNames.strings.includes(name))
    .sort(
      (a, b) => Number(/^k.*\d$/.test(b)) - Number(/^k.*\d$/.test(a)) || (b.at(-1) ?? '').localeCompare(a.at(-1) ?? ''),
    );
  for (let count = 0; count <= spare.length; count++) {
    const dropped = spare.slice(0, count);
    const strings = Object.fromEntries(Object.entries(modest.strings).filter(([name]) => !dropped.includes(name)));
    const compiled = writeCompiled({ ...modest, strings });
    if (isOld(compiled))
      return {
        compiled,
        losses: [...large.map(clampNote), ...(count > 0 ? [`these are left out: ${dropped.join(' ')}`] : [])],
      };
  }
  throw new TerminalError(`the description does not fit the ${LARGEST_16_BIT_ENTRY} bytes that old ncurses reads`);
}
