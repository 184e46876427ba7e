import { createRequire } from 'node:module';
import type { ReactNode } from 'react';
import { backspaceKey, describedBackspace } from '../../engine/faults/special-keys.ts';
import type { State } from '../../engine/state/state.ts';
import { type Equipment, Lab } from '../../teaching/course/lab.ts';
import type { Lesson } from '../../teaching/course/lesson.ts';
import { makeCourse } from '../../teaching/course/lessons.ts';
import { CANCELLED, type Display, type Screen } from '../display.tsx';
import { type Key, moveCursor } from '../key.ts';
import { IntroScreen } from './intro-screen.tsx';
import { MenuScreen } from './menu-screen.tsx';
import { OpenLesson } from './open-lesson.tsx';

type CourseResult = 'left' | typeof CANCELLED;

const intro = (hasWayBack: boolean): Screen<'start' | CourseResult> => ({
  patience: 50,
  takesEveryKey: false,
  view: () => <IntroScreen />,
  tick: () => false,
  press: ({ name }) => (({ enter: 'start', q: 'left', escape: hasWayBack ? 'left' : CANCELLED }) as const)[name],
});

/** The list of lessons. */
class Menu implements Screen<Lesson | CourseResult> {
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

  press(key: Key): Lesson | CourseResult | undefined {
    if (key.name === 'q') return 'left';
    if (key.name === 'escape') return this.hasWayBack ? 'left' : CANCELLED;
    this.cursor = moveCursor(this.cursor, key, this.lessons.length) ?? this.cursor;
    return key.name === 'enter' ? this.lessons[this.cursor] : undefined;
  }
}

/** Runs the course. Nothing is stored and, however it ends, its pty and program have gone. */
export async function runCourse(display: Display, state: State, hasWayBack: boolean): Promise<CourseResult> {
  const opening = await display.run(intro(hasWayBack));
  if (opening !== 'start') return opening;
  const equipment: Equipment = {
    script: createRequire(import.meta.url).resolve('./lab-program.js'),
    Screen: (await import('../../teaching/course/lab-screen.ts')).LabScreen,
    env: process.env,
    backspace: backspaceKey(state) ?? describedBackspace(state),
  };
  const menu = new Menu(hasWayBack);
  let next: Lesson | undefined;
  for (;;) {
    const lesson = next ?? (await display.run(menu));
    if (typeof lesson === 'string') return lesson;
    const lab = new Lab(lesson, equipment);
    const result = await display.run(new OpenLesson(lab, menu.cursor + 1)).finally(() => lab.close());
    if (result === CANCELLED) return CANCELLED;
    if (lab.isSolved) {
      menu.solved.add(lesson);
      menu.cursor++;
    }
    // After the last lesson comes the list, with its score.
    next = result === 'next' && menu.lessons[menu.cursor]?.isSolved ? menu.lessons[menu.cursor] : undefined;
  }
}
