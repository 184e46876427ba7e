// What Linux's /proc tells of processes. Elsewhere nothing is found.
import { readdirSync, readFileSync } from 'node:fs';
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
