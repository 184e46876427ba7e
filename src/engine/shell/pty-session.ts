// A program on a private pty, in a session of its own. Whatever it starts there ends with it.
import { spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { libc } from '../tty/libc.ts';
import { allProcesses, relationsOf } from '../tty/processes.ts';
import { openPty, type Pty } from '../tty/pty.ts';
import { type Size, setSize } from '../tty/window-size.ts';

const PR_SET_CHILD_SUBREAPER = 36;

// Opening the pty makes it the new session's controlling terminal. sh may drop PS1 from the environment, so env gives it.
const ENTER_PTY = 'pty=$1; shift; exec env "$@" <>"$pty" >&0 2>&0';

const kill = (pid: number): unknown => attempt(() => process.kill(pid, 'SIGKILL'));

/** Makes Linux hand orphans to this process, so that a daemon can be found after it has left its session. */
function adoptOrphans(adopts: boolean): void {
  if (process.platform === 'linux') libc('prctl', PR_SET_CHILD_SUBREAPER, Number(adopts), 0, 0, 0);
}

export class PtySession {
  readonly pty: Pty = openPty();
  hasEnded = false;
  readonly ended: Promise<unknown>;
  private readonly pid: number;
  private isHungUp = false;

  constructor(words: readonly string[], env: Environment, size: Size, cwd?: string) {
    setSize(this.pty.slave, size);
    adoptOrphans(true);
    const prompt = env.PS1 === undefined ? [] : [`PS1=${env.PS1}`];
    const child = spawn('/bin/sh', ['-c', ENTER_PTY, 'sh', this.pty.path, ...prompt, ...words], {
      detached: true,
      stdio: 'ignore',
      env,
      cwd,
    });
    this.pid = child.pid ?? 0;
    this.ended = new Promise((resolve) => child.on('close', resolve).on('error', resolve)).then(() => {
      this.hasEnded = true;
    });
  }

  private leftBehind(): number[] {
    return allProcesses().filter((pid) => {
      const { parent, session } = relationsOf(pid);
      return parent === process.pid && session !== libc('getsid', 0);
    });
  }

  /** Closes the pty, so that the session gets SIGHUP. */
  hangUp(): void {
    if (!this.isHungUp) for (const fd of [this.pty.master, this.pty.slave]) closeSync(fd);
    this.isHungUp = true;
  }

  /** Kills the program and all that it started. Outside Linux that is its own process group, and the rest get SIGHUP. */
  async close(): Promise<void> {
    if (this.pid) kill(-this.pid);
    this.hangUp();
    await this.ended;
    // Each death hands this process the next generation.
    for (let left = this.leftBehind(); left.length > 0; left = this.leftBehind()) {
      const killed = left.filter(kill);
      for (const pid of killed) libc('waitpid', pid, Buffer.alloc(4), 0);
      if (killed.length === 0) break;
    }
    adoptOrphans(false);
  }
}
