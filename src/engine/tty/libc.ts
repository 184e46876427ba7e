import { TerminalError } from '../base/errors.ts';
import { type Ffi, loadFfi } from './ffi.ts';

// ioctl and fcntl must be declared variadic: Apple's arm64 passes such arguments on the stack.
const prototypes = {
  _exit: 'void _exit(int)',
  dup2: 'int dup2(int, int)',
  execvp: 'int execvp(void *, void *)',
  fcntl: 'int fcntl(int, int, ...)',
  flock: 'int flock(int, int)',
  freelocale: 'void freelocale(intptr_t)',
  getpgid: 'int getpgid(int)',
  getpgrp: 'int getpgrp()',
  getsid: 'int getsid(int)',
  getrlimit: 'int getrlimit(int, void *)',
  grantpt: 'int grantpt(int)',
  ioctl: 'int ioctl(int, unsigned long, ...)',
  newlocale: 'intptr_t newlocale(int, void *, intptr_t)',
  nl_langinfo_l: 'str nl_langinfo_l(int, intptr_t)',
  poll: 'int poll(void *, unsigned long, int)',
  posix_openpt: 'int posix_openpt(int)',
  posix_spawnattr_init: 'int posix_spawnattr_init(void *)',
  posix_spawnattr_setflags: 'int posix_spawnattr_setflags(void *, short)',
  posix_spawnattr_setsigdefault: 'int posix_spawnattr_setsigdefault(void *, void *)',
  posix_spawnp: 'int posix_spawnp(void *, void *, intptr_t, void *, void *, void *)',
  prctl: 'int prctl(int, unsigned long, unsigned long, unsigned long, unsigned long)',
  prlimit: 'int prlimit(int, int, intptr_t, void *)',
  ptsname: 'str ptsname(int)',
  raise: 'int raise(int)',
  select: 'int select(int, void *, void *, intptr_t, void *)',
  setrlimit: 'int setrlimit(int, void *)',
  signal: 'intptr_t signal(int, intptr_t)',
  strdup: 'intptr_t strdup(void *)',
  strerror: 'str strerror(int)',
  system: 'int system(void *)',
  tcflow: 'int tcflow(int, int)',
  tcgetattr: 'int tcgetattr(int, void *)',
  tcgetpgrp: 'int tcgetpgrp(int)',
  tcsetattr: 'int tcsetattr(int, int, void *)',
  tcsetpgrp: 'int tcsetpgrp(int, int)',
  ttyname: 'str ttyname(int)',
  unlockpt: 'int unlockpt(int)',
  waitpid: 'int waitpid(int, void *, int)',
} as const;

type Name = keyof typeof prototypes;
type Result<N extends Name> = (typeof prototypes)[N] extends `str ${string}` ? string | null : number;
type Argument = number | string | Buffer;

// These are the same on every supported system.
export const SIG_DFL = 0;
export const SIG_IGN = 1;
export const F_SETFD = 2;
export const F_GETFL = 3;
export const F_SETFL = 4;
export const EINTR = 4;

let ffi: Ffi | undefined;
const bound: Partial<Record<Name, ReturnType<Ffi['bind']>>> = {};

export const isLibcLoaded = (): boolean => ffi !== undefined;

/** Calls a libc function, binding it on first use. A variadic argument is given as its C type, then its value. */
export function libc<N extends Name>(name: N, ...values: Argument[]): Result<N> {
  ffi ??= loadFfi();
  const call = bound[name] ?? ffi.bind(prototypes[name]);
  bound[name] = call;
  return call(...values) as Result<N>;
}

export const lastErrno = (): number => ffi?.errno() ?? 0;

export const systemError = (subject: string, errno: number): TerminalError =>
  new TerminalError(`${subject}: ${libc('strerror', errno)}`, errno);

/** Repeats an interrupted call, and throws for any other failure. */
export function checked(subject: string, call: () => number): number {
  for (;;) {
    const result = call();
    if (result !== -1) return result;
    const errno = lastErrno();
    if (errno !== EINTR) throw systemError(subject, errno);
  }
}

export const ioctl = (fd: number, request: number, data: Buffer): number => libc('ioctl', fd, request, 'void *', data);
