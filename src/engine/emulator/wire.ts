import { type Bytes, ESC } from '../base/bytes.ts';
import { TerminalError } from '../base/errors.ts';
import { POLLIN, POLLOUT, poll, readSome, writeSome } from '../tty/io.ts';
import { nextTurn } from './hold-signals.ts';
import { Splitter } from './splitter.ts';
import { isReport } from './type-ahead.ts';

const mostKeys = 65536;
const mostReads = 256;
const slice = 20;

// CSI, DCS, OSC or ST as one byte, bare or in UTF-8. Any other letter of UTF-8 is matched only to be passed over.
const eightBitControl = /[\xc3-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2,3}|\xc2?([\x90\x9b-\x9d])/g;
const unfinishedLetter = /[\xc2-\xf4]$|[\xe0-\xf4][\x80-\xbf]$|[\xf0-\xf4][\x80-\xbf]{2}$/;

/** Milliseconds on a clock that never jumps. */
export const now = (): number => process.uptime() * 1000;

/** How a wire protects keys that were typed for the shell, and arrive among the replies. */
interface KeyCare {
  isInterrupt(keys: Bytes): boolean;
  wouldLoseKeys(keys: Bytes): boolean;
  /** While they are held, keys stay in the driver's queue until a position report comes behind them. */
  holdKeys(isHeld: boolean): void;
}

export interface Listener {
  /** Takes an escape sequence, and says whether it was a reply. */
  hear(sequence: Bytes): boolean;
  /**
   * How many bytes of replies must still come, at least. No more than that is read, as what follows may be the user's
   * typing.
   */
  owed(): number;
}

/** Both directions of a raw terminal. It never blocks, so a terminal that takes no output cannot hang it. */
export class Wire {
  /** When anything last arrived. */
  lastInputAt = 0;
  hasHeardEightBitControls = false;
  /** The questions were broken off, because someone is typing. */
  hasGivenWay = false;
  private readonly fd: number;
  private readonly care: KeyCare | undefined;
  private readonly splitter = new Splitter();
  /** What arrived and was neither a reply nor a report. */
  private keys: Bytes = '';
  private unsent: Bytes = '';
  private heldBack: Bytes = '';
  private isHoldingKeys = false;
  private isInEightBitSequence = false;

  constructor(fd: number, care?: KeyCare) {
    this.fd = fd;
    this.care = care;
  }

  get isInterrupted(): boolean {
    return this.care?.isInterrupt(this.keys) ?? false;
  }

  /** Whether to ask no more, because keys are coming that could not be handed back. */
  givesWay(): boolean {
    this.hasGivenWay ||= this.care?.wouldLoseKeys(this.keys) ?? false;
    return this.hasGivenWay;
  }

  /** Reads nothing until the terminal has reported a position. */
  awaitPosition(): void {
    this.isHoldingKeys = true;
    this.care?.holdKeys(true);
  }

  /** The keys so far, without the start of a reply that broke off. */
  takeKeys(): Bytes {
    const rest = this.splitter.flush();
    return this.keys.replace(/\x1b[P\]]/g, '') + (rest === ESC ? rest : '') + this.heldBack;
  }

  send(bytes: Bytes): void {
    this.unsent += bytes;
    if (this.unsent && poll(this.fd, POLLOUT, 0))
      this.unsent = this.unsent.slice(writeSome(this.fd, this.unsent.slice(0, 2048)));
  }

  /** Rewrites each 8-bit control as its ESC form. A letter of UTF-8 that is cut in two waits for its other half. */
  private withoutEightBitControls(chunk: Bytes): Bytes {
    const bytes = this.heldBack + chunk;
    if (!/[\x80-\xff]/.test(bytes)) return bytes;
    this.heldBack = unfinishedLetter.exec(bytes)?.[0] ?? '';
    return bytes.slice(0, bytes.length - this.heldBack.length).replace(eightBitControl, (whole, control?: Bytes) => {
      this.isInEightBitSequence ||= control === '\x9b';
      return control ? ESC + String.fromCharCode(control.charCodeAt(0) - 0x40) : whole;
    });
  }

  /** Reads once, if there is input. Returns whether there was. */
  private receive(hear: Listener['hear'], most: number): boolean {
    if (!poll(this.fd, POLLIN, 0)) return false;
    if (this.isHoldingKeys) this.care?.holdKeys(false);
    this.isHoldingKeys = false;
    const chunk = readSome(this.fd, most);
    if (chunk === '') throw new TerminalError('the terminal has hung up');
    if (!chunk) return false;
    this.lastInputAt = now();
    for (const token of this.splitter.push(this.withoutEightBitControls(chunk))) {
      if (token.length > 1 && hear(token)) this.hasHeardEightBitControls ||= this.isInEightBitSequence;
      else if (this.keys.length < mostKeys && !isReport(token)) this.keys += token;
    }
    this.isInEightBitSequence &&= this.splitter.unfinished !== '';
    return true;
  }

  /** Takes what was typed ahead. */
  takeWaiting(): void {
    for (let reads = 0; reads < mostReads; reads++) {
      if (!this.receive(() => false, 512)) return;
    }
  }

  /** Waits a moment for input, and offers each escape sequence to the listener. */
  async listen({ hear, owed }: Listener): Promise<void> {
    poll(this.fd, this.unsent ? POLLIN | POLLOUT : POLLIN, slice);
    this.send('');
    for (let reads = 0; reads < mostReads && owed() > 0; reads++)
      if (!this.receive(hear, Math.max(owed() - this.splitter.unfinished.length, 1))) break;
    if (owed() > 0) await nextTurn();
  }
}
