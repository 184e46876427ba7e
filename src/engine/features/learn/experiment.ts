import { type Bytes, DELETE } from '../../base/bytes.ts';
import { BACKSPACE } from '../../faults/keys.ts';
import { type Modes, withCharacters, withFlags } from '../../tty/modes.ts';
import type { Lesson } from './lessons.ts';
import { PrivatePty } from './private-pty.ts';

/** What followed from one key. */
export interface Trace {
  sent: Bytes;
  echoed: Bytes;
  /** Each read; an empty one is end of file. */
  reads: Bytes[];
  signal: string;
}

const mostTraces = 100;
const mostOutput = 4096;
const reply = 'got it\n';

// Keys go in one at a time, so that what follows can be put down to the right one.
const keyInterval = 15;

/** One lesson under way on a private pty. */
export class Experiment {
  readonly lesson: Lesson;
  traces: Trace[] = [];
  /** The latest bytes to reach the screen: the echo, and the program's replies. */
  output: Bytes = '';
  isSolved = false;
  isStopped = false;
  private readonly pty: PrivatePty;
  private readonly waiting: Bytes[] = [];
  private backspace: number;
  private unprinted = '';
  private lastKeyAt = 0;
  private hasProgram = false;

  /** `backspace` is a guess at what that key sends, until it is pressed. */
  constructor(lesson: Lesson, script: string, backspace: number) {
    this.lesson = lesson;
    this.backspace = backspace;
    this.pty = new PrivatePty(script);
    const start = withFlags(this.pty.modes, `iutf8 -ixany ${lesson.flags ?? ''}`);
    this.pty.modes = withCharacters(start, { erase: backspace, ...lesson.keys?.(backspace) });
    if (lesson.typed) this.record(lesson.typed);
  }

  get modes(): Modes {
    return this.pty.modes;
  }

  set modes(modes: Modes) {
    this.pty.modes = modes;
  }

  type(key: Bytes): void {
    if (this.waiting.length < mostOutput) this.waiting.push(key);
  }

  private record(sent: Bytes): void {
    if (sent.length === 1 && [BACKSPACE, DELETE].includes(sent.charCodeAt(0))) this.backspace = sent.charCodeAt(0);
    this.traces = [...this.traces.slice(-mostTraces), { sent, echoed: '', reads: [], signal: '' }];
    this.pty.type(sent);
    this.lastKeyAt = Date.now();
  }

  /** Moves bytes along, and judges the lesson. Returns whether anything changed. */
  advance(): boolean {
    const reports = this.pty.takeReports();
    const echoed = this.pty.takeOutput();
    const trace = this.traces.at(-1);
    this.hasProgram ||= reports.length > 0;
    if (trace) trace.echoed += echoed;
    for (const { read, signal } of reports) {
      if (trace && signal) trace.signal = signal;
      if (read !== undefined) trace?.reads.push(read);
      if (read?.endsWith('\n')) this.unprinted = (this.unprinted + reply).slice(-mostOutput);
    }
    // The reply is taken at once, so that it is not mistaken for echo.
    const hadUnprinted = this.unprinted !== '';
    if (hadUnprinted) this.unprinted = this.pty.print(this.unprinted);
    const printed = echoed + (hadUnprinted ? this.pty.takeOutput() : '');
    this.output = (this.output + printed).slice(-mostOutput);

    const { isStopped, isSolved } = this;
    if (this.hasProgram) {
      this.isStopped = this.pty.isStopped;
      this.isSolved =
        this.lesson.isSolved?.({ modes: this.modes, isStopped: this.isStopped, backspace: this.backspace }) ?? false;
    }
    const key = this.hasProgram && Date.now() - this.lastKeyAt >= keyInterval ? this.waiting.shift() : undefined;
    if (key) this.record(key);
    return (
      reports.length > 0 ||
      printed !== '' ||
      key !== undefined ||
      isStopped !== this.isStopped ||
      isSolved !== this.isSolved
    );
  }

  close(): Promise<void> {
    return this.pty.close();
  }
}
