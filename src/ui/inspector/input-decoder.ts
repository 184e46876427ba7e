import type { Bytes } from '../../engine/base/bytes.ts';
import { PASTE_END, PASTE_START } from '../../engine/emulator/sequences.ts';
import { isUnfinished, splitInput } from '../../engine/features/explain/input/split.ts';
import type { Key } from '../keys.ts';
import type { Decoder } from '../session.ts';

const longest = 4096;

// In ms: how long the rest of a sequence, or of a paste, is waited for.
const waits = { sequence: 50, paste: 1000 };

/** Passes on all that a terminal sends, an item at a time. A paste is one item, with its marks. */
export class InputDecoder implements Decoder {
  private pending = '';
  private pasted: Bytes | undefined;
  private lastInputAt = 0;

  get isWaiting(): boolean {
    return this.pending !== '';
  }

  private endPaste(ending: Bytes): Key[] {
    const keys = this.pasted === undefined ? [] : [{ name: 'paste', bytes: this.pasted + ending }];
    this.pasted = undefined;
    return keys;
  }

  private take(bytes: Bytes): Key[] {
    if (bytes === PASTE_START) this.pasted ??= '';
    if (this.pasted === undefined) return [{ name: 'input', bytes }];
    if (bytes === PASTE_END) return this.endPaste(bytes);
    if (this.pasted.length < longest) this.pasted += bytes;
    return [];
  }

  decode(chunk: Bytes): Key[] {
    if (chunk) this.lastInputAt = Date.now();
    const quietTime = Date.now() - this.lastInputAt;
    this.pending += chunk;
    if (isUnfinished(this.pending) && quietTime < waits.sequence && this.pending.length < longest) return [];
    const keys = splitInput(this.pending).flatMap((bytes) => this.take(bytes));
    this.pending = '';
    return quietTime > waits.paste ? [...keys, ...this.endPaste('')] : keys;
  }
}
