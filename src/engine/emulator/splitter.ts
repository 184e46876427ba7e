import { type Bytes, ESC } from '../base/bytes.ts';

interface Grammar {
  /** A sequence, and the start of one at the end of the bytes. */
  readonly whole: RegExp;
  readonly partial: RegExp;
  /** What else is more than one byte, such as a letter of UTF-8. */
  readonly other?: RegExp;
}

/** The forms of ECMA-48, section 5, and the old mouse report, whose three bytes follow the final M. */
const controls: Grammar = {
  whole:
    /\x1b(?:\[M.{3}|\[(?!M)[0-?]*[ -/]*[@-~]|[P\]_][^\x1b\x07]*(?:\x07|\x1b\\)|O[ -~]|[ -/]+[0-~]|[0-NQ-Z\\^`-~])/sy,
  partial: /\x1b(?:\[M.{0,2}|\[[0-?]*[ -/]*|[P\]_][^\x1b\x07]*\x1b?|O|[ -/]*)$/sy,
};

/** Keys break those forms: Alt puts ESC before anything, rxvt ends some with `$`, and the Linux console doubles the `[`. */
export const keystrokes: Grammar = {
  whole:
    /\x1b\x1b?(?:\[M[^\x1b]{3}|\[\[[A-E]|\[\d+\$(?!y)|\[(?!M.{0,2}$|\[$)[0-?]*[ -/]*[@-~]|O[\d;]*[@-~]|[P\]_][^\x1b\x07]+(?:\x07|\x1b\\))/sy,
  partial:
    /(?:\x1b\x1b?(?:\[M.{0,2}|\[\[|\[[0-?]*[ -/]*|O[\d;]*|[P\]_][^\x1b\x07]*\x1b?)?|\x1b?(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2}))$/sy,
  other: /\x1b?(?:[\xc2-\xf4][\x80-\xbf]*|[^\x1b])|\x1b\x1b/sy,
};

const longestSequence = 8192;

function matchAt(pattern: RegExp, bytes: Bytes, index: number): Bytes | undefined {
  pattern.lastIndex = index;
  return pattern.exec(bytes)?.[0];
}

/** Cuts a stream, arriving in any pieces, into whole escape sequences and what is between them. Memory is bounded. */
export class Splitter {
  private readonly grammar: Grammar;
  private pending = '';

  constructor(grammar = controls) {
    this.grammar = grammar;
  }

  /** The start of a sequence whose end has not arrived. */
  get unfinished(): Bytes {
    return this.pending;
  }

  /** The token at `index`. Undefined if the bytes end in the middle of it. */
  private tokenAt(bytes: Bytes, index: number): Bytes | undefined {
    const { whole, partial, other } = this.grammar;
    const byte = bytes.charAt(index);
    if (byte !== ESC && !other) return byte;
    const sequence = matchAt(whole, bytes, index);
    if (sequence) return sequence;
    if (matchAt(partial, bytes, index)) return undefined;
    return (other && matchAt(other, bytes, index)) ?? byte;
  }

  push(chunk: Bytes): Bytes[] {
    const bytes = this.pending + chunk;
    const tokens: Bytes[] = [];
    let index = 0;
    while (index < bytes.length) {
      const token = this.tokenAt(bytes, index);
      if (token === undefined) break;
      tokens.push(token);
      index += token.length;
    }
    this.pending = bytes.length - index <= longestSequence ? bytes.slice(index) : '';
    return tokens;
  }

  /** Gives up waiting for the rest of a sequence, and returns its start. */
  flush(): Bytes {
    const start = this.pending;
    this.pending = '';
    return start;
  }
}

export function split(bytes: Bytes, grammar?: Grammar): Bytes[] {
  const splitter = new Splitter(grammar);
  return [...splitter.push(bytes), splitter.flush()].filter(Boolean);
}
