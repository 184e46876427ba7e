import { type Bytes, ESC } from '../base/bytes.ts';
import { TerminalError } from '../base/errors.ts';
import { POLLIN, POLLOUT, poll, readSome, writeSome } from '../tty/io.ts';
import { libc } from '../tty/libc.ts';
import { host } from '../tty/platforms/index.ts';
import { nextTurn } from './hold-signals.ts';
import { Splitter } from './splitter.ts';

const mostKeys = 4096;
const mostWaitingReads = 32;
const slice = 20;
const mouseReport = /^\x1b\[(?:M|<?[\d;]+[Mm]$)/;

// CSI, DCS, OSC or ST as one byte, bare or in UTF-8. Any other letter of UTF-8 is matched only to be passed over.
const eightBitControl = /[\xc3-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2,3}|\xc2?([\x90\x9b-\x9d])/g;

/** Milliseconds on a clock that never jumps. */
export const now = (): number => process.uptime() * 1000;

/** Both directions of a raw terminal. It never blocks, so a terminal that takes no output cannot hang it. */
export class Wire {
  /** What arrived and was neither a reply nor a mouse report. */
  keys: Bytes = '';
  /** False once a question has gone unanswered: the keys may then hold part of a reply, or noise. */
  isInStep = true;
  /** When anything last arrived. */
  lastInputAt = 0;
  hasHeardEightBitControls = false;
  private readonly fd: number;
  private readonly splitter = new Splitter();
  private unsent: Bytes = '';
  private heldBack: Bytes = '';

  constructor(fd: number) {
    this.fd = fd;
  }

  send(bytes: Bytes): void {
    this.unsent += bytes;
    if (this.unsent && poll(this.fd, POLLOUT, 0))
      this.unsent = this.unsent.slice(writeSome(this.fd, this.unsent.slice(0, 1024)));
  }

  private withoutEightBitControls(chunk: Bytes): Bytes {
    const bytes = this.heldBack + chunk;
    this.heldBack = bytes.endsWith('\xc2') ? '\xc2' : '';
    return bytes
      .slice(0, bytes.length - this.heldBack.length)
      .replace(eightBitControl, (whole, control?: Bytes) =>
        control ? ESC + String.fromCharCode(control.charCodeAt(0) - 0x40) : whole,
      );
  }

  /** Reads once, if there is input. Returns whether there was. */
  private receive(hear: (sequence: Bytes) => boolean): boolean {
    const chunk = poll(this.fd, POLLIN, 0) ? readSome(this.fd) : undefined;
    if (chunk === '') throw new TerminalError('the terminal has hung up');
    if (!chunk) return false;
    this.lastInputAt = now();
    for (const token of this.splitter.push(this.withoutEightBitControls(chunk))) {
      if (token.length > 1 && hear(token)) this.hasHeardEightBitControls ||= chunk.includes('\x9b');
      else if (this.keys.length < mostKeys && !mouseReport.test(token)) this.keys += token;
    }
    return true;
  }

  /** Takes what was typed ahead. */
  takeWaiting(): void {
    for (let reads = 0; reads < mostWaitingReads && this.receive(() => false); ) reads++;
  }

  /** Waits a moment for input, and offers each escape sequence to `hear`, which says whether it was a reply. */
  async listen(hear: (sequence: Bytes) => boolean): Promise<void> {
    poll(this.fd, this.unsent ? POLLIN | POLLOUT : POLLIN, slice);
    this.send('');
    this.receive(hear);
    await nextTurn();
  }

  /** Drops the input so far, which may be half a reply. */
  discardInput(): undefined {
    this.isInStep = false;
    libc('tcflush', this.fd, host().constants.TCIFLUSH);
  }
}
