import { type Bytes, ESC } from '../engine/base/bytes.ts';
import { PASTE_END, PASTE_START } from '../engine/emulator/sequences.ts';
import { Splitter } from '../engine/emulator/splitter.ts';
import { type Key, keyOf } from './keys.ts';

const longestPaste = 4096;

// In ms. A lone ESC is the key unless more follows at once. The rest of a sequence or a paste may take its time.
const waits = { escape: 50, sequence: 500, paste: 1500, burst: 100 };

const paste = (bytes: Bytes): Key => ({ name: 'paste', bytes: bytes.slice(0, longestPaste) });

function joinLetters(tokens: readonly Bytes[]): Bytes[] {
  const joined: Bytes[] = [];
  for (const token of tokens) {
    const continuesLetter = /^[\x80-\xbf]$/.test(token) && /^[\xc2-\xf4]/.test(joined.at(-1) ?? '');
    joined.push(continuesLetter ? joined.pop() + token : token);
  }
  return joined;
}

/** Turns the terminal's bytes into keys. A paste is one key, so that none of it can act as a command. */
export class KeyDecoder {
  private readonly splitter = new Splitter();
  private lastInputAt = 0;
  /** The text so far of a paste that has begun. */
  private pasted: Bytes | undefined;
  /** That paste was not marked, so only a pause ends it. */
  private isBurst = false;

  get isWaiting(): boolean {
    return this.splitter.unfinished === ESC || this.isBurst;
  }

  private endPaste(): Key[] {
    const keys = this.pasted === undefined ? [] : [paste(this.pasted)];
    [this.pasted, this.isBurst] = [undefined, false];
    return keys;
  }

  private take(token: Bytes): Key[] {
    if (token === PASTE_START) {
      [this.pasted, this.isBurst] = [this.pasted ?? '', false];
      return [];
    }
    if (token === PASTE_END) return this.endPaste();
    if (this.pasted === undefined) return [keyOf(token) ?? []].flat();
    if (this.pasted.length < longestPaste) this.pasted += token;
    return [];
  }

  private afterSilence(time: number): Key[] {
    if (this.pasted !== undefined) return time > (this.isBurst ? waits.burst : waits.paste) ? this.endPaste() : [];
    const isOverdue = time > (this.isWaiting ? waits.escape : waits.sequence);
    return isOverdue ? [this.splitter.flush()].filter(Boolean).flatMap((token) => this.take(token)) : [];
  }

  /** Takes all that has arrived together, which may be nothing. */
  decode(chunk: Bytes): Key[] {
    if (!chunk) return this.afterSilence(Date.now() - this.lastInputAt);
    this.lastInputAt = Date.now();
    // In newline mode one Enter sends both.
    const tokens = joinLetters(this.splitter.push(chunk.replaceAll('\r\n', '\r')));
    // No hand presses Enter twice in one burst.
    const enters = tokens.filter((token) => token === '\r' || token === '\n').length;
    if (this.pasted === undefined && enters > 1 && !tokens.includes(PASTE_START))
      [this.pasted, this.isBurst] = ['', true];
    return tokens.flatMap((token) => this.take(token));
  }
}
