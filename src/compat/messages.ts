// The wording here is ncurses', to the byte: scripts depend on it.
import { type Bytes, DELETE } from '../engine/base/bytes.ts';
import type { Description } from '../engine/terminfo/description.ts';
import type { Refusal } from '../engine/terminfo/resolve.ts';
import { character, defaultCharacter, isDisabled, type Termios } from '../engine/tty/termios.ts';

export const usage = (name: Bytes): Bytes => `Usage: ${name} [options] [terminal]

Options:
  -c          set control characters
  -e ch       erase character
  -I          no initialization strings
  -i ch       interrupt character
  -k ch       kill character
  -m mapping  map identifier to type
  -Q          do not output control key settings
  -q          display term only, do no changes
  -r          display term on stderr
  -s          output TERM set command
  -V          print curses-version
  -w          set window-size

If neither -c/-w are given, both are assumed.
`;

export const noTermcap = 'The -S option is not supported under terminfo.';

export const prompt = (suggestion: Bytes | undefined): Bytes =>
  suggestion ? `Terminal type? [${suggestion}] ` : 'Terminal type? ';

export function refusalMessage(type: Bytes, refusal: Refusal): Bytes {
  if (refusal === 'unknown' || refusal === 'generic') return `unknown terminal type ${type}`;
  return `can't initialize terminal type ${type} (error ${refusal === 'too-long' ? -1 : 1})`;
}

function keyName(termios: Termios, value: number, { strings }: Description): Bytes {
  const byte = String.fromCharCode(value);
  const letter = String.fromCharCode(value ^ 0x40);
  if (isDisabled(termios, value)) return 'undef';
  if (value === DELETE) return 'delete';
  if (byte === strings.kbs) return 'backspace';
  return value < 0x20 ? `control-${letter} (^${letter})` : byte;
}

/** A line for each of erase, kill and interrupt that changed or is not the default. */
export function keyReport(before: Termios, after: Termios, description: Description): Bytes {
  return Object.entries({ erase: 'Erase', kill: 'Kill', intr: 'Interrupt' })
    .map(([name, label]) => {
      const value = character(after, name);
      const isUnchanged = value === character(before, name);
      if (isUnchanged && value === defaultCharacter(after, name)) return '';
      return `${label} ${isUnchanged ? 'is' : 'set to'} ${keyName(after, value, description)}.\n`;
    })
    .join('');
}
