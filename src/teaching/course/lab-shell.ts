// The commands of the lab. stty and printf are the system's own, run with no shell and only on the private pty.

import type * as Children from 'node:child_process';
import { closeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Bytes, toText } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import { visible } from '../../engine/base/notation.ts';
import { findEntry } from '../../engine/terminfo/database.ts';
import { expand } from '../../engine/terminfo/parameters.ts';
import { openDevice } from '../../engine/tty/channel.ts';
import type { Size } from '../../engine/tty/window-size.ts';

/** What a command did. */
export interface Outcome {
  /** What it wrote to the pty. */
  readonly printed?: Bytes;
  /** What it has to tell the learner, who must be able to read it whatever state the lab is in. */
  readonly said?: string;
  /** The new value of TERM. */
  readonly type?: Bytes;
  readonly draws?: true;
}

export const labCommands = 'stty, printf, export TERM=NAME, draw and cat photo';

/** Words as a shell cuts them, with quotes and backslashes but no expansion. Undefined if a quote is left open. */
function wordsOf(line: Bytes): Bytes[] | undefined {
  const word = /(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+/g;
  if (line.replace(word, '').trim()) return undefined;
  return (line.match(word) ?? []).map((text) =>
    text.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, (_, a, b, c) => a ?? b ?? c),
  );
}

function runProgram(
  program: string,
  words: readonly Bytes[],
  input: number | 'ignore',
): { output: Bytes; error?: string } {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof Children;
  const { stdout, stderr, error } = spawnSync(program, words.map(toText), {
    stdio: [input, 'pipe', 'pipe'],
    env: { PATH: process.env.PATH, LC_ALL: 'C' },
    encoding: 'latin1',
    timeout: 2000,
    killSignal: 'SIGKILL',
    maxBuffer: 4096,
  });
  const [complaint] = (stderr ?? '').split('\n');
  return {
    output: stdout ?? '',
    error: error
      ? `${program} did not run to its end (${visible(error.message)})`
      : visible(complaint ?? '') || undefined,
  };
}

/** A box as wide as the driver says, drawn as a full-screen program would: with the strings of TERM's description. */
export function drawing(type: Bytes, { columns }: Size, env: Environment): Bytes {
  const { clear, cup } = findEntry(type, env)?.description.strings ?? {};
  if (!clear || !cup) return `draw: cannot use ${visible(type)}\n`;
  const inner = Math.min(Math.max(columns - 3, 1), 200);
  const lines = [
    `+${'-'.repeat(inner)}+`,
    `|${` ${columns} columns`.padEnd(inner).slice(0, inner)}|`,
    `+${'-'.repeat(inner)}+`,
    '',
  ];
  return (clear + lines.map((line, row) => expand(cup, row, 0) + line).join('')).replace(/\$<[\d.*/]+>/g, '');
}

// Among the noise, as in any large binary file, is a sequence that selects line drawing.
const photo = '\xff\xd8\xff\xe0\0\x10JFIF\0\x01%7\x1b(0k#w\n';

/** Runs a line. Undefined if it is none of the lab's commands. */
export function runCommand(line: Bytes, device: string): Outcome | undefined {
  if (!/^\s*(stty|printf|export|TERM=|draw|cat|reset|tset|clear)(?<![a-z](?=\S))/.test(line)) return undefined;
  const [name, ...rest] = wordsOf(line) ?? [];
  const type = /^TERM=(.+)/.exec((name === 'export' ? rest[0] : name) ?? '')?.[1];
  if (name === undefined) return { said: 'A quote is not closed.' };
  if (type) return { type, draws: true };
  if (name === 'draw') return { draws: true };
  if (name === 'clear') return { printed: '\x1b[H\x1b[2J' };
  if (name === 'cat') return rest[0] === 'photo' ? { printed: photo } : { said: 'The only file here is photo.' };
  if (name === 'printf') {
    // Shells' own printf knows \e, and not every system's does.
    const { output, error } = runProgram(
      'printf',
      rest.map((word) => word.replace(/\\[eE]/g, '\\033')),
      'ignore',
    );
    return { printed: output, said: error };
  }
  if (name !== 'stty') return { said: `Here you mend it by hand, with ${labCommands}.` };
  if (rest.some((word) => /^-[ag]*[Ff]$|^-[ag]*F|^--f|\//.test(word)))
    return { said: "Here stty works only on the lab's own terminal." };
  // A descriptor of its own, because Node makes a child's standard input blocking.
  const pty = openDevice(device);
  const { output, error } = runProgram('stty', rest, pty);
  closeSync(pty);
  return { said: error ?? (visible(output.replace(/\s+/g, ' ').trim()) || undefined) };
}
