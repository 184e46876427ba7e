import { tokenize } from '../compat/getopt.ts';
import { parseOptions } from '../compat/options.ts';
import type { Bytes } from '../engine/base/bytes.ts';
import { TerminalError } from '../engine/base/errors.ts';
import { nearest } from '../engine/base/nearest.ts';
import type { ClassicOptions } from '../engine/classic/request.ts';
import type { Invocation } from '../process/invocation.ts';
import { type LongOption, longOptions } from './options.ts';

/** A command line that has long options. */
export interface Arguments {
  /** The name the program was called by. */
  readonly name: Bytes;
  /** The long option that says what to do. */
  readonly command: string;
  /** Each long option given, with its value or an empty string. */
  readonly given: ReadonlyMap<string, Bytes>;
  readonly operands: readonly Bytes[];
  readonly classic: ClassicOptions;
}

const misuse = (message: string): TerminalError => new TerminalError(`${message} (see --help)`);

function findOption(name: string): LongOption {
  const option = longOptions.find((known) => known.name === name);
  if (option) return option;
  const [likely] = nearest(
    name,
    longOptions.map((known) => known.name),
    2,
  );
  throw misuse(`unknown option --${name}${likely ? `; did you mean --${likely}?` : ''}`);
}

interface Separated {
  /** The long options and their values, as they were typed. */
  readonly long: readonly Bytes[];
  readonly classic: readonly Bytes[];
  /** The words that follow an option which takes them as they are, such as `-echo` after `--explain`. */
  readonly operands: readonly Bytes[];
}

/** Takes the long options out from among the classic ones, which only getopt can tell from values. */
function separate(words: readonly Bytes[]): Separated {
  const [classic, long, operands, seen] = [[...words], [] as Bytes[], [] as Bytes[], new Set<LongOption>()];
  for (;;) {
    const token = tokenize(classic).find(({ kind }) => kind === 'long');
    if (token?.kind !== 'long') return { long, classic, operands };
    const [word = '', ...following] = classic.slice(token.index);
    const option = findOption(word.slice(2).replace(/=.*/s, ''));
    const isBare = !word.includes('=');
    if (!isBare && !option.value) throw misuse(`--${option.name} takes no value`);
    if (option.takesRest) {
      const rest = isBare ? following.slice(following[0] === '--' ? 1 : 0) : [word.replace(/.*?=/, ''), ...following];
      return { long: [...long, `--${option.name}`], classic: classic.slice(0, token.index), operands: rest };
    }
    if (seen.has(option)) throw misuse(`--${option.name} is given twice`);
    seen.add(option);
    const available = isBare && option.value ? [...following, '--'].findIndex((next) => next.startsWith('--')) : 0;
    // -n, which does nothing, keeps the place: a bare -e before it stays bare.
    const taken = classic.splice(token.index, 1 + (option.takesWords ? available : Math.min(available, 1)), '-n');
    long.push(...(option.takesWords ? [word] : taken));
    if (option.takesWords) operands.push(...taken.slice(1));
  }
}

async function parseLong(words: readonly Bytes[]): Promise<Map<string, Bytes>> {
  // Loading meow takes longer than a whole repair, and bare switches need no parsing.
  if (words.every((word) => /^--[^=]*$/.test(word))) return new Map(words.map((word) => [word.slice(2), '']));
  return (await import('./option-values.ts')).parseLong(words);
}

function chooseCommand(given: ReadonlyMap<string, Bytes>, classicWords: readonly Bytes[]): string {
  const command = longOptions.find(({ name, takes }) => takes && given.has(name));
  if (!command) {
    const [name = ''] = given.keys();
    const commands = longOptions.filter(({ takes }) => takes?.includes(name)).map((option) => `--${option.name}`);
    throw misuse(`--${name} needs ${commands.join(' or ')}`);
  }
  const strayName = [...given.keys()].find((name) => name !== command.name && !command.takes?.includes(name));
  if (strayName) throw misuse(`--${strayName} does not go with --${command.name}`);
  for (const token of tokenize(classicWords)) {
    const letter = token.kind === 'option' ? token.letter : '_';
    if (letter === 'n' || (command.letters?.includes(letter) ?? true)) continue;
    throw misuse(`${token.kind === 'operand' ? `"${token.value}"` : `-${letter}`} does not go with --${command.name}`);
  }
  return command.name;
}

export async function parseArguments({ name, words }: Invocation): Promise<Arguments | 'help' | 'version'> {
  const { long, classic, operands } = separate(words);
  const given = await parseLong(long);
  if (given.has('help')) return 'help';
  const parsed = parseOptions({ name, words: classic });
  if (given.has('version') || parsed.kind === 'version') return 'version';
  if (parsed.kind === 'usage') throw misuse(parsed.complaint ?? 'only one terminal type can be given');
  return { name, command: chooseCommand(given, classic), given, operands, classic: parsed.options };
}
