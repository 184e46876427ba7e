import { type Bytes, ESC } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';
import { nextTurn } from '../engine/emulator/hold-signals.ts';
import { openChannel, writePatience } from '../engine/tty/channel.ts';
import { POLLIN, poll, readSome, writeAll } from '../engine/tty/io.ts';
import { libc } from '../engine/tty/libc.ts';
import type { Terminal } from '../engine/tty/terminal.ts';
import { rawTermios, type Termios } from '../engine/tty/termios.ts';
import { getTermios, isTerminal, setTermios } from '../engine/tty/termios-io.ts';
import { exitStatus } from '../process/failure.ts';
import { useDefaultSignals } from '../process/leave.ts';
import type { Key } from './key.ts';
import { KeyDecoder } from './key-decoder.ts';

/** Thrown to unwind, and so restore the terminal, when a signal asks the process to end. */
class Interruption extends Error {
  readonly signal: NodeJS.Signals;

  constructor(signal: NodeJS.Signals) {
    super(signal);
    this.signal = signal;
  }
}

/** With the terminal restored, ends as the signal would have ended the process. */
export function endBySignal(error: unknown): number {
  if (!(error instanceof Interruption)) throw error;
  useDefaultSignals();
  process.kill(process.pid, error.signal);
  return exitStatus.cancelled;
}

/** What to send on taking the terminal over, and on giving it back. */
export interface Stage {
  open(): Bytes;
  close(): Bytes;
}

// In ms: longer than between the bytes of a paste at 9600 baud, and far shorter than between two keys.
const burstGap = 3;
const longestBurst = 65536;

const endingSignals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** The terminal while the UI has it: raw, and given back exactly as found however the UI ends. */
export class Session {
  readonly terminal: Terminal;
  private readonly stage: Stage;
  private readonly found: Termios;
  private readonly channel: ReturnType<typeof openChannel>;
  private readonly decoder: KeyDecoder;
  private readonly keys: Key[];
  private failure: { readonly reason: unknown } | undefined;
  private wantsSuspending = false;

  constructor(terminal: Terminal, stage: Stage, typeAhead: Bytes, decoder = new KeyDecoder()) {
    this.decoder = decoder;
    this.terminal = terminal;
    this.stage = stage;
    this.found = getTermios(terminal.fd);
    this.channel = openChannel(terminal);
    this.keys = this.decoder.decode(typeAhead);
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    const onSignal = (signal: NodeJS.Signals): void => this.fail(new Interruption(signal));
    for (const signal of endingSignals) process.on(signal, onSignal);
    process.on('uncaughtException', this.fail).on('SIGTSTP', this.onStopSignal);
    try {
      this.takeOver();
      return await work();
    } finally {
      this.giveBack();
      this.channel.close();
      for (const signal of endingSignals) process.off(signal, onSignal);
      process.off('uncaughtException', this.fail).off('SIGTSTP', this.onStopSignal);
    }
  }

  /** Makes the next wait for a key throw. */
  readonly fail = (reason: unknown): void => {
    this.failure ??= { reason };
  };

  private readonly onStopSignal = (): void => {
    this.wantsSuspending = true;
  };

  private takeOver(): void {
    setTermios(this.terminal.fd, rawTermios(this.found));
    this.write(this.stage.open());
  }

  private giveBack(): void {
    attempt(() => this.write(this.stage.close()));
    attempt(() => setTermios(this.terminal.fd, this.found));
  }

  write(bytes: Bytes): void {
    try {
      writeAll(this.channel.fd, bytes, writePatience);
    } catch (error) {
      throw isTerminal(this.channel.fd) ? error : new Interruption('SIGHUP');
    }
  }

  /** Stops the job, as Ctrl-Z does, and returns once it is in the foreground again. */
  suspend(): void {
    // Inside $(...) there is no job to stop, and the shell would wait for ever.
    if (!isTerminal(1) && libc('getpgrp') !== process.pid) return;
    this.giveBack();
    process.off('SIGTSTP', this.onStopSignal);
    process.kill(0, 'SIGTSTP');
    process.on('SIGTSTP', this.onStopSignal);
    this.takeOver();
  }

  get hasKeys(): boolean {
    return this.keys.length > 0;
  }

  /** What arrives within `timeout` ms, and whatever follows it with no pause. */
  private readBurst(timeout: number): Bytes {
    let burst = '';
    for (let wait = timeout; burst.length < longestBurst && poll(this.channel.fd, POLLIN, wait); wait = burstGap) {
      const chunk = attempt(() => readSome(this.channel.fd) ?? null);
      // The end of input, or an error: the terminal has gone.
      if (chunk === '' || chunk === undefined) throw new Interruption('SIGHUP');
      burst += chunk ?? '';
      // Mouse reports can come without end, and only text can be part of a paste.
      if (!chunk || chunk.startsWith(ESC)) break;
    }
    return burst;
  }

  /** Queues the keys that have been pressed already. */
  catchUp(timeout = 0): void {
    this.keys.push(...this.decoder.decode(this.readBurst(timeout)));
  }

  /** The next key if one comes within `timeout` ms. It stays in the queue. */
  peekKey(timeout: number): Key | undefined {
    if (!this.hasKeys) this.catchUp(timeout);
    return this.keys[0];
  }

  /** Drops the keys that were pressed before a question could be read. */
  forgetKeys(): void {
    this.catchUp();
    this.keys.length = 0;
  }

  /** The next key, or undefined if none comes within `timeout` ms. */
  async nextKey(timeout: number): Promise<Key | undefined> {
    if (!this.hasKeys) {
      this.catchUp(this.decoder.isWaiting ? Math.min(timeout, 10) : timeout);
      await nextTurn();
    }
    if (this.failure) throw this.failure.reason;
    if (this.wantsSuspending) {
      this.wantsSuspending = false;
      this.suspend();
    }
    return this.keys.shift();
  }
}
