// A program on a private pty, in a session of its own.
import { spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { libc } from '../tty/libc.ts';
import { openPty, type Pty } from '../tty/pty.ts';
import { type Size, setSize } from '../tty/window-size.ts';

// Opening the pty makes it the new session's controlling terminal. sh may drop PS1 from the environment, so env gives it.
const ENTER_PTY = 'pty=$1; shift; exec env "$@" <>"$pty" >&0 2>&0';

export class PtySession {
  readonly pty: Pty = openPty();
  hasEnded = false;
  private readonly ended: Promise<unknown>;
  private readonly pid: number;
  private isHungUp = false;

  constructor(words: readonly string[], env: Environment, size: Size, cwd?: string) {
    setSize(this.pty.slave, size);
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

  /** Closes the pty, so that the session gets SIGHUP. */
  hangUp(): void {
    if (!this.isHungUp) for (const fd of [this.pty.master, this.pty.slave]) closeSync(fd);
    this.isHungUp = true;
  }

  /**
   * Hangs up, as closing a window does. A program that has not ended after `patience` ms is killed, with what it waits
   * for.
   */
  async close(patience: number): Promise<void> {
    const foreground = this.isHungUp ? 0 : libc('tcgetpgrp', this.pty.master);
    this.hangUp();
    await Promise.race([this.ended, delay(patience)]);
    const groups = this.hasEnded ? [] : [this.pid, foreground].filter((group) => group > 1);
    for (const group of groups) attempt(() => process.kill(-group, 'SIGKILL'));
    await this.ended;
  }
}
