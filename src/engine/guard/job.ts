// Whether this process has the terminal to itself.
import { fstatSync } from 'node:fs';
import { attempt } from '../base/errors.ts';
import { isInBackground } from '../tty/channel.ts';
import { libc, SIG_IGN } from '../tty/libc.ts';
import { host } from '../tty/platforms/index.ts';
import { allProcesses, statusOf } from '../tty/processes.ts';
import type { Terminal } from '../tty/terminal.ts';
import { isTerminal } from '../tty/termios-io.ts';

export const leadsJob = (): boolean => libc('getpgrp') === process.pid;

/** The other processes of this job, but for those that this one runs under. Only Linux tells. */
export function othersInJob(): number[] {
  const waiting = new Set<number>();
  for (let pid = process.pid; pid > 0; pid = statusOf(pid).parent) waiting.add(pid);
  const ownGroup = libc('getpgrp');
  return allProcesses().filter(
    (pid) => !waiting.has(pid) && libc('getpgid', pid) === ownGroup && statusOf(pid).isAlive,
  );
}

/** In a pipeline, a pager or a password prompt may be using the terminal too. */
export function sharesTerminal(): boolean {
  const isPiped = [0, 1].some((fd) => attempt(() => fstatSync(fd).isFIFO()));
  if (process.platform === 'linux') return isPiped && othersInJob().length > 0;
  // A script's background commands, which may be other guards, do not read the terminal.
  return isPiped || (!leadsJob() && !isTerminal(0));
}

/**
 * A shell that is killed leaves its own group in the foreground, with nobody in it. Returns whether this job is there
 * now.
 */
export function reclaimForeground({ fd }: Terminal): boolean {
  if (isInBackground(fd) && !attempt(() => process.kill(-libc('tcgetpgrp', fd), 0))) {
    libc('signal', host().constants.SIGTTOU, SIG_IGN);
    libc('tcsetpgrp', fd, libc('getpgrp'));
  }
  return !isInBackground(fd);
}
