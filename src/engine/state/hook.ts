// Where the prompt hooks of src/hook are installed, and whether a start-up file still finds its own.
import { existsSync } from 'node:fs';
import { type Bytes, toBuffer, toBytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { readStartUpFile } from './start-up-files.ts';
import type { UserShell } from './user-shell.ts';

export const hookShells: readonly string[] = ['bash', 'zsh', 'fish'];

/** Under `dist`. Users' start-up files name it, so it never changes. */
export const hookFile = (shell: string): string => `hook/tset-repair.${shell}`;

/** A hook that a start-up file loads. */
export interface InstalledHook {
  /** A file that it names, and that is not there. */
  readonly missing?: Bytes;
}

const word = String.raw`((?:'[^'\n]*'|"[^"\n]*"|\\.|[^\s;'"\\])+)`;
const sourcing = new RegExp(String.raw`(?:^|\s)(?:\.|source) +${word}`, 'g');
// Text that was pasted from release 1.1 runs the command by its path.
const pastedCall = new RegExp(String.raw`"\$node" ${word} --fix --brief`, 'g');

/** The path that a word of a shell script stands for. Undefined if only a shell could work that out. */
function pathIn(written: Bytes, home: Bytes): Bytes | undefined {
  // A NUL holds the place of the home folder, whose name must not be read as shell syntax.
  const fromHome = written.replace(/^~(?=\/)|^("?)\$(?:HOME\b|\{HOME\})/, '$1\0');
  if (/[$`*(]/.test(fromHome.replace(/'[^']*'/g, ''))) return undefined;
  const path = fromHome.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3').replace('\0', () => home);
  return path.startsWith('/') ? path : undefined;
}

export function findInstalledHook({ startUpFile }: UserShell, env: Environment): InstalledHook | undefined {
  const home = toBytes(env.HOME ?? '');
  const text = readStartUpFile(startUpFile, env) ?? '';
  if (!text.includes('tset')) return undefined;
  const code = text.replace(/^\s*#.*/gm, '');
  const wordsOf = (pattern: RegExp): Bytes[] => [...code.matchAll(pattern)].map(([, found = '']) => found);
  const named = [...wordsOf(sourcing).filter((each) => each.includes('hook/tset-repair.')), ...wordsOf(pastedCall)];
  if (named.length === 0) return code.includes('tset --hook ') ? {} : undefined;
  // Dotfiles that are shared between computers may name one for each.
  const paths = named.map((each) => pathIn(each, home));
  const mayBeThere = paths.some((path) => path === undefined || existsSync(toBuffer(path)));
  return mayBeThere ? {} : { missing: paths[0] };
}
