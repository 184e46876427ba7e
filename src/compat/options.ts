import type { Bytes } from '../engine/base/bytes.ts';
import { parseCharacter } from '../engine/base/notation.ts';
import type { ClassicOptions } from '../engine/classic/request.ts';
import { type Mapping, parseMapping } from '../engine/terminfo/mapping.ts';
import type { Invocation } from '../process/invocation.ts';
import { tokenize } from './getopt.ts';

type Parsed =
  | { readonly kind: 'run'; readonly options: ClassicOptions }
  | { readonly kind: 'version' }
  | { readonly kind: 'usage'; readonly complaint?: Bytes };

const impliedPorts: Readonly<Record<string, Bytes>> = { a: 'arpanet', d: 'dialup', p: 'plugboard' };
const characterOptions: Readonly<Record<string, string>> = { e: 'erase', i: 'intr', k: 'kill' };

// ncurses reads the value as a C char and takes a negative one as "not given".
const charIsSigned = process.arch === 'x64' || process.platform === 'darwin';

/** A classic command line, as far as it has been read. */
interface Given {
  readonly letters: Set<string>;
  readonly mappings: Mapping[];
  readonly characters: Record<string, number>;
  readonly operands: Bytes[];
}

function takeOption(given: Given, letter: string, value: Bytes): void {
  given.letters.add(letter);
  if (letter === 'm' || letter in impliedPorts) given.mappings.push(parseMapping(value, impliedPorts[letter]));
  const key = characterOptions[letter];
  if (!key) return;
  const byte = parseCharacter(value);
  if (byte > 0x7f && charIsSigned) delete given.characters[key];
  else given.characters[key] = byte;
}

const optionsOf = (name: Bytes, { letters, mappings, characters, operands }: Given): ClassicOptions => ({
  isReset: name === 'reset',
  type: operands[0],
  mappings,
  characters,
  setsTermios: letters.has('c') || !letters.has('w'),
  setsSize: letters.has('w') || !letters.has('c'),
  sendsStrings: !letters.has('I'),
  onlyPrintsType: letters.has('q'),
  isQuiet: letters.has('Q'),
  reportsType: letters.has('r'),
  printsAssignment: letters.has('s'),
  wantsTermcap: letters.has('S'),
});

/** Reads a classic command line. Options act in order, so a bad mapping throws only if nothing before it ends the run. */
export function parseOptions({ name, words }: Invocation): Parsed {
  const given: Given = { letters: new Set(), mappings: [], characters: {}, operands: [] };
  for (const token of tokenize(words, process.env.POSIXLY_CORRECT !== undefined)) {
    if (token.kind === 'error') return { kind: 'usage', complaint: token.message };
    if (token.kind === 'option' && token.letter === 'V') return { kind: 'version' };
    if (token.kind === 'option') takeOption(given, token.letter, token.value);
    if (token.kind === 'operand') given.operands.push(token.value);
  }
  if (given.operands.length > 1) return { kind: 'usage' };
  return { kind: 'run', options: optionsOf(name, given) };
}
