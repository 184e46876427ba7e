// What Linux's /proc tells of processes. Elsewhere nothing is found.
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';

export const allProcesses = (): number[] =>
  (attempt(() => readdirSync('/proc')) ?? []).map(Number).filter((pid) => pid > 0);

export function relationsOf(pid: number): { parent: number; session: number; isAlive: boolean } {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '';
  const [state, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { parent: Number(parent), session: Number(session), isAlive: stat !== '' && state !== 'Z' };
}

export const commandLineOf = (pid: number): string[] =>
  attempt(() => readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0').slice(0, -1)) ?? [];

export const folderOf = (pid: number): string | undefined => attempt(() => readlinkSync(`/proc/${pid}/cwd`));

/** The environment that it was started with, whatever it has set since. */
export function environmentOf(pid: number): Environment | undefined {
  const variables = attempt(() => readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0'));
  const named = variables?.filter((variable) => variable.includes('='));
  return named && Object.fromEntries(named.map((variable) => variable.split(/=(.*)/s)));
}

/** The options of a shell that reads its commands from the terminal, and undefined for one that runs a script. */
export function interactiveOptions(pid: number): string[] | undefined {
  const [name = '', ...words] = commandLineOf(pid);
  const isValue = (index: number): boolean =>
    /^([-+]o|-C|--rcfile|--init-file|--init-command)$/.test(words[index - 1] ?? '');
  const runsScript = words.some((word, index) => !isValue(index) && /^[^-+]|^-[a-zA-Z]*c|^--command/.test(word));
  return runsScript ? undefined : [...words, ...(name.startsWith('-') ? ['-l'] : [])];
}
