import { type Bytes, ESC } from '../engine/base/bytes.ts';
import { PASTE_END, PASTE_START } from '../engine/emulator/sequences.ts';
import { keystrokes, Splitter } from '../engine/emulator/splitter.ts';
import { type Key, keysOf } from './key.ts';

const longestPaste = 4096;

// In ms. A lone ESC is the key unless more follows at once. The rest of a sequence or a paste may take its time.
const waits = { escape: 50, sequence: 500, paste: 1500, burst: 100 };

/**
 * Tells an unmarked paste from typing. A slow link may deliver two typed Enters together, but not three, nor two with
 * text.
 */
function looksPasted(burst: readonly Bytes[]): boolean {
  const enters = burst.filter((token) => /^\x1b?[\r\n]$/.test(token)).length;
  return enters > 2 || (enters === 2 && burst.some((token) => token >= ' '));
}

/** Turns the terminal's bytes into keys. A paste is one key, so that none of it can act as a command. */
export class KeyDecoder {
  /** For `--keys`: all that the terminal sends is passed on as it came, reports and the marks of a paste included. */
  private readonly isVerbatim: boolean;
  private readonly splitter = new Splitter(keystrokes);
  private lastInputAt = 0;
  /** The text so far of a paste that has begun. */
  private pasted: Bytes | undefined;
  /** That paste was not marked, so only a pause ends it. */
  private isBurst = false;

  constructor({ isVerbatim = false } = {}) {
    this.isVerbatim = isVerbatim;
  }

  /** Whether what has come may be a key by itself, such as Escape or Alt-[. */
  private get mayBeKey(): boolean {
    const { unfinished } = this.splitter;
    return this.isVerbatim ? unfinished !== '' : unfinished === ESC || unfinished === ESC + ESC;
  }

  get isWaiting(): boolean {
    return this.mayBeKey || this.isBurst;
  }

  private endPaste(mark = ''): Key[] {
    const text = this.pasted?.slice(0, longestPaste);
    this.pasted = undefined;
    this.isBurst = false;
    return text === undefined ? [] : [{ name: 'paste', bytes: this.isVerbatim ? PASTE_START + text + mark : text }];
  }

  private take(token: Bytes): Key[] {
    // An Escape just before a mark makes one token with it.
    if (token === ESC + PASTE_START || token === ESC + PASTE_END)
      return [...this.take(ESC), ...this.take(token.slice(1))];
    if (token === PASTE_START) {
      this.pasted ??= '';
      this.isBurst = false;
      return [];
    }
    if (this.pasted === undefined) return this.isVerbatim ? [{ name: 'input', bytes: token }] : keysOf(token);
    if (token === PASTE_END) return this.endPaste(token);
    if (this.pasted.length < longestPaste) this.pasted += token;
    return [];
  }

  private afterSilence(time: number): Key[] {
    if (this.pasted !== undefined) return time > (this.isBurst ? waits.burst : waits.paste) ? this.endPaste() : [];
    const isOverdue = time > (this.mayBeKey ? waits.escape : waits.sequence);
    const unfinished = isOverdue ? this.splitter.flush() : '';
    return unfinished ? this.take(unfinished) : [];
  }

  /** Takes all that has arrived together. It is also given nothing now and then, so that it can stop waiting. */
  decode(chunk: Bytes): Key[] {
    if (!chunk) return this.afterSilence(Date.now() - this.lastInputAt);
    this.lastInputAt = Date.now();
    // In newline mode one Enter sends both.
    const tokens = this.splitter.push(this.isVerbatim ? chunk : chunk.replaceAll('\r\n', '\r'));
    if (this.pasted === undefined && !this.isVerbatim && !tokens.includes(PASTE_START) && looksPasted(tokens)) {
      this.pasted = '';
      this.isBurst = true;
    }
    return tokens.flatMap((token) => this.take(token));
  }
}
