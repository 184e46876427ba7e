// Node changes some of what a process inherits. This undoes that, so that a command gets what it would have got.
import { fstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { type Bytes, toBytes } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { F_GETFL, F_SETFD, libc, SIG_DFL } from '../tty/libc.ts';

const SIGPIPE = 13;
const SIGXFSZ = 25;
const RLIMIT_NOFILE = 7;
const ACCESS_MODE = 3;

function targetsIn(folder: string): Map<number, string> {
  const names = attempt(() => readdirSync(folder)) ?? [];
  return new Map(names.map((name) => [Number(name), attempt(() => readlinkSync(`${folder}/${name}`)) ?? '']));
}

/** Node's own descriptors are its event loops, and the pipes of which it holds both ends and its parent neither. */
function inheritedOnLinux(): number[] {
  const open = [...targetsIn('/proc/self/fd')];
  const parents = [...targetsIn(`/proc/${process.ppid}/fd`).values()];
  const isOwnPipe = (pipe: string): boolean =>
    pipe.startsWith('pipe:') &&
    !parents.includes(pipe) &&
    new Set(open.flatMap(([fd, target]) => (target === pipe ? [libc('fcntl', fd, F_GETFL) & ACCESS_MODE] : []))).size >
      1;
  return open.flatMap(([fd, target]) => (target.startsWith('anon_inode:') || isOwnPipe(target) ? [] : [fd]));
}

/** With no /proc, Node's own pipes cannot be told from others. */
const inheritedElsewhere = (): number[] =>
  [...targetsIn('/dev/fd').keys()].filter((fd) => fd <= 2 || attempt(() => fstatSync(fd).isFIFO()) === false);

/** Node raises its limit on open files to the most that it may. The parent's is the one that it was given. */
function restoreFileLimit(): void {
  const limits = Buffer.alloc(16);
  const given = Buffer.alloc(16);
  if (libc('getrlimit', RLIMIT_NOFILE, limits) !== 0 || libc('prlimit', process.ppid, RLIMIT_NOFILE, 0, given) !== 0)
    return;
  if (given.readBigUInt64LE() < limits.readBigUInt64LE()) libc('setrlimit', RLIMIT_NOFILE, limits.fill(given, 0, 8));
}

export function passOnInheritance(): void {
  const isLinux = process.platform === 'linux';
  for (const fd of isLinux ? inheritedOnLinux() : inheritedElsewhere()) libc('fcntl', fd, F_SETFD, 'int', 0);
  for (const signal of [SIGPIPE, SIGXFSZ]) libc('signal', signal, SIG_DFL);
  if (isLinux) restoreFileLimit();
}

/** The environment, byte for byte where the system shows it. */
export const rawEnvironment = (): Bytes[] =>
  attempt(() => readFileSync('/proc/self/environ', 'latin1').split('\0').slice(0, -1)) ??
  Object.entries(process.env).map(([name, value]) => toBytes(`${name}=${value}`));
