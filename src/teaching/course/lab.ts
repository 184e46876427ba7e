import { type Bytes, CSI, ESC } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import { has, type Termios, withCharacters, withFlags } from '../../engine/tty/termios.ts';
import { type Size, sameSize } from '../../engine/tty/window-size.ts';
import { Leftovers, switchesOf } from '../explain/capture/leftovers.ts';
import { Scanner } from '../explain/capture/scanner.ts';
import { type Blanket, isResetSequence, remarkOn, telltaleFlag } from './blanket.ts';
import { RunningCommand } from './command-line.ts';
import { LabFolder } from './lab-folder.ts';
import { LabPty } from './lab-pty.ts';
import type { LabScreen } from './lab-screen.ts';
import type { LabState, Lesson, Note } from './lesson.ts';
import { adoptOrphans, endOrphans } from './orphans.ts';
import { Table } from './table.ts';

const mostWaiting = 4096;
const mostNotes = 2000;
const RESUME = '\x11';

// In ms. A reader gets keys one at a time, so that what follows can be put down to the right one.
const times = { betweenKeys: 25, forShellToStart: 3000, forJobsToEnd: 100 };

export interface Equipment {
  /** The folder of the built program. */
  readonly dist: string;
  readonly Screen: typeof LabScreen;
  readonly env: Environment;
}

/** One lesson under way: a private pty with a real shell at one end, and an emulator at the other. */
export class Lab {
  readonly lesson: Lesson;
  readonly screen: LabScreen;
  readonly table = new Table();
  /** Both stay true once they are. */
  hasSeen = false;
  isSolved = false;
  /** What the course has to say of the last thing done, and what the command line printed. */
  remark: string | undefined;
  printed: Bytes | undefined;
  command: RunningCommand | undefined;
  private readonly folder: LabFolder;
  private readonly leftovers = new Leftovers();
  private readonly blankets = new Set<Blanket>();
  private readonly scanner = new Scanner({ text: () => {}, sequence: (bytes) => this.follow(bytes) });
  private readonly waiting: Bytes[] = [];
  private readonly startedAt = Date.now();
  private readonly broken: Termios;
  private pty: LabPty;
  private notes: Note[] = [];
  private isReady = false;
  private lastKeyAt = 0;

  constructor(lesson: Lesson, { dist, Screen, env }: Equipment, size: Size) {
    this.lesson = lesson;
    this.folder = new LabFolder(lesson, dist, env);
    this.screen = new Screen(size, (reply) => this.pty.type(reply));
    try {
      this.pty = this.startShell(lesson.first);
    } catch (error) {
      this.folder.remove();
      throw error;
    }
    this.broken = (lesson.faults ?? []).reduce(
      (termios, { flags = '', keys = {} }) => withCharacters(withFlags(termios, flags), keys),
      withFlags(this.pty.termios, `iutf8 -ixany -${telltaleFlag}`),
    );
    this.breakTerminal(true);
  }

  private startShell(first = ''): LabPty {
    const { folder, lesson } = this;
    adoptOrphans(true);
    return new LabPty(
      folder.shellCommand(lesson.needsBash === true, first),
      folder.env,
      this.believedSize,
      folder.home,
    );
  }

  private get believedSize(): Size {
    const { rows, columns } = this.screen.size;
    const extra = this.isSolved ? 0 : (this.lesson.faults?.[0]?.extraColumns ?? 0);
    return { rows, columns: columns + extra };
  }

  private breakTerminal(printsToo: boolean): void {
    // bash is in modes of its own at a prompt, and its lessons break none.
    this.pty.termios = this.lesson.needsBash ? withFlags(this.pty.termios, `iutf8 -${telltaleFlag}`) : this.broken;
    this.pty.size = this.believedSize;
    if (printsToo) this.show((this.lesson.faults ?? []).map(({ printed = '' }) => printed).join(''));
  }

  /** As when a window is closed and another opened. The old shell's jobs are left to their fate. */
  private reopen(why: string): void {
    this.pty.hangUp();
    this.show(`\r\n[${why}]\r\n`);
    this.table.reader = undefined;
    this.pty = this.startShell();
    if (!this.isSolved) this.breakTerminal(false);
  }

  get isStopped(): boolean {
    return this.pty.isStopped;
  }

  get hasShellEnded(): boolean {
    return this.pty.hasEnded;
  }

  get isReaderInFront(): boolean {
    return this.table.reader === this.pty.foreground;
  }

  /** A program such as vim wants Esc and Tab itself. */
  get isFullScreen(): boolean {
    const { pty } = this;
    return (
      pty.foreground > 0 &&
      !pty.isShellInFront &&
      !this.isReaderInFront &&
      !has(pty.termios, 'icanon') &&
      !has(pty.termios, 'echo')
    );
  }

  resize(size: Size): void {
    if (sameSize(size, this.screen.size)) return;
    this.screen.size = size;
    this.pty.size = this.believedSize;
  }

  press(key: Bytes): void {
    this.remark = undefined;
    if (this.hasShellEnded) {
      if (key === '\r') this.reopen('a new shell');
    } else if (this.waiting.length < mostWaiting) this.waiting.push(key);
  }

  /** Runs a line of the command line. */
  run(line: Bytes): void {
    this.remark = this.hasSeen ? undefined : 'First see what is wrong: press Tab, and do as it says above.';
    if (this.hasSeen) this.command = new RunningCommand(line, this.folder, this.pty.pty.path);
  }

  /** The arrow keys stand for the mouse, so that the student's own terminal need not report it. */
  private asSent(key: Bytes): Bytes {
    const [, letter] = /^\x1b[[O]([A-DHF])$/.exec(key) ?? [];
    if (!letter) return key;
    if (this.screen.reportsMouse && !this.isFullScreen) return `${CSI}<0;${5 + 'ABCD'.indexOf(letter)};2M`;
    return (this.screen.usesApplicationKeys ? `${ESC}O` : CSI) + letter;
  }

  private send(bytes: Bytes): void {
    this.table.add(bytes, this.isReaderInFront ? 'reader' : this.pty.isShellInFront ? 'shell' : 'other');
    this.pty.type(bytes);
    this.lastKeyAt = Date.now();
  }

  /** Returns whether any key went. */
  private sendWaiting(): boolean {
    const count = this.waiting.length;
    const isDue = (): boolean => !this.isReaderInFront || Date.now() - this.lastKeyAt >= times.betweenKeys;
    while (this.isReady && this.waiting.length > 0 && isDue()) {
      const key = this.waiting.shift() ?? '';
      // To resume output before the pause has been seen would leave nothing to learn.
      if (key !== RESUME || this.hasSeen || !this.lesson.faults?.some(({ typed }) => typed))
        this.send(this.asSent(key));
    }
    return this.waiting.length < count;
  }

  private follow(sequence: Bytes): void {
    if (isResetSequence(sequence)) this.blankets.add('emulator');
    for (const change of switchesOf(sequence)) this.leftovers.take(change, 0, 0);
  }

  private show(output: Bytes): void {
    if (!output) return;
    this.screen.write(output);
    if (this.lesson.isSolved) this.scanner.push(output);
  }

  private hear(text: Bytes): void {
    if (text.startsWith('shell ')) this.pty.shell = Number(text.slice('shell '.length));
    this.notes.push({ text, isShellInFront: this.pty.isShellInFront });
    // The first notes say which job a lesson is about.
    if (this.notes.length > mostNotes) this.notes.splice(mostNotes / 10, mostNotes / 2);
    this.table.hear(text);
    if (text === 'fixed') this.blankets.add('fix');
    if (text === 'hangup') this.reopen('hung up; this is a new terminal');
  }

  /** What has sequences in it is meant for the terminal. Anything else must be legible however broken that is. */
  private takeResult(): boolean {
    const { output, cutShort } = this.command?.result ?? {};
    if (output === undefined) return false;
    this.command = undefined;
    this.remark = (cutShort && this.isStopped && this.lesson.whyNotSane) || cutShort;
    if (/[\x1b\x0e\x0f]/.test(output)) this.pty.print(output);
    else this.printed = output;
    return true;
  }

  private get state(): LabState {
    const { termios, size, isStopped } = this.pty;
    const { reportsMouse, isOnAlternateScreen, size: trueSize } = this.screen;
    const leftOn = this.leftovers.list().map(({ fault }) => fault);
    const [{ traces }, { env }, { notes }] = [this.table, this.folder, this];
    return { termios, size, trueSize, isStopped, reportsMouse, isOnAlternateScreen, leftOn, traces, notes, env };
  }

  /** Returns whether there is anything new to say. */
  private judge(): boolean {
    const { state, lesson, blankets, hasSeen } = this;
    this.hasSeen ||= lesson.hasSeen(state);
    // While a command runs, the terminal may be half-way through a reset, or in a program's own modes.
    const isSettled = !this.command && (this.pty.isShellInFront || this.isReaderInFront || lesson.layer === 'programs');
    if (!lesson.isSolved || !isSettled) return hasSeen !== this.hasSeen;
    const isMended = lesson.isSolved(state);
    if (has(state.termios, telltaleFlag)) blankets.add('driver');
    if (blankets.size === 0) {
      this.isSolved = this.hasSeen && isMended;
      return this.isSolved || hasSeen !== this.hasSeen;
    }
    this.remark = remarkOn(blankets, lesson, isMended && lesson.layer !== 'programs');
    this.breakTerminal(isMended || blankets.has('emulator'));
    if (this.hasSeen) this.show(lesson.relapse ?? '');
    blankets.clear();
    return true;
  }

  /** Moves bytes along, and judges the lesson. Returns whether anything changed. */
  advance(): boolean {
    const [wasStopped, wasShellInFront] = [this.isStopped, this.pty.isShellInFront];
    const hasResult = this.takeResult();
    const wasIdle = this.screen.isIdle;
    // Notes are taken before output, so that all which was printed before a note has been seen by then.
    const notes = wasIdle ? this.folder.takeNotes() : [];
    const output = wasIdle ? this.pty.takeOutput() : '';
    this.table.cameBack(output);
    this.show(output);
    for (const note of notes) this.hear(note);

    const hasStarted = this.lesson.first === 'reader' ? this.isReaderInFront : output !== '';
    if (!this.isReady && (hasStarted || Date.now() > this.startedAt + times.forShellToStart)) {
      this.isReady = true;
      this.waiting.unshift(...(this.lesson.faults ?? []).flatMap(({ typed }) => typed ?? []));
    }
    // All that a command printed has been drawn only if there was nothing left to take after it ended.
    const isQuiet = wasIdle && !output && !hasResult && wasShellInFront === this.pty.isShellInFront;
    const hasVerdict = this.isReady && isQuiet && !this.isSolved && !this.hasShellEnded && this.judge();
    const hasChanged = this.screen.hasChanged || notes.length > 0 || wasStopped !== this.isStopped;
    this.screen.hasChanged = false;
    return this.sendWaiting() || hasChanged || hasResult || hasVerdict;
  }

  /** Ends every process that was started here, and removes the scratch folder. */
  async close(): Promise<void> {
    this.command?.stop();
    // Outside Linux, the shell must live to pass SIGHUP on.
    await this.pty.close(times.forJobsToEnd);
    endOrphans();
    this.screen.close();
    this.folder.remove();
  }
}
