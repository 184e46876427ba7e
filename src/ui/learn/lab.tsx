import { createRequire } from 'node:module';
import type { ReactNode } from 'react';
import { backspaceKey, describedBackspace } from '../../engine/faults/keys.ts';
import { type Equipment, Experiment } from '../../engine/features/learn/experiment.ts';
import type { Lesson } from '../../engine/features/learn/lesson.ts';
import { makeCourse } from '../../engine/features/learn/lessons.ts';
import type { State } from '../../engine/state/state.ts';
import { CANCELLED, type Display, type Screen } from '../display.tsx';
import { type Key, moveCursor } from '../keys.ts';
import { Bench } from './bench.tsx';
import { IntroScreen } from './intro-screen.tsx';
import { MenuScreen } from './menu-screen.tsx';

type LabResult = 'left' | typeof CANCELLED;

const intro = (hasWayBack: boolean): Screen<'start' | LabResult> => ({
  patience: 50,
  takesEveryKey: false,
  view: () => <IntroScreen />,
  tick: () => false,
  press: ({ name }) => (({ enter: 'start', q: 'left', escape: hasWayBack ? 'left' : CANCELLED }) as const)[name],
});

/** The list of lessons. */
class Menu implements Screen<Lesson | LabResult> {
  readonly patience = 50;
  readonly takesEveryKey = false;
  readonly solved = new Set<Lesson>();
  readonly lessons = makeCourse();
  cursor = 0;
  private readonly hasWayBack: boolean;

  constructor(hasWayBack: boolean) {
    this.hasWayBack = hasWayBack;
  }

  view(): ReactNode {
    return <MenuScreen lessons={this.lessons} cursor={this.cursor} solved={this.solved} hasWayBack={this.hasWayBack} />;
  }

  tick(): boolean {
    return false;
  }

  press(key: Key): Lesson | LabResult | undefined {
    if (key.name === 'q') return 'left';
    if (key.name === 'escape') return this.hasWayBack ? 'left' : CANCELLED;
    this.cursor = moveCursor(this.cursor, key, this.lessons.length) ?? this.cursor;
    return key.name === 'enter' ? this.lessons[this.cursor] : undefined;
  }
}

/** Runs the course. Nothing is stored and, however it ends, its pty and program have gone. */
export async function runLab(display: Display, state: State, hasWayBack: boolean): Promise<LabResult> {
  const opening = await display.run(intro(hasWayBack));
  if (opening !== 'start') return opening;
  const equipment: Equipment = {
    script: createRequire(import.meta.url).resolve('./lab-program.js'),
    Screen: (await import('../../engine/features/learn/screen.ts')).LabScreen,
    env: process.env,
    backspace: backspaceKey(state) ?? describedBackspace(state),
  };
  const menu = new Menu(hasWayBack);
  let next: Lesson | undefined;
  for (;;) {
    const lesson = next ?? (await display.run(menu));
    if (typeof lesson === 'string') return lesson;
    const experiment = new Experiment(lesson, equipment);
    const result = await display.run(new Bench(experiment, menu.cursor + 1)).finally(() => experiment.close());
    if (result === CANCELLED) return CANCELLED;
    if (experiment.isSolved) {
      menu.solved.add(lesson);
      menu.cursor++;
    }
    // After the last lesson comes the list, with its score.
    next = result === 'next' && menu.lessons[menu.cursor]?.isSolved ? menu.lessons[menu.cursor] : undefined;
  }
}
