import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { deviceNumber, devicePath, type Line, type Terminal } from './terminal.ts';
import { has } from './termios.ts';

/** What runs in the foreground of another terminal. */
export interface Occupant {
  readonly name: string;
  /** Set when it has the terminal in modes of its own choosing, which must not be taken for faults. */
  readonly role?: 'line-editor' | 'full-screen';
  /** A shell that waits for it. That has a copy of the modes from before, and may put them back. */
  readonly shell?: string;
}

interface Process {
  readonly name: string;
  readonly env?: Environment;
  /** The names of the processes on the same terminal that are not in the foreground. */
  readonly behind: readonly string[];
}

const lineEditors = /^(bash|zsh|fish|t?csh|[mo]?ksh|ash|busybox|yash|nu|elvish|xonsh|pwsh|gdb|psql|sqlite)[\d.-]*$/;
const fullScreen =
  /^(ssh|mosh|telnet|tmux|screen|zellij|script|sudo|docker|kubectl|n?vim?|emacs|nano|hx|micro|less|more|[hb]?top|mc|mutt|minicom|picocom)\b/;

export function foregroundInProc(device: number): Process | undefined {
  const onDevice = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .sort((a, b) => Number(a) - Number(b))
    .flatMap((pid) => {
      const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '';
      const end = stat.lastIndexOf(')');
      const [state, , group, , tty, foreground] = stat.slice(end + 2).split(' ');
      const name = stat.slice(stat.indexOf('(') + 1, end);
      return Number(tty) === device && state !== 'Z' ? [{ pid, name, isInFront: group === foreground }] : [];
    });
  // The newest of the group, because a shell that runs a script only waits for its child.
  const { pid } = onDevice.findLast(({ isInFront }) => isInFront) ?? {};
  if (!pid) return undefined;
  const program =
    attempt(() => readlinkSync(`/proc/${pid}/exe`, 'latin1')) ?? readFileSync(`/proc/${pid}/comm`, 'latin1');
  const variables = attempt(() => readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0'));
  return {
    name: basename(program).replace(/ \(deleted\)$|\n$/, ''),
    behind: onDevice.filter(({ isInFront }) => !isInFront).map(({ name }) => name),
    env: variables && Object.fromEntries(variables.map((variable) => variable.split(/=(.*)/s))),
  };
}

async function foregroundByPs(path: string): Promise<Process | undefined> {
  const { spawnSync } = await import('node:child_process');
  const { stdout } = spawnSync('ps', ['-t', path.replace('/dev/', ''), '-o', 'stat=', '-o', 'comm='], {
    encoding: 'latin1',
    timeout: 2000,
  });
  const name = [...(stdout ?? '').matchAll(/^\s*\S*\+\S*\s+-?(.+)$/gm)].at(-1)?.[1];
  const behind = [...(stdout ?? '').matchAll(/^\s*[^+\s]+\s+-?(.+)$/gm)].map(([, other = '']) => basename(other));
  return name ? { name: basename(name), behind } : undefined;
}

/** Who is in the foreground of a terminal and, where it can be read, its environment. */
export async function findOccupant(
  { fd }: Terminal,
  { termios }: Line,
): Promise<{ occupant: Occupant; env?: Environment } | undefined> {
  const found =
    termios.platform === 'linux'
      ? attempt(() => foregroundInProc(deviceNumber(fd)))
      : await foregroundByPs(devicePath(fd) ?? '');
  if (!found) return undefined;
  const { name, env, behind } = found;
  const shell = behind.findLast((other) => lineEditors.test(other));
  const role = lineEditors.test(name) ? 'line-editor' : fullScreen.test(name) ? 'full-screen' : undefined;
  return { occupant: { name, role: has(termios, 'icanon') ? undefined : role, shell }, env };
}
