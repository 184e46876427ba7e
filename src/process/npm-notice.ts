import { statSync } from 'node:fs';
import { attempt } from '../engine/base/errors.ts';
import { ancestors } from '../engine/tty/processes.ts';
import { deviceNumber, type Terminal } from '../engine/tty/terminal.ts';
import { sameTermios, type Termios } from '../engine/tty/termios.ts';
import { getTermios } from '../engine/tty/termios-io.ts';
import { STDERR, say } from '../report/say.ts';

/** Shells and emulators that were started under npm inherit its variables, so the process itself is looked for. */
function hasNodeAncestorOn(terminal: Terminal): boolean {
  if (process.platform !== 'linux') return true;
  const device = deviceNumber(terminal.fd);
  const isOnTerminal = (pid: number): boolean =>
    [0, 1, 2].some((fd) => attempt(() => statSync(`/proc/${pid}/fd/${fd}`).rdev) === device);
  return [...ancestors()].some(
    ({ pid, name }) => pid > 1 && /^(npm|npx|pnpm|yarn|node|MainThread)/.test(name) && isOnTerminal(pid),
  );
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
