import type * as Children from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Bytes } from '../../engine/base/bytes.ts';
import { TerminalError } from '../../engine/base/errors.ts';
import { readSome, writeSome } from '../../engine/tty/io.ts';
import { ioctl } from '../../engine/tty/libc.ts';
import { host } from '../../engine/tty/platforms/index.ts';
import { openPty } from '../../engine/tty/pty.ts';
import type { Termios } from '../../engine/tty/termios.ts';
import { getTermios, setTermios } from '../../engine/tty/termios-io.ts';
import { getSize, type Size, setSize } from '../../engine/tty/window-size.ts';
import type { ProgramReport } from './lab-program.ts';

const [TIOCPKT_STOP, TIOCPKT_START] = [4, 8];

/** A real pty that nobody else uses, with a real process reading from it. */
export class PrivatePty {
  private readonly master: number;
  private readonly slave: number;
  readonly path: string;
  private readonly program: Children.ChildProcess;
  private readonly ended: Promise<unknown>;
  private received = '';
  private hasEnded = false;
  /** As of the last `takeOutput`. */
  isStopped = false;

  /** `script` is the built program.ts. */
  constructor(script: string) {
    const { O_NOCTTY, TIOCPKT } = host().constants;
    const { master, slave, path } = openPty();
    [this.master, this.slave, this.path] = [master, slave, path];
    // In packet mode the driver says when output stops. On macOS a stopped pty still polls as writable.
    ioctl(this.master, TIOCPKT, Buffer.from([1, 0, 0, 0]));

    // Loaded only now, to keep it out of the UI's start-up.
    const { spawn } = createRequire(import.meta.url)('node:child_process') as typeof Children;
    const blocking = openSync(path, constants.O_RDWR | O_NOCTTY);
    this.program = spawn(process.execPath, [script], {
      detached: true,
      env: {},
      stdio: ['pipe', 'pipe', 'ignore', blocking],
    });
    closeSync(blocking);
    this.program.stdout?.on('data', (chunk) => {
      this.received += chunk;
    });
    this.ended = new Promise((resolve) => this.program.on('close', resolve).on('error', resolve)).then(() => {
      this.hasEnded = true;
    });
  }

  get termios(): Termios {
    return getTermios(this.slave);
  }

  set termios(termios: Termios) {
    setTermios(this.slave, termios);
  }

  get size(): Size {
    return getSize(this.slave);
  }

  set size(size: Size) {
    setSize(this.slave, size);
  }

  /** Sends bytes as the keyboard would. */
  type(bytes: Bytes): void {
    writeSome(this.master, bytes);
  }

  /** Writes as the program would, and returns what stopped output did not take. */
  print(bytes: Bytes): Bytes {
    return bytes.slice(writeSome(this.slave, bytes));
  }

  /** What the driver has sent towards the screen since the last call. */
  takeOutput(): Bytes {
    let output = '';
    for (let packet = readSome(this.master); packet; packet = readSome(this.master)) {
      const status = packet.charCodeAt(0);
      if (status & (TIOCPKT_STOP | TIOCPKT_START)) this.isStopped = Boolean(status & TIOCPKT_STOP);
      output += packet.slice(1);
    }
    return output;
  }

  /** What the program has reported since the last call. Its first report is empty, and says that it is ready. */
  takeReports(): ProgramReport[] {
    if (this.hasEnded) throw new TerminalError("the lab's program has ended");
    const lines = this.received.split('\n');
    this.received = lines.pop() ?? '';
    return lines.map((line) => JSON.parse(line));
  }

  async close(): Promise<void> {
    this.program.kill('SIGKILL');
    closeSync(this.master);
    closeSync(this.slave);
    await this.ended;
  }
}
