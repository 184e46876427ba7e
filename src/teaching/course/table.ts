// What followed from each key. Reads and signals are those that `reader` noted, and nothing is inferred.
import type { Bytes } from '../../engine/base/bytes.ts';
import type { Trace } from './lesson.ts';

const mostKept = 200;

/** `reader` prints this before any words of its own. It draws nothing, and no setting of the driver alters it. */
export const END_OF_ECHO = '\x1b]7771\x07';

export class Table {
  traces: Trace[] = [];
  /** The process group of a reader that is reading. */
  reader: number | undefined;
  /**
   * Whether new notes, and new output, still belong to the last key. They arrive separately, so each has its own flag.
   */
  private isOpen = false;
  private isEchoing = false;

  /** The keys that went to a reader. */
  get rows(): Trace[] {
    return this.traces.filter(({ to }) => to === 'reader');
  }

  add(sent: Bytes, to: Trace['to']): Trace {
    const trace = { sent, to, echoed: '', reads: [], signal: '' };
    this.traces = [...this.traces.slice(1 - mostKept), trace];
    this.isOpen = true;
    this.isEchoing = sent !== '';
    return trace;
  }

  cameBack(output: Bytes): void {
    const trace = this.traces.at(-1);
    if (!trace || !this.isEchoing) return;
    const [echoed = '', afterwards] = (trace.echoed + output).split(END_OF_ECHO);
    trace.echoed = echoed.slice(0, mostKept);
    this.isEchoing = afterwards === undefined;
  }

  /**
   * The row that a note belongs to. A reader may get what was typed before it started, and a row is then added for
   * that.
   */
  private currentTrace(): Trace {
    const trace = this.traces.at(-1);
    if (trace?.to === 'reader' && this.isOpen) return trace;
    const early = this.add('', 'reader');
    this.isOpen = false;
    return early;
  }

  /** Takes one of `reader`'s notes: `read PID HEX`, `signal NAME`, `reader ready GROUP` or `reader ended`. */
  hear(note: Bytes): void {
    const [kind, first = '', second = ''] = note.split(' ');
    if (kind === 'read') {
      const { reads } = this.currentTrace();
      if (reads.length < mostKept) reads.push(Buffer.from(second, 'hex').toString('latin1'));
    } else if (kind === 'signal') {
      this.currentTrace().signal = first.replace(/\W/g, '');
    } else if (kind === 'reader') {
      this.reader = first === 'ready' ? Number(second) : undefined;
      this.isOpen = false;
    }
  }
}
