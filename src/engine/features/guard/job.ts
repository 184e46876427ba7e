// Whether this process has the terminal to itself.
import { fstatSync, readdirSync, readFileSync } from 'node:fs';
import { attempt } from '../../base/errors.ts';
import { isInBackground } from '../../tty/channel.ts';
import { libc, SIG_IGN } from '../../tty/libc.ts';
import { host } from '../../tty/platforms/index.ts';
import type { Terminal } from '../../tty/terminal.ts';

function relationsOf(pid: number | string): { parent: number; group: number; isAlive: boolean } {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '';
  const [state, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { parent: Number(parent), group: Number(group), isAlive: state !== 'Z' };
}

/** In a pipeline, a pager or a password prompt may be using the terminal too. Only Linux tells if anything else is in it. */
export function sharesTerminal(): boolean {
  if (![0, 1].some((fd) => attempt(() => fstatSync(fd).isFIFO()))) return false;
  if (process.platform !== 'linux') return true;
  const waiting = new Set<number>();
  for (let pid = process.pid; pid > 0; pid = relationsOf(pid).parent) waiting.add(pid);
  const ownGroup = libc('getpgrp');
  return readdirSync('/proc').some((name) => {
    const { group, isAlive } =
      /^\d+$/.test(name) && !waiting.has(Number(name)) ? relationsOf(name) : { group: 0, isAlive: false };
    return isAlive && group === ownGroup;
  });
}

/** A shell that is killed leaves its own group in the foreground, with nobody in it. Returns whether this job is there now. */
export function reclaimForeground({ fd }: Terminal): boolean {
  if (isInBackground(fd) && !attempt(() => process.kill(-libc('tcgetpgrp', fd), 0))) {
    libc('signal', host().constants.SIGTTOU, SIG_IGN);
    libc('tcsetpgrp', fd, libc('getpgrp'));
  }
  return !isInBackground(fd);
}
