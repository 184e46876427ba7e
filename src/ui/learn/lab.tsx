import { createRequire } from 'node:module';
import type { ReactNode } from 'react';
import { backspaceKey, describedBackspace } from '../../engine/faults/keys.ts';
import { explainWord } from '../../engine/features/explain/topics.ts';
import { Experiment } from '../../engine/features/learn/experiment.ts';
import { type Lesson, lessons } from '../../engine/features/learn/lessons.ts';
import type { State } from '../../engine/state/state.ts';
import { has, withCharacters, withFlags } from '../../engine/tty/modes.ts';
import { afterKey, type Notice, NoticeScreen, noticeOf } from '../components/notice.tsx';
import { CANCELLED, type Display, type Screen } from '../display.tsx';
import { valueOfKey } from '../guide/keys/step.ts';
import { type Key, moveCursor } from '../keys.ts';
import { BenchScreen, type Focus, settingsPerRow } from './bench-screen.tsx';
import { MenuScreen } from './menu-screen.tsx';
import { isKeySetting, labSettings } from './settings.ts';

type LabResult = 'left' | typeof CANCELLED;

/** One lesson: keys go into its pty, or change its settings. */
class Bench implements Screen<'left'> {
  readonly patience = 5;
  private readonly experiment: Experiment;
  private readonly display: Display;
  private focus: Focus = 'typing';
  private cursor = 0;
  private complaint: string | undefined;
  private notice: Notice | undefined;

  constructor(experiment: Experiment, display: Display) {
    this.experiment = experiment;
    this.display = display;
  }

  get takesEveryKey(): boolean {
    return this.focus !== 'settings';
  }

  view(): ReactNode {
    if (this.notice) return <NoticeScreen notice={this.notice} />;
    return (
      <BenchScreen experiment={this.experiment} focus={this.focus} cursor={this.cursor} complaint={this.complaint} />
    );
  }

  tick(): boolean {
    return this.experiment.advance();
  }

  private capture(key: Key, setting: string): void {
    this.focus = 'settings';
    if (key.name === 'escape') return;
    const value = valueOfKey(key, 'press');
    if (typeof value === 'string') this.complaint = value;
    else this.experiment.modes = withCharacters(this.experiment.modes, { [setting]: value });
  }

  private adjust({ name }: Key, setting: string): void {
    const perRow = settingsPerRow(this.display.width);
    const steps: Readonly<Record<string, number>> = { left: -1, right: 1, up: -perRow, down: perRow };
    const { modes } = this.experiment;
    if (name === '?') [this.notice] = explainWord(setting).map(noticeOf);
    else if (name !== 'space' && name !== 'enter')
      this.cursor = (this.cursor + (steps[name] ?? 0) + labSettings.length) % labSettings.length;
    else if (isKeySetting(setting)) this.focus = 'capture';
    else this.experiment.modes = withFlags(modes, has(modes, setting) ? `-${setting}` : setting);
  }

  press(key: Key): 'left' | undefined {
    const setting = labSettings[this.cursor] ?? '';
    this.complaint = undefined;
    if (this.notice) this.notice = afterKey(this.notice, key);
    else if (this.focus === 'capture') this.capture(key, setting);
    else if (key.name === 'escape') return 'left';
    else if (key.name === 'tab') this.focus = this.focus === 'typing' ? 'settings' : 'typing';
    else if (this.focus === 'typing') this.experiment.type(key.bytes);
    else this.adjust(key, setting);
    return undefined;
  }
}

/** The list of lessons. */
class Menu implements Screen<Lesson | LabResult> {
  readonly patience = 50;
  readonly takesEveryKey = false;
  readonly solved = new Set<Lesson>();
  cursor = 0;
  private readonly hasWayBack: boolean;

  constructor(hasWayBack: boolean) {
    this.hasWayBack = hasWayBack;
  }

  view(): ReactNode {
    return <MenuScreen cursor={this.cursor} solved={this.solved} hasWayBack={this.hasWayBack} />;
  }

  tick(): boolean {
    return false;
  }

  press(key: Key): Lesson | LabResult | undefined {
    if (key.name === 'q') return 'left';
    if (key.name === 'escape') return this.hasWayBack ? 'left' : CANCELLED;
    const numbered = /^[1-9]$/.test(key.name) && Number(key.name) <= lessons.length;
    this.cursor = numbered ? Number(key.name) - 1 : (moveCursor(this.cursor, key, lessons.length) ?? this.cursor);
    return key.name === 'enter' || numbered ? lessons[this.cursor] : undefined;
  }
}

/** Runs the lab. However it ends, its pty and program have gone. */
export async function runLab(display: Display, state: State, hasWayBack: boolean): Promise<LabResult> {
  const script = createRequire(import.meta.url).resolve('./lab-program.js');
  const menu = new Menu(hasWayBack);
  for (;;) {
    const lesson = await display.run(menu);
    if (typeof lesson === 'string') return lesson;
    const experiment = new Experiment(lesson, script, backspaceKey(state) ?? describedBackspace(state));
    const result = await display.run(new Bench(experiment, display)).finally(() => experiment.close());
    if (result === CANCELLED) return CANCELLED;
    if (experiment.isSolved) {
      menu.solved.add(lesson);
      menu.cursor++;
    }
  }
}
