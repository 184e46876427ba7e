import type { ReactNode } from 'react';
import type { Bytes } from '../../engine/base/bytes.ts';
import type { Lab } from '../../teaching/course/lab.ts';
import { afterKey, type Notice, NoticeScreen } from '../components/notice.tsx';
import type { Display, Screen } from '../display.tsx';
import { edited, type Key } from '../key.ts';
import { legible } from '../text.ts';
import { type Layout, layoutOf } from './layout.ts';
import { LessonScreen } from './lesson-screen.tsx';

const longestCommand = 1000;
const mostLinesShown = 200;
const NEXT = '\x0e';
const COMMAND_LINE = '\x1d';

/** In ms. While a program prints without end, drawing must leave time for keys. */
const shortestFrame = 40;

interface Setting {
  readonly display: Display;
  readonly number: number;
  /** Shared by all lessons. */
  readonly history: Bytes[];
  /** What to say of the student's prediction, once the symptom has been seen. */
  readonly outcome: string | undefined;
  onSolved(): void;
}

/** One lesson: keys go into its pty, or to a command line that works whatever is broken. */
export class OpenLesson implements Screen<'left' | 'next'> {
  readonly patience = 5;
  readonly commandLetters = undefined;
  readonly takesCtrlC = true;
  private readonly lab: Lab;
  private readonly setting: Setting;
  /** The line being written, while the command line has the keys. */
  private command: Bytes | undefined;
  private stepsBack = 0;
  private hintsShown = 0;
  private notice: Notice | undefined;
  /** Keys that came while a command ran. */
  private readonly held: Key[] = [];
  private isStale = false;
  private drawnAt = 0;
  private hadShell = true;

  constructor(lab: Lab, setting: Setting) {
    this.lab = lab;
    this.setting = setting;
  }

  get takesEveryKey(): boolean {
    return (this.command === undefined || this.lab.command !== undefined) && !this.notice;
  }

  private get layout(): Layout {
    const { lesson, table, isReaderInFront, isFullScreen } = this.lab;
    const hasTable = lesson.first === 'reader' || isReaderInFront || table.rows.length > 0;
    return layoutOf(this.setting.display.view, lesson, hasTable && !isFullScreen);
  }

  private filled(text: string): string {
    return text.replaceAll('{columns}', String(this.lab.screen.size.columns));
  }

  /** What the student is to do now, or has learned. */
  private get text(): string {
    const { judge, lesson } = this.lab;
    if (judge.isSolved) return this.filled(lesson.moral);
    return this.filled(judge.hasSeen ? lesson.task : lesson.look);
  }

  view(): ReactNode {
    const { lab, layout, command, setting, text } = this;
    if (this.notice) return <NoticeScreen notice={{ ...this.notice, pinned: text }} />;
    lab.resize(layout.screen);
    const outcome = lab.judge.hasSeen && !lab.judge.isSolved ? setting.outcome : undefined;
    return (
      <LessonScreen lab={lab} layout={layout} number={setting.number} text={text} command={command} outcome={outcome} />
    );
  }

  private showPrinted(printed: Bytes): void {
    const lines = printed.trimEnd().split('\n').slice(0, mostLinesShown);
    const fields = lines.map((line): Notice['fields'][number] => [
      '',
      legible(line.replaceAll('\t', ' ').slice(0, 400), this.setting.display.view.isUnicode),
    ]);
    if (printed.trim()) this.notice = { title: 'It printed', fields, isListing: true };
  }

  tick(): boolean {
    const { lab } = this;
    const wasSolved = lab.judge.isSolved;
    this.isStale = lab.advance() || this.isStale || this.hadShell === lab.hasShellEnded;
    this.hadShell = !lab.hasShellEnded;
    if (lab.judge.isSolved && !wasSolved) this.setting.onSolved();
    this.showPrinted(lab.printed ?? '');
    lab.printed = undefined;
    for (const key of lab.command ? [] : this.held.splice(0)) this.press(key);
    if (!this.isStale || Date.now() < this.drawnAt + shortestFrame) return false;
    this.isStale = false;
    this.drawnAt = Date.now();
    return true;
  }

  /** After the last hint, which is the answer, the first comes round again. */
  private showHint(): void {
    const { hints } = this.lab.lesson;
    const index = this.hintsShown++ % hints.length;
    this.lab.remark = `Hint ${index + 1} of ${hints.length}: ${this.filled(hints[index] ?? '')}`;
  }

  private recall(steps: number): void {
    const { history } = this.setting;
    this.stepsBack = Math.max(Math.min(this.stepsBack + steps, history.length), 0);
    this.command = history[history.length - this.stepsBack] ?? '';
  }

  private enter(command: Bytes): void {
    const { history } = this.setting;
    if (history.at(-1) !== command) history.push(command);
    this.command = '';
    this.stepsBack = 0;
    this.lab.run(command);
  }

  private pressAtCommandLine(key: Key, command: Bytes): void {
    if (key.name === '?' && !command) this.showHint();
    else if (key.name === 'up') this.recall(1);
    else if (key.name === 'down') this.recall(-1);
    else if (key.name === 'ctrl-c') this.command = '';
    else if (key.name === 'enter' && command.trim()) this.enter(command);
    else this.command = edited(command, key)?.slice(0, longestCommand) ?? command;
  }

  private pressInTerminal({ name, bytes }: Key): void {
    if (name === 'paste') for (const byte of bytes) this.lab.press(byte);
    // The lab's keyboard is its own, and its Backspace sends ^?.
    else this.lab.press(name === 'backspace' ? '\x7f' : bytes);
  }

  private pressWhileRunning(key: Key): void {
    if (key.name === 'ctrl-c') this.lab.command?.stop();
    else if (this.held.length < longestCommand) this.held.push(key);
  }

  press(key: Key): 'left' | 'next' | undefined {
    const { lab, command, notice } = this;
    if (notice) {
      this.notice = afterKey(notice, key);
      // A letter closes the page, and is typed all the same.
      const isWantedBelow = edited('', key)?.trim() || key.name === 'tab' || key.name === 'ctrl-g';
      if (!isWantedBelow) return undefined;
    }
    const isForProgram = command === undefined && lab.isFullScreen;
    if (key.name === 'escape' && !isForProgram) return 'left';
    if (key.bytes === NEXT && lab.judge.isSolved && !isForProgram) return 'next';

    const switchesSides = key.bytes === COMMAND_LINE || (key.name === 'tab' && !isForProgram);
    if (lab.command) this.pressWhileRunning(key);
    else if (key.name === 'ctrl-g' && !isForProgram) this.showHint();
    else if (switchesSides) this.command = command === undefined ? '' : undefined;
    else if (command !== undefined) this.pressAtCommandLine(key, command);
    else this.pressInTerminal(key);
    return undefined;
  }
}
