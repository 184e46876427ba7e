// The shell that the user is typing into, and how it was started.
import { readlinkSync } from 'node:fs';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { type Shell, shellNamed } from '../base/shell.ts';
import { commandLineOf, relationsOf } from '../tty/processes.ts';

export interface UserShell {
  readonly path: string;
  /** Such as `bash` or `dash`. */
  readonly name: string;
  readonly language: Shell;
  /** The options that choose its start-up files and its line editor. */
  readonly options: readonly string[];
  /** It was seen running. Otherwise it is only what SHELL names. */
  readonly isRunning: boolean;
  /** rlwrap edits its lines for it. */
  readonly isWrapped: boolean;
  /** Where a line for it belongs. */
  readonly startUpFile: string;
}

const mostAncestors = 6;
const programOf = (pid: number): string | undefined =>
  attempt(() => readlinkSync(`/proc/${pid}/exe`).replace(/ \(deleted\)$/, ''));

/** The options of a shell that reads its commands from the terminal, and undefined for one that runs a script. */
function interactiveOptions([name = '', ...words]: readonly string[]): string[] | undefined {
  const isValue = (index: number): boolean =>
    /^([-+]o|-C|--rcfile|--init-file|--init-command)$/.test(words[index - 1] ?? '');
  const runsScript = words.some((word, index) => !isValue(index) && /^[^-+]|^-[a-zA-Z]*c|^--command/.test(word));
  return runsScript ? undefined : [...words, ...(name.startsWith('-') ? ['-l'] : [])];
}

function startUpFileOf(name: string, language: Shell, options: readonly string[], env: Environment): string {
  const given = options[options.findIndex((word) => word === '--rcfile' || word === '--init-file') + 1];
  const isMac = process.platform === 'darwin';
  if (name === 'bash') return given && given !== options[0] ? given : isMac ? '~/.bash_profile' : '~/.bashrc';
  if (name === 'zsh') return `${env.ZDOTDIR || '~'}/.zshrc`;
  if (language === 'fish') return `${env.XDG_CONFIG_HOME || '~/.config'}/fish/config.fish`;
  return language === 'csh' ? '~/.cshrc' : '~/.profile';
}

function describe(
  path: string,
  options: readonly string[],
  env: Environment,
): Omit<UserShell, 'isRunning' | 'isWrapped'> {
  const name = path.replace(/.*\//, '').replace(/[\d.-]+$/, '');
  const language = shellNamed(path) ?? 'sh';
  return { path, name, language, options, startUpFile: startUpFileOf(name, language, options, env) };
}

export function findUserShell(env: Environment): UserShell {
  for (let [pid, depth] = [process.ppid, 0]; pid > 0 && depth < mostAncestors; depth++) {
    const { parent, session } = relationsOf(pid);
    const path = programOf(pid);
    const options = shellNamed(path) && interactiveOptions(commandLineOf(pid));
    if (path && options)
      return { ...describe(path, options, env), isRunning: true, isWrapped: /\/rlwrap$/.test(programOf(parent) ?? '') };
    // Whatever started the session is on some other terminal.
    if (session === pid || session !== relationsOf(process.pid).session) break;
    pid = parent;
  }
  // macOS opens every window with a login shell.
  const options = process.platform === 'darwin' ? ['-l'] : [];
  return { ...describe(env.SHELL || '/bin/sh', options, env), isRunning: false, isWrapped: false };
}

export const skipsStartUpFiles = ({ options }: UserShell): boolean =>
  options.some((word) => /^(-f|-N|--norc|--no-config)$/.test(word));

/** What the user is told before the shell is examined. */
export const startingShell = ({ name }: UserShell): string =>
  `Starting ${name} on a private terminal, with its start-up files, to see what it does.`;
