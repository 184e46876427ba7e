import { type Bytes, CSI, DELETE } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import { BACKSPACE } from '../../engine/faults/special-keys.ts';
import { findEntry } from '../../engine/terminfo/database.ts';
import { withCharacters, withFlags } from '../../engine/tty/termios.ts';
import type { ProgramReport } from './lab-program.ts';
import { PrivatePty } from './lab-pty.ts';
import type { LabScreen } from './lab-screen.ts';
import { drawing, labCommands, runCommand } from './lab-shell.ts';
import { type LabState, type Lesson, labSize, type Trace } from './lesson.ts';

const mostKept = 100;
const mostBytes = 4096;
const PROMPT = 'lab$ ';
const RESUME = '\x11';

// Keys go in one at a time, so that what follows can be put down to the right one.
const keyInterval = 15;

export interface Equipment {
  /** The built program.ts. */
  readonly script: string;
  readonly Screen: typeof LabScreen;
  readonly env: Environment;
  /** A guess at what that key sends, until it is pressed. */
  readonly backspace: number;
}

/** One lesson under way: a private pty with a program at one end, and an emulator at the other. */
export class Lab {
  readonly lesson: Lesson;
  readonly screen: LabScreen;
  traces: Trace[] = [];
  /** Both stay true once they are. */
  hasSeen = false;
  isSolved = false;
  /** What the last command had to say. */
  said: string | undefined;
  private readonly pty: PrivatePty;
  private readonly env: Environment;
  private readonly waiting: Bytes[] = [];
  private lines: Bytes[] = [];
  private backspace: number;
  private type = 'xterm';
  private unended = '';
  private unprinted = '';
  private lastKeyAt = 0;
  private hasProgram = false;
  private hasDrawn = false;

  constructor(lesson: Lesson, { script, Screen, env, backspace }: Equipment) {
    this.lesson = lesson;
    this.env = env;
    this.backspace = backspace;
    this.pty = new PrivatePty(script);
    this.screen = new Screen(labSize.rows, labSize.columns, (reply) => this.press(reply));
    this.pty.termios = withCharacters(withFlags(this.pty.termios, 'iutf8 -ixany'), { erase: backspace });
    this.pty.size = { ...labSize, columns: lesson.faults.find(({ columns }) => columns)?.columns ?? labSize.columns };
    this.print(lesson.faults.map(({ printed = '' }) => printed).join('') + PROMPT);
    for (const { flags = '', keys, typed, type = this.type } of lesson.faults) {
      this.pty.termios = withCharacters(withFlags(this.pty.termios, flags), keys?.(backspace) ?? {});
      this.type = type;
      if (typed) this.send(typed);
    }
  }

  get isStopped(): boolean {
    return this.pty.isStopped;
  }

  press(key: Bytes): void {
    if (this.waiting.length < mostBytes) this.waiting.push(key);
  }

  /** The arrow keys stand for the mouse, so that the learner's own terminal need not report it. */
  private asSent(key: Bytes): Bytes {
    return this.screen.reportsMouse && /^\x1b[[O][A-D]$/.test(key)
      ? `${CSI}<0;${key.charCodeAt(2) - 60};2M`
      : key.replace(/^\x1bO/, CSI);
  }

  private send(sent: Bytes): void {
    if (sent.length === 1 && [BACKSPACE, DELETE].includes(sent.charCodeAt(0))) this.backspace = sent.charCodeAt(0);
    this.traces = [...this.traces.slice(-mostKept), { sent, echoed: '', reads: [], signal: '' }];
    this.pty.type(sent);
    this.lastKeyAt = Date.now();
  }

  /** Writes as the program. What comes out is taken at once, so that it is not mistaken for echo. */
  private print(bytes: Bytes): void {
    this.unprinted = (this.unprinted + bytes).slice(-mostBytes);
    if (!this.unprinted || this.pty.isStopped) return;
    this.unprinted = this.pty.print(this.unprinted);
    this.screen.write(this.pty.takeOutput());
  }

  /** Runs a line that the program has read or, if `isAside`, one from the command line, which works whatever is broken. */
  run(line: Bytes, isAside = false): void {
    const mayMend = /^\s*(stty|printf|export|TERM=)/.test(line);
    if (
      mayMend &&
      !this.hasSeen &&
      (isAside || !this.lesson.hasSeen({ ...this.state, lines: [...this.lines, line] }))
    ) {
      this.said = 'First see what is wrong, as the lesson says.';
      if (!isAside) this.print(PROMPT);
      return;
    }
    const outcome = runCommand(line, this.pty.path);
    this.said = outcome ? outcome.said : isAside ? `Known here: ${labCommands}.` : undefined;
    if (!outcome && isAside) return;
    this.lines = [...this.lines.slice(-mostKept), line];
    this.type = outcome?.type ?? this.type;
    this.hasDrawn ||= outcome?.draws === true;
    const printed = outcome?.draws
      ? drawing(this.type, this.pty.size, this.env)
      : outcome
        ? (outcome.printed ?? '')
        : 'got it\n';
    this.print((isAside ? '\n' : '') + printed + PROMPT);
  }

  private hear({ read, signal }: ProgramReport): void {
    const trace = this.traces.at(-1);
    if (signal === 'SIGWINCH' && this.hasDrawn)
      this.print(`${drawing(this.type, this.pty.size, this.env)}SIGWINCH ${PROMPT}`);
    else if (signal && signal !== 'SIGWINCH') {
      if (trace) trace.signal = signal;
      this.unended = '';
      this.print(` ${signal}\n${PROMPT}`);
    }
    if (read === undefined) return;
    if (trace && trace.reads.length < mostKept) trace.reads.push(read);
    const lines = (this.unended + read).split('\n');
    this.unended = (lines.pop() ?? '').slice(-mostBytes);
    for (const line of lines) this.run(line);
  }

  private get state(): LabState {
    const { termios, size, isStopped } = this.pty;
    const { reportsMouse, isOnAlternateScreen, lines, cursor } = this.screen;
    // Line drawing has no sign of its own for the dollar, so that always marks the prompt.
    const cells = lines.slice(0, cursor.row + 1).flat();
    const cell = cells[cells.findLastIndex(({ text }) => text === '$') - 1];
    const isPlain = cell !== undefined && cell.colour === undefined && !cell.isInverse;
    const isTypeRight = findEntry(this.type, this.env)?.description.strings.cup?.startsWith(CSI) ?? false;
    const { backspace, traces } = this;
    const prompt = { isLegible: cell?.text !== '\u2409', isPlain };
    return {
      termios,
      size,
      isStopped,
      backspace,
      traces,
      lines: this.lines,
      prompt,
      reportsMouse,
      isOnAlternateScreen,
      isTypeRight,
    };
  }

  private judge(): void {
    const { state, lesson } = this;
    this.hasSeen ||= lesson.hasSeen(state);
    this.isSolved ||= this.hasSeen && (lesson.isSolved?.(state) ?? false);
  }

  /** Moves bytes along, and judges the lesson. Returns whether anything changed. */
  advance(): boolean {
    const wasStopped = this.isStopped;
    const reports = this.pty.takeReports();
    const echoed = this.pty.takeOutput();
    const trace = this.traces.at(-1);
    this.hasProgram ||= reports.length > 0;
    if (trace) trace.echoed = (trace.echoed + echoed).slice(0, mostKept);
    if (echoed) this.screen.write(echoed);
    for (const report of reports) this.hear(report);
    this.print('');

    const hasChanged = reports.length > 0 || this.screen.hasChanged || wasStopped !== this.isStopped;
    this.screen.hasChanged = false;
    if (hasChanged && this.screen.isIdle) this.judge();
    const key = this.hasProgram && Date.now() - this.lastKeyAt >= keyInterval ? this.waiting.shift() : undefined;
    // Resuming output before the pause has been seen would leave nothing to learn.
    if (key && (key !== RESUME || this.hasSeen)) this.send(this.asSent(key));
    return hasChanged || key !== undefined;
  }

  close(): Promise<void> {
    this.screen.close();
    return this.pty.close();
  }
}
