import { tokenize } from '../compat/getopt.ts';
import { parseOptions } from '../compat/options.ts';
import type { Bytes } from '../engine/bytes.ts';
import type { ClassicOptions } from '../engine/classic/request.ts';
import { TerminalError } from '../engine/errors.ts';
import { nearest } from '../engine/nearest.ts';
import type { Invocation } from '../runtime/invocation.ts';
import { type LongOption, longOptions } from './options.ts';

/** A command line that has long options. */
export interface Arguments {
  /** The name the program was called by. */
  readonly name: Bytes;
  /** The long option that says what to do. */
  readonly command: string;
  /** Each long option given, with its value or an empty string. */
  readonly given: ReadonlyMap<string, Bytes>;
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

/** How many of the following words are an option's value. A word to explain may be `-echo` or `-m RULE`. */
function valueLength({ name, value }: LongOption, following: readonly Bytes[]): number {
  const available = [...following, '--'].findIndex((word) => word.startsWith('--'));
  return name === 'explain' ? available : value ? Math.min(available, 1) : 0;
}

/** Takes the long options out from among the classic ones, which only getopt can tell from values. */
function separate(words: readonly Bytes[]): { long: Bytes[]; classic: Bytes[] } {
  const classic = [...words];
  const long: Bytes[] = [];
  for (;;) {
    const token = tokenize(classic).find(({ kind }) => kind === 'long');
    if (token?.kind !== 'long') return { long, classic };
    const [name = '', attached] = (classic[token.index] ?? '').slice(2).split(/=(.*)/s);
    const option = findOption(name);
    const length = attached === undefined ? valueLength(option, classic.slice(token.index + 1)) : 0;
    // -n, which does nothing, keeps the place: a bare -e before it stays bare.
    const value = attached ?? classic.splice(token.index + 1, length).join(' ');
    classic[token.index] = '-n';
    if (attached !== undefined && !option.value) throw misuse(`--${name} takes no value`);
    if (!value && option.value && !option.value.startsWith('[')) throw misuse(`--${name} needs a ${option.value}`);
    if (long.some((word) => word.startsWith(`--${name}=`))) throw misuse(`--${name} is given twice`);
    long.push(option.value ? `--${name}=${value}` : `--${name}`);
  }
}

async function parseLong(programName: Bytes, words: readonly Bytes[]): Promise<Map<string, Bytes>> {
  // Loading meow takes as long as a whole repair, and switches need no parsing.
  if (words.every((word) => !word.includes('='))) return new Map(words.map((word) => [word.slice(2), '']));
  return (await import('./long-values.ts')).parseLong(programName, words);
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
  const { long, classic } = separate(words);
  const given = await parseLong(name, long);
  if (given.has('help')) return 'help';
  const parsed = parseOptions({ name, words: classic });
  if (given.has('version') || parsed.kind === 'version') return 'version';
  if (parsed.kind === 'usage') throw misuse(parsed.complaint ?? 'only one terminal type can be given');
  return { name, command: chooseCommand(given, classic), given, classic: parsed.options };
}
