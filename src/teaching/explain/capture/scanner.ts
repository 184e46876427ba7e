// Cuts a capture of any size into sequences and the text between them, in linear time and bounded memory.
import type { Bytes } from '../../../engine/base/bytes.ts';

export interface Listener {
  /** `start` is no more than the start of a long run. */
  text(start: Bytes, offset: number, length: number): void;
  /** A long string is cut short. `isCut` if it has no end. */
  sequence(bytes: Bytes, offset: number, line: number, isCut: boolean): void;
}

const keptLength = 256;
const special = /[\x1b\x0e\x0f]/g;
const short = /\x1b(?:\[[0-?]{0,200}[ -/]{0,8}[@-~]|[ -/]{1,8}[0-~]|[0-OQ-WYZ\\`a-jl-~])|[\x0e\x0f]/y;
const unfinished = /\x1b(?:\[[0-?]{0,200}[ -/]{0,8}|[ -/]{0,8})$/y;
// BEL ends only an OSC. CAN and SUB cancel a string, and so does an ESC that is not part of ST.
const oscEnd = /[\x07\x18\x1a\x1b]/g;
const stringEnd = /[\x18\x1a\x1b]/g;

function endOf(pattern: RegExp, bytes: Bytes, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(bytes) ? pattern.lastIndex : -1;
}

export class Scanner {
  private readonly listener: Listener;
  /** The start of a sequence whose end is in the next chunk, and the offset at which it stands. */
  private carried: Bytes = '';
  private offset = 0;
  private line = 1;
  private readonly run = { start: '', offset: 0, length: 0 };
  private string: { start: Bytes; readonly offset: number } | undefined;

  constructor(listener: Listener) {
    this.listener = listener;
  }

  private addText(text: Bytes, offset: number): void {
    const { run } = this;
    if (run.length === 0) {
      run.start = '';
      run.offset = offset;
    }
    if (run.length < keptLength) run.start += text.slice(0, keptLength - run.length);
    run.length += text.length;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.line++;
  }

  private endText(): void {
    const { start, offset, length } = this.run;
    if (length > 0) this.listener.text(start, offset, length);
    this.run.length = 0;
  }

  /** Reads on in an open string. Returns where it ends, or -1 if that is not in these bytes. */
  private continueString(string: NonNullable<Scanner['string']>, bytes: Bytes, index: number): number {
    const stop = endOf(string.start[1] === ']' ? oscEnd : stringEnd, bytes, index) - 1;
    const body = bytes.slice(index, stop < 0 ? bytes.length : stop);
    string.start += body.slice(0, Math.max(keptLength - string.start.length, 0));
    if (stop < 0 || (stop === bytes.length - 1 && bytes[stop] === '\x1b')) {
      this.carried = stop < 0 ? '' : '\x1b';
      return -1;
    }
    const ending = ['\x07', '\x1b\\'].find((each) => bytes.startsWith(each, stop)) ?? '';
    this.listener.sequence(string.start + ending, string.offset, this.line, false);
    this.string = undefined;
    return stop + ending.length;
  }

  /** Reads what starts at `index`. Returns where it ends, or -1 if that is not in these bytes. */
  private step(bytes: Bytes, index: number): number {
    if (this.string) return this.continueString(this.string, bytes, index);
    const start = endOf(special, bytes, index) - 1;
    if (start !== index) this.addText(bytes.slice(index, start < 0 ? bytes.length : start), this.offset + index);
    if (start < 0) return -1;
    const end = endOf(short, bytes, start);
    if (end < 0 && endOf(unfinished, bytes, start) > 0) {
      this.carried = bytes.slice(start);
      return -1;
    }
    this.endText();
    if (end < 0 && 'P]_^Xk'.includes(bytes.charAt(start + 1))) {
      this.string = { start: bytes.slice(start, start + 2), offset: this.offset + start };
      return start + 2;
    }
    this.listener.sequence(bytes.slice(start, Math.max(end, start + 1)), this.offset + start, this.line, false);
    return Math.max(end, start + 1);
  }

  push(chunk: Bytes): void {
    const bytes = this.carried + chunk;
    this.carried = '';
    for (let index = 0; index >= 0 && index < bytes.length; ) index = this.step(bytes, index);
    this.offset += bytes.length - this.carried.length;
  }

  end(): void {
    this.endText();
    const open = this.string ?? (this.carried ? { start: this.carried, offset: this.offset } : undefined);
    if (open) this.listener.sequence(open.start, open.offset, this.line, true);
  }
}
