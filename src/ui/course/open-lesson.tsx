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
const [NEXT, COMMAND_LINE] = ['\x0e', '\x1d'];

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

  view(): ReactNode {
    if (this.notice) return <NoticeScreen notice={this.notice} />;
    const { lab, layout, command, setting } = this;
    const { look, task, moral } = lab.lesson;
    lab.resize(layout.screen);
    const text = this.filled(lab.isSolved ? moral : lab.hasSeen ? task : look);
    const outcome = lab.hasSeen && !lab.isSolved ? setting.outcome : undefined;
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
    const wasSolved = lab.isSolved;
    this.isStale = lab.advance() || this.isStale || this.hadShell === lab.hasShellEnded;
    this.hadShell = !lab.hasShellEnded;
    if (lab.isSolved && !wasSolved) this.setting.onSolved();
    this.showPrinted(lab.printed ?? '');
    lab.printed = undefined;
    for (const key of lab.command ? [] : this.held.splice(0)) this.press(key);
    if (!this.isStale || Date.now() < this.drawnAt + shortestFrame) return false;
    [this.isStale, this.drawnAt] = [false, Date.now()];
    return true;
  }

  private showHint(): void {
    const { hints } = this.lab.lesson;
    this.hintsShown = Math.min(this.hintsShown + 1, hints.length);
    const title = `Hint ${this.hintsShown} of ${hints.length}`;
    this.notice = { title, fields: hints.slice(0, this.hintsShown).map((hint) => ['', this.filled(hint)]) };
  }

  private edit(key: Key, command: Bytes): void {
    const { history } = this.setting;
    if (key.name === '?' && !command) this.showHint();
    else if (key.name === 'up' || key.name === 'down') {
      this.stepsBack = Math.max(Math.min(this.stepsBack + (key.name === 'up' ? 1 : -1), history.length), 0);
      this.command = history[history.length - this.stepsBack] ?? '';
    } else if (key.name === 'enter' && command.trim()) {
      if (history.at(-1) !== command) history.push(command);
      [this.command, this.stepsBack] = ['', 0];
      this.lab.run(command);
    } else this.command = edited(command, key)?.slice(0, longestCommand) ?? command;
  }

  press(key: Key): 'left' | 'next' | undefined {
    const { lab, command, notice } = this;
    if (notice) {
      this.notice = afterKey(notice, key);
      // A letter closes it, and is typed all the same.
      if (this.notice || !(edited('', key)?.trim() || key.name === 'tab')) return undefined;
    }
    const isForProgram = command === undefined && lab.isFullScreen;
    if (key.name === 'escape' && !isForProgram) return 'left';
    if (key.bytes === NEXT && lab.isSolved && !isForProgram) return 'next';
    if (lab.command) {
      if (key.name === 'ctrl-c') lab.command.stop();
      else if (this.held.length < longestCommand) this.held.push(key);
    } else if (key.bytes === COMMAND_LINE || (key.name === 'tab' && !isForProgram))
      this.command = command === undefined ? '' : undefined;
    else if (command !== undefined) this.edit(key, command);
    // The lab's keyboard is its own, and its Backspace sends ^?.
    else
      for (const bytes of key.name === 'paste' ? key.bytes : [key.name === 'backspace' ? '\x7f' : key.bytes])
        lab.press(bytes);
    return undefined;
  }
}
