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

/** Only getopt can tell a long option from the value of a classic one. */
function nextLongOption(words: readonly Bytes[]): number {
  const token = tokenize(words).find(({ kind }) => kind === 'long');
  return token?.kind === 'long' ? token.index : -1;
}

/** Among free words, a pasted diff may start with dashes too. */
const endsWords = (word: Bytes): boolean => /^--(?:$|[a-z][a-z-]*(?:=|$))/.test(word);

function separate(words: readonly Bytes[]): Separated {
  const long: Bytes[] = [];
  const classic: Bytes[] = [];
  const operands: Bytes[] = [];
  const seen: LongOption[] = [];
  let rest = [...words];
  for (;;) {
    const areFreeWords = seen.some(({ takesWords }) => takesWords);
    const index = areFreeWords ? rest.findIndex(endsWords) : nextLongOption(rest);
    (areFreeWords ? operands : classic).push(...rest.splice(0, index < 0 ? rest.length : index));
    const word = rest.shift();
    if (word === undefined || word === '--') return { long, classic, operands: [...operands, ...rest] };

    const option = findOption(word.slice(2).replace(/=.*/s, ''));
    const isBare = !word.includes('=');
    if (!isBare && !option.value) throw misuse(`--${option.name} takes no value`);
    if (option.takesRest) {
      if (isBare && rest[0] === '--') rest.shift();
      if (!isBare) rest = [word.replace(/.*?=/, ''), ...rest];
      return { long: [...long, `--${option.name}`], classic, operands: rest };
    }
    if (seen.includes(option)) throw misuse(`--${option.name} is given twice`);
    seen.push(option);
    const takesNext = isBare && option.value && !option.takesWords && rest[0]?.startsWith('--') === false;
    long.push(word, ...rest.splice(0, takesNext ? 1 : 0));
    // -n, which does nothing, keeps the place: a bare -e before it stays bare.
    classic.push('-n');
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
