import type { ReactNode } from 'react';
import type { Bytes } from '../../engine/base/bytes.ts';
import type { Lab } from '../../teaching/course/lab.ts';
import { afterKey, type Notice, NoticeScreen } from '../components/notice.tsx';
import type { Screen } from '../display.tsx';
import type { Key } from '../key.ts';
import { LessonScreen } from './lesson-screen.tsx';

const longestCommand = 200;
// Anything longer, such as the output of stty -a, gets a screen of its own.
const longestRemark = 70;

/** One lesson: keys go into its pty, or to a command line that works whatever is broken. */
export class OpenLesson implements Screen<'left' | 'next'> {
  readonly patience = 5;
  private readonly lab: Lab;
  private readonly number: number;
  /** The line being written, while the command line has the keys. */
  private command: Bytes | undefined;
  private hintsShown = 0;
  private notice: Notice | undefined;

  constructor(lab: Lab, number: number) {
    this.lab = lab;
    this.number = number;
  }

  get takesEveryKey(): boolean {
    return this.command === undefined && !this.notice;
  }

  view(): ReactNode {
    if (this.notice) return <NoticeScreen notice={this.notice} />;
    return <LessonScreen lab={this.lab} number={this.number} command={this.command} />;
  }

  tick(): boolean {
    const { lab } = this;
    const hasChanged = lab.advance();
    if ((lab.said?.length ?? 0) <= longestRemark) return hasChanged;
    this.notice = { title: 'The command said', fields: [['', lab.said ?? '']] };
    lab.said = undefined;
    return true;
  }

  private showHint(): void {
    const { hints } = this.lab.lesson;
    this.hintsShown = Math.min(this.hintsShown + 1, hints.length);
    const title = `Hint ${this.hintsShown} of ${hints.length}`;
    this.notice = { title, fields: hints.slice(0, this.hintsShown).map((hint) => ['', hint]) };
  }

  private edit({ name, bytes }: Key, command: Bytes): void {
    if (name === '?' && !command) this.showHint();
    else if (name === 'enter' && command.trim()) this.lab.run(command.trim(), true);
    if (name === 'enter' || name === 'ctrl-u' || (name === '?' && !command)) this.command = '';
    else if (name === 'backspace') this.command = command.slice(0, -1);
    else if (name === 'paste' || /^[ -~]$/.test(bytes))
      this.command = (command + bytes.replace(/[^ -~]+/g, ' ')).slice(0, longestCommand);
  }

  press(key: Key): 'left' | 'next' | undefined {
    const { lab, command, notice } = this;
    if (notice) this.notice = afterKey(notice, key);
    else if (key.name === 'escape') return 'left';
    else if (key.name === 'enter' && lab.isSolved && !command) return 'next';
    else if (key.name === 'tab') this.command = command === undefined ? '' : undefined;
    else if (command !== undefined) this.edit(key, command);
    else {
      lab.said = undefined;
      for (const bytes of key.name === 'paste' ? key.bytes : [key.bytes]) lab.press(bytes);
    }
    return undefined;
  }
}
