// Reads a before and an after from one paste: a diff of stty's output, or that output twice.
import { isMostlySettings, readSettings, readStty, type SttyOutput, withoutCommands } from './stty-output.ts';

export interface SttyChange {
  readonly before: SttyOutput;
  readonly after: SttyOutput;
}

type Sides = readonly [before: readonly string[], after: readonly string[]];

const namesIn = (line: string): string[] => line.match(/[a-z]{3,}\d?/g) ?? [];

function sidesOfUnifiedDiff(all: readonly string[]): Sides | undefined {
  const lines = all.filter((line) => !/^(?:--- |\+\+\+ |@@ |diff |index )/.test(line));
  const added = lines.filter((line) => line.startsWith('+'));
  if (added.length === 0 && !all.some((line) => line.startsWith('@@ '))) return undefined;
  // If the indentation was lost, an unchanged line may start with the minus of a flag.
  const hasIndentation = lines.some((line) => line.startsWith(' '));
  const addedNames = added.flatMap(namesIn);
  const isRemoved = (line: string): boolean =>
    /^-[^a-z]/.test(line) ||
    (line.startsWith('-') && (hasIndentation || namesIn(line).some((name) => addedNames.includes(name))));
  const before = lines.filter((line) => !line.startsWith('+')).map((line) => (isRemoved(line) ? line.slice(1) : line));
  const after = lines.filter((line) => !isRemoved(line)).map((line) => line.replace(/^\+/, ''));
  return [before, after];
}

function sidesOfPlainDiff(lines: readonly string[]): Sides | undefined {
  // Mail quotes with > too.
  if (!lines.some((line) => /^< |^\d+(?:,\d+)?a\d/.test(line))) return undefined;
  const marked = (mark: string): string[] => lines.filter((line) => line.startsWith(mark)).map((line) => line.slice(2));
  return [marked('< '), marked('> ')];
}

const startsDump = /^[>! ]*(?:i?speed \d+ baud|gfmt1:|(?:[\da-f]{1,8}:){4}(?:[\da-f]{1,2}:){17})/;

/** The first dump and the last. */
function sidesOfDumps(lines: readonly string[]): Sides | undefined {
  const starts = lines.flatMap((line, index) => (startsDump.test(line) ? index : []));
  return starts.length > 1 ? [lines.slice(starts[0], starts[1]), lines.slice(starts.at(-1))] : undefined;
}

/** For `diff -y`, or a few lines from each dump. A setting that is named twice had its old value the first time. */
function sidesOfRepeats(lines: readonly string[]): Sides | undefined {
  const names = namesIn(lines.join(' '));
  const repeated = names.filter((name, index) => names.indexOf(name) < index && isMostlySettings(name));
  return repeated.length > 3 ? [lines, lines] : undefined;
}

export function readSttyChange(pasted: string): SttyChange | undefined {
  const lines = withoutCommands(pasted);
  const sides = sidesOfUnifiedDiff(lines) ?? sidesOfPlainDiff(lines) ?? sidesOfDumps(lines) ?? sidesOfRepeats(lines);
  if (!sides) return undefined;
  const [before, after] = sides;
  const areSettings = (side: readonly string[]): boolean =>
    readStty(side.join('\n')) !== undefined || isMostlySettings(side.join(' '));
  if (!areSettings(before) && !areSettings(after)) return undefined;
  return { before: readSettings(before, 'first'), after: readSettings(after, 'last') };
}
