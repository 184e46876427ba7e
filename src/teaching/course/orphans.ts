// Whatever a student starts in a lab ends with it, even a daemon. Only Linux can find those.
import { attempt } from '../../engine/base/errors.ts';
import { libc } from '../../engine/tty/libc.ts';
import { allProcesses, statusOf } from '../../engine/tty/processes.ts';

const PR_SET_CHILD_SUBREAPER = 36;

/** Makes Linux hand orphans to this process, so that a daemon can be found after it has left its session. */
export function adoptOrphans(adopts: boolean): void {
  if (process.platform === 'linux') libc('prctl', PR_SET_CHILD_SUBREAPER, Number(adopts), 0, 0, 0);
}

const adopted = (): number[] =>
  allProcesses().filter((pid) => {
    const { parent, session } = statusOf(pid);
    return parent === process.pid && session !== libc('getsid', 0);
  });

export function endOrphans(): void {
  // Each death hands this process the next generation.
  for (;;) {
    const killed = adopted().filter((pid) => attempt(() => process.kill(pid, 'SIGKILL')));
    if (killed.length === 0) break;
    for (const pid of killed) libc('waitpid', pid, Buffer.alloc(4), 0);
  }
  adoptOrphans(false);
}
