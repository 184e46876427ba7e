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

/** Reads a classic command line. Options act in order, so a bad mapping throws only if nothing before it ends the run. */
export function parseOptions({ name, words }: Invocation): Parsed {
  const letters = new Set<string>();
  const mappings: Mapping[] = [];
  const operands: Bytes[] = [];
  const characters: Record<string, number> = {};

  for (const token of tokenize(words, process.env.POSIXLY_CORRECT !== undefined)) {
    if (token.kind === 'error') return { kind: 'usage', complaint: token.message };
    if (token.kind === 'operand') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { letter, value } = token;
    if (letter === 'V') return { kind: 'version' };
    letters.add(letter);
    if (letter === 'm' || letter in impliedPorts) mappings.push(parseMapping(value, impliedPorts[letter]));
    const key = characterOptions[letter];
    if (key) {
      characters[key] = parseCharacter(value);
      if (characters[key] > 0x7f && charIsSigned) delete characters[key];
    }
  }
  if (operands.length > 1) return { kind: 'usage' };

  return {
    kind: 'run',
    options: {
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
    },
  };
}
