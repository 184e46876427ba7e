// Runs a command as a shell would: on the same descriptors and in the same job, with its arguments as bytes.
import { type Bytes, toBuffer } from '../base/bytes.ts';
import { TerminalError } from '../base/errors.ts';
import { checked, libc, systemError } from '../tty/libc.ts';
import { host } from '../tty/platforms/index.ts';
import { passOnInheritance, rawEnvironment } from './inheritance.ts';

export type Ending = { readonly status: number; readonly signal?: never } | { readonly signal: number };

const ENOEXEC = 8;
const WNOHANG = 1;
const WUNTRACED = 2;
const STOPPED = 0x7f;

/** The terminal sends these to the whole job, so the command has them already. */
const shared: readonly NodeJS.Signals[] = ['SIGINT', 'SIGQUIT', 'SIGTSTP'];
const forwarded: readonly NodeJS.Signals[] = ['SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'];

const cString = (bytes: Bytes): Buffer => toBuffer(`${bytes}\0`);

function cStrings(list: readonly Bytes[]): Buffer {
  const pointers = Buffer.alloc(8 * (list.length + 1));
  for (const [index, bytes] of list.entries())
    pointers.writeBigInt64LE(BigInt(libc('strdup', cString(bytes))), 8 * index);
  return pointers;
}

/** Replaces this process with the command. It returns only by throwing. */
export function become(words: readonly Bytes[]): never {
  const [name = ''] = words;
  passOnInheritance();
  checked(name, () => libc('execvp', cString(name), cStrings(words)));
  throw new TerminalError(`${name}: it could not be run`);
}

/** Unless told otherwise, glibc leaves two signals of its own ignored in what it spawns. */
function withDefaultSignals(): Buffer {
  // Both have room for any system's structure.
  const attributes = Buffer.alloc(512);
  const everySignal = Buffer.alloc(128, 0xff);
  libc('posix_spawnattr_init', attributes);
  libc('posix_spawnattr_setsigdefault', attributes, everySignal);
  libc('posix_spawnattr_setflags', attributes, host().constants.POSIX_SPAWN_SETSIGDEF);
  return attributes;
}

function spawn(words: readonly Bytes[]): number {
  const [name = ''] = words;
  const pid = Buffer.alloc(4);
  const errno = libc(
    'posix_spawnp',
    pid,
    cString(name),
    0,
    withDefaultSignals(),
    cStrings(words),
    cStrings(rawEnvironment()),
  );
  // A script with no #! line is sh's to run, as it is for a shell.
  if (errno === ENOEXEC) return spawn(['/bin/sh', '-c', 'exec "$@"', 'sh', ...words]);
  if (errno !== 0) throw systemError(name, errno);
  return pid.readInt32LE();
}

/** Decodes the status that waitpid gives. Its layout is the same on every supported system. */
function readStatus(word: Buffer): Ending | { readonly stoppedBy: number } {
  const low = word.readUInt8(0) & STOPPED;
  const high = word.readUInt8(1);
  if (low === STOPPED) return { stoppedBy: high };
  return low === 0 ? { status: high } : { signal: low };
}

export interface JobControl {
  /** The command has stopped, and this process is about to. */
  onStop(): Promise<void>;
  /** The command is about to go on. Returns whether to have it draw its screen again. */
  onContinue(): Promise<boolean>;
}

/** Starts the command, and resolves when it has ended. When it stops, this process stops too, for the shell to see. */
export async function runCommand(words: readonly Bytes[], { onStop, onContinue }: JobControl): Promise<Ending> {
  const ignore = (): void => {};
  let pid = 0;
  let onChange = ignore;
  // The command would inherit an ignored signal, but not a handler. The handlers stay, so that the terminal is put back
  // whatever signal comes.
  for (const signal of shared) process.on(signal, ignore);
  for (const signal of forwarded) process.on(signal, () => pid && process.kill(pid, signal));
  process.on('SIGCHLD', () => onChange());

  async function nextChange(): Promise<ReturnType<typeof readStatus>> {
    const word = Buffer.alloc(4);
    while (libc('waitpid', pid, word, WNOHANG | WUNTRACED) !== pid) {
      await new Promise<void>((resolve) => {
        onChange = resolve;
      });
    }
    return readStatus(word);
  }

  async function stopAlike(signal: number): Promise<void> {
    await onStop();
    process.off('SIGTSTP', ignore);
    libc('raise', signal);
    process.on('SIGTSTP', ignore);
    if (await onContinue()) process.kill(pid, 'SIGWINCH');
    process.kill(pid, 'SIGCONT');
  }

  passOnInheritance();
  pid = spawn(words);
  // Node would exit if it had nothing to wait for but signals.
  const alive = setInterval(ignore, 2 ** 30);
  let change = await nextChange();
  while ('stoppedBy' in change) {
    await stopAlike(change.stoppedBy);
    change = await nextChange();
  }
  pid = 0;
  clearInterval(alive);
  return change;
}
