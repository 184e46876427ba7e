// Who acts on a key at a shell's prompt. The bindings are those that bash, zsh and fish share in their emacs modes.
import type { Bytes } from '../../../engine/base/bytes.ts';
import { character, has, isDisabled, type Termios } from '../../../engine/tty/termios.ts';
import type { Input } from './describe.ts';

const signals = { intr: 'SIGINT', quit: 'SIGQUIT', susp: 'SIGTSTP' };
const flow = { stop: 'pauses output', start: 'resumes output' };

const bindings: Readonly<Record<string, string>> = {
  Enter: 'runs the line',
  'Ctrl+j': 'runs the line',
  Tab: 'completes',
  Backspace: 'erases',
  'Ctrl+h': 'erases',
  Delete: 'deletes',
  Up: 'history',
  Down: 'history',
  'Ctrl+r': 'searches history',
  'Ctrl+d': 'deletes, or ends',
  'Ctrl+l': 'clears the screen',
  'Ctrl+u': 'erases the line',
  'Ctrl+w': 'erases a word',
  ...Object.fromEntries(['Left', 'Right', 'Home', 'End', 'Ctrl+a', 'Ctrl+e'].map((name) => [name, 'moves'])),
};

export function actorOf(input: Input, bytes: Bytes, termios: Termios): string {
  if (input.kind === 'mouse') return 'emulator: selects or scrolls';
  if (input.kind === 'paste') return 'emulator sends it; line editor inserts';
  if (input.kind !== 'key') return 'nobody: it shows as garbage';
  if (input.fault === 'kitty-keyboard' || input.fault === 'modified-keys') return 'line editor: usually garbage';
  const job = (jobs: Readonly<Record<string, string>>): string | undefined =>
    Object.entries(jobs).find(([name]) => {
      const value = character(termios, name);
      return !isDisabled(termios, value) && bytes === String.fromCharCode(value);
    })?.[1];
  const [signal, pausing] = [has(termios, 'isig') && job(signals), has(termios, 'ixon') && job(flow)];
  if (signal || pausing) return `driver: ${signal ? `sends ${signal}` : pausing}`;
  const isText = bytes >= ' ' && bytes !== '\x7f';
  const binding = isText ? 'inserts it' : bindings[input.name];
  return `line editor${binding ? `: ${binding}` : ', if bound'}`;
}
