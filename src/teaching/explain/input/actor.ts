// Who acts on a key at the user's prompt, and what there is to add about it.
import type { Bytes } from '../../../engine/base/bytes.ts';
import { visible } from '../../../engine/base/notation.ts';
import { examine } from '../../../engine/faults/diagnose.ts';
import { editorIn } from '../../../engine/faults/shell.ts';
import { atPrompt, usualJobOf } from '../../../engine/shell/common-keys.ts';
import { dialects } from '../../../engine/shell/dialects.ts';
import type { State } from '../../../engine/state/state.ts';
import { character, has, isDisabled, keyNames, type Termios } from '../../../engine/tty/termios.ts';
import type { Input } from './describe.ts';

export interface Acting {
  readonly actor: string;
  /** What to do about it: a sentence, and then lines to copy. */
  readonly remedy?: readonly [text: string, ...lines: string[]];
}

const signals = { intr: 'sends SIGINT', quit: 'sends SIGQUIT', susp: 'sends SIGTSTP' };
const flow = { stop: 'pauses output', start: 'resumes output' };

/** The special key that has these bytes. */
const specialKey = (termios: Termios, bytes: Bytes): string | undefined =>
  keyNames(termios).find((name) => {
    const value = character(termios, name);
    return !isDisabled(termios, value) && bytes === String.fromCharCode(value);
  });

function cureOf(state: State, id: string, text: string): Acting['remedy'] {
  const { command, file } = examine(state).find(({ fault }) => fault.id === id)?.repair ?? {};
  return command ? [`${text}, ${file ? `add to ${file}` : 'run'}:`, ...command.split('\n')] : undefined;
}

function inShell({ name: key }: Input, sent: Bytes, state: State): Acting {
  const { surroundings, termios, lookup } = state;
  const editor = surroundings && editorIn(surroundings);
  const { name = '', startUpFile } = surroundings?.shell ?? {};
  const isText = sent >= ' ' && sent !== '\x7f';
  const editing =
    cureOf(state, 'no-line-editor', 'For a line editor') ?? cureOf(state, 'editing-off', 'For a line editor');
  if (editing) {
    const job = sent === '\r' ? 'ends the line' : specialKey(termios, sent);
    if (job || isText) return { actor: `driver: ${job ?? 'inserts it'}` };
    return { actor: `nobody: it types ${visible(sent).replace('\\E', '^[')}`, remedy: editing };
  }
  if (!editor) return { actor: isText ? 'line editor: inserts it' : 'line editor, if it is bound' };

  const bytes = atPrompt(sent, editor.usesApplicationKeys, lookup.entry?.description);
  const job = editor.bindings.get(bytes) ?? (isText ? 'self-insert' : undefined);
  if (job === 'self-insert' && !isText)
    return {
      actor: `${name}: types ${visible(sent)}`,
      remedy: cureOf(state, 'vi-keys', "For the usual keys in place of vi's"),
    };
  if (job) return { actor: `${name}: ${job === 'self-insert' ? 'inserts it' : visible(job)}` };
  if ([...editor.bindings.keys()].some((bound) => bound.startsWith(bytes)))
    return { actor: `${name}: waits for another key` };
  const usual = usualJobOf(key);
  const line = dialects.get(name)?.bind(bytes, usual ?? 'end-of-line') ?? '';
  return {
    actor: `${name}: not bound`,
    remedy: [`To bind it${usual ? '' : ', for example to end-of-line'}, add to ${startUpFile}:`, line],
  };
}

export function actingOn(input: Input, bytes: Bytes, state: State): Acting {
  if (input.kind === 'mouse') return { actor: 'emulator: selects or scrolls' };
  if (input.kind === 'paste') return { actor: 'line editor: inserts it' };
  if (input.kind !== 'key') return { actor: 'nobody: it shows as garbage' };
  if (input.fault === 'kitty-keyboard' || input.fault === 'modified-keys') return { actor: 'not sent so at a prompt' };
  const { termios } = state;
  const jobs: Readonly<Record<string, string>> = {
    ...(has(termios, 'isig') && signals),
    ...(has(termios, 'ixon') && flow),
  };
  const job = jobs[specialKey(termios, bytes) ?? ''];
  return job ? { actor: `driver: ${job}` } : inShell(input, bytes, state);
}

/** The keys that send the same byte as each of these, unless a keyboard protocol is on. */
const twins: Readonly<Record<Bytes, string>> = {
  '\r': 'Enter, Ctrl+m and usually Shift+Enter and Ctrl+Enter',
  '\t': 'Tab, Ctrl+i and usually Ctrl+Tab',
  '\x1b': 'Escape and Ctrl+[',
  '\b': 'Ctrl+h and usually Ctrl+Backspace',
  '\0': 'Ctrl+Space and Ctrl+@',
};

/** Which keys are the same as this one, and who makes them so. */
export function twinsOf(bytes: Bytes, state: State): Acting['remedy'] {
  const keys = twins[bytes];
  if (!keys) return undefined;
  const byTmux = cureOf(
    state,
    'tmux-extended-keys',
    `tmux makes ${keys} the same. So that programs can tell them apart`,
  );
  const maker = state.surroundings?.tmux ? 'tmux' : 'The emulator';
  return byTmux ?? [`${maker} makes ${keys} the same, unless a program asks for a keyboard protocol: press 2.`];
}
