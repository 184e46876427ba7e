import { type Bytes, ESC } from '../base/bytes.ts';

// The forms of ECMA-48, section 5, and the old mouse report, whose three bytes follow the final M.
const whole =
  /\x1b(?:\[M.{3}|\[(?!M)[0-?]*[ -/]*[@-~]|[P\]_][^\x1b\x07]*(?:\x07|\x1b\\)|O[ -~]|[ -/]+[0-~]|[0-NQ-Z\\^`-~])/sy;
const partial = /\x1b(?:\[M.{0,2}|\[[0-?]*[ -/]*|[P\]_][^\x1b\x07]*\x1b?|O|[ -/]*)$/sy;

const longestSequence = 8192;

function matchAt(pattern: RegExp, bytes: Bytes, index: number): Bytes | undefined {
  pattern.lastIndex = index;
  return pattern.exec(bytes)?.[0];
}

/** Cuts a stream, arriving in any pieces, into whole escape sequences and single other bytes. Memory is bounded. */
export class Splitter {
  private pending = '';

  /** The start of a sequence whose end has not arrived. */
  get unfinished(): Bytes {
    return this.pending;
  }

  push(chunk: Bytes): Bytes[] {
    const bytes = this.pending + chunk;
    const tokens: Bytes[] = [];
    this.pending = '';
    for (let index = 0; index < bytes.length; ) {
      const byte = bytes.charAt(index);
      const sequence = byte === ESC ? matchAt(whole, bytes, index) : undefined;
      const start = byte === ESC && !sequence ? matchAt(partial, bytes, index) : undefined;
      if (start) {
        if (start.length <= longestSequence) this.pending = start;
        break;
      }
      tokens.push(sequence ?? byte);
      index += sequence?.length ?? 1;
    }
    return tokens;
  }

  /** Gives up waiting for the rest of a sequence, and returns its start. */
  flush(): Bytes {
    const start = this.pending;
    this.pending = '';
    return start;
  }
}

export function split(bytes: Bytes): Bytes[] {
  const splitter = new Splitter();
  return [...splitter.push(bytes), splitter.flush()].filter(Boolean);
}
