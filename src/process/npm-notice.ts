import { statSync } from 'node:fs';
import { attempt } from '../engine/base/errors.ts';
import { statusOf } from '../engine/tty/processes.ts';
import { deviceNumber, type Terminal } from '../engine/tty/terminal.ts';
import { sameTermios, type Termios } from '../engine/tty/termios.ts';
import { getTermios } from '../engine/tty/termios-io.ts';
import { STDERR, say } from '../report/say.ts';

/** npm's variables outlive it in shells and emulators started under it, so look for the process itself. */
function hasNodeAncestorOn(terminal: Terminal): boolean {
  if (process.platform !== 'linux') return true;
  const device = deviceNumber(terminal.fd);
  for (let pid = process.ppid; pid > 1; ) {
    const { name, parent } = statusOf(pid);
    const isOnTerminal = [0, 1, 2].some((fd) => attempt(() => statSync(`/proc/${pid}/fd/${fd}`).rdev) === device);
    if (isOnTerminal && /^(npm|npx|pnpm|yarn|node|MainThread)/.test(name)) return true;
    pid = parent;
  }
  return false;
}

/** npm is a Node process too, and puts back the modes it started with once its child has ended. */
export function warnIfNpmWillUndo(name: string, terminal: Terminal, found: Termios): void {
  if (process.env.npm_lifecycle_event === undefined) return;
  if (sameTermios(found, getTermios(terminal.fd)) || !hasNodeAncestorOn(terminal)) return;
  say(
    STDERR,
    `${name}: npm will put the old terminal settings back when it exits; run ${name} directly, not through npm or npx\n`,
  );
}
