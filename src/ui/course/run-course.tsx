import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { ReactNode } from 'react';
import type { Bytes } from '../../engine/base/bytes.ts';
import { TerminalError } from '../../engine/base/errors.ts';
import { Lab } from '../../teaching/course/lab.ts';
import { findProgram } from '../../teaching/course/lab-folder.ts';
import type { Lesson, Prediction } from '../../teaching/course/lesson.ts';
import { makeCourse } from '../../teaching/course/lessons/index.ts';
import { CourseProgress } from '../../teaching/course/progress.ts';
import { asking } from '../components/notice.tsx';
import { CANCELLED, type Display, type Screen } from '../display.tsx';
import { type Key, moveCursor } from '../key.ts';
import { IntroScreen } from './intro-screen.tsx';
import { layoutOf } from './layout.ts';
import { MenuScreen } from './menu-screen.tsx';
import { OpenLesson } from './open-lesson.tsx';

type CourseResult = 'left' | typeof CANCELLED;

const chapters = makeCourse();
const lessons = chapters.flatMap((chapter) => chapter.lessons);

/** By its id, or its number in the list. */
export function lessonNamed(name: Bytes): Lesson {
  const lesson = lessons.find(({ id, isSolved }, index) => id === name || (isSolved && `${index + 1}` === name));
  if (lesson) return lesson;
  throw new TerminalError(`there is no lesson "${name}"; the lessons are ${lessons.map(({ id }) => id).join(', ')}`);
}

const intro = (hasWayBack: boolean): Screen<'start' | CourseResult> => ({
  patience: 50,
  takesEveryKey: false,
  view: () => <IntroScreen />,
  tick: () => false,
  press: ({ name }) => (({ enter: 'start', q: 'left', escape: hasWayBack ? 'left' : CANCELLED }) as const)[name],
});

/** The list of lessons. */
class Menu implements Screen<Lesson | 'clear' | CourseResult> {
  readonly patience = 50;
  readonly takesEveryKey = false;
  readonly progress = new CourseProgress(process.env);
  cursor = lessons.findIndex(({ id, isSolved }) => !isSolved || !this.progress.solved.has(id));
  private readonly hasWayBack: boolean;

  constructor(hasWayBack: boolean) {
    this.hasWayBack = hasWayBack;
  }

  view(): ReactNode {
    return (
      <MenuScreen
        chapters={chapters}
        current={lessons[this.cursor]}
        progress={this.progress}
        hasWayBack={this.hasWayBack}
      />
    );
  }

  tick(): boolean {
    return false;
  }

  press(key: Key): Lesson | 'clear' | CourseResult | undefined {
    if (key.name === 'q') return 'left';
    if (key.name === 'c' && this.progress.solved.size > 0) return 'clear';
    if (key.name === 'escape') return this.hasWayBack ? 'left' : CANCELLED;
    this.cursor = moveCursor(this.cursor, key, lessons.length) ?? this.cursor;
    return key.name === 'enter' ? lessons[this.cursor] : undefined;
  }
}

/** Ends with what to say once the student has seen what happens. */
const predicting = ({ question, choices, right }: Prediction): Screen<{ outcome: string } | 'left'> =>
  asking(
    {
      title: 'Predict first',
      fields: [['', question], ...choices.map((choice, index) => ['', `${index + 1}  ${choice}`, 'accent'] as const)],
    },
    [
      [`1-${choices.length}`, 'answer'],
      ['esc', 'lessons'],
    ],
    ({ name }) => {
      const chosen = choices.findIndex((_, index) => name === `${index + 1}`);
      if (chosen < 0) return name === 'escape' ? 'left' : undefined;
      return { outcome: chosen === right ? 'You predicted that.' : `Not as you predicted: ${choices[right]}.` };
    },
  );

const confirmingClear = (): Screen<boolean> =>
  asking(
    { title: 'Clear your progress?', fields: [['', 'Every lesson will count as not solved.']] },
    [
      ['y', 'clear it'],
      ['esc', 'no'],
    ],
    ({ name }, isInformed) => name === 'y' && isInformed,
  );

async function takeLesson(
  display: Display,
  lesson: Lesson,
  menu: Menu,
  history: Bytes[],
): Promise<'next' | CourseResult> {
  if (lesson.needsBash && !findProgram('bash', process.env)) {
    const notice = { title: lesson.title, fields: [['', 'This lesson needs bash, which is not installed.'] as const] };
    return display.run(asking(notice, [['esc', 'lessons']], () => 'left' as const));
  }
  const predicted = lesson.prediction && (await display.run(predicting(lesson.prediction)));
  if (typeof predicted === 'string') return predicted;
  const { LabScreen } = await import('../../teaching/course/lab-screen.ts');
  const equipment = {
    dist: dirname(createRequire(import.meta.url).resolve('./reader.js')),
    Screen: LabScreen,
    env: process.env,
  };
  const lab = new Lab(lesson, equipment, layoutOf(display.view, lesson, lesson.first === 'reader').screen);
  const number = lessons.indexOf(lesson) + 1;
  function onSolved(): void {
    menu.progress.add(lesson.id);
    menu.cursor = number;
  }
  const screen = new OpenLesson(lab, { display, number, history, outcome: predicted?.outcome, onSolved });
  return display.run(screen).finally(() => lab.close());
}

/** Runs the course, from the `first` lesson if one is given. However it ends, its ptys and their programs have gone. */
export async function runCourse(display: Display, hasWayBack: boolean, first?: Lesson): Promise<CourseResult> {
  const opening = first ? 'start' : await display.run(intro(hasWayBack));
  if (opening !== 'start') return opening;
  const menu = new Menu(hasWayBack);
  const history: Bytes[] = [];
  for (let next = first; ; ) {
    const choice = next ?? (await display.run(menu));
    if (choice === 'clear') {
      const isAgreed = await display.run(confirmingClear());
      if (isAgreed === CANCELLED) return CANCELLED;
      if (isAgreed) menu.progress.clear();
      continue;
    }
    if (typeof choice === 'string') return choice;
    menu.cursor = lessons.indexOf(choice);
    const result = await takeLesson(display, choice, menu, history);
    if (result === CANCELLED) return CANCELLED;
    // After the last lesson comes the list, with its score.
    next = result === 'next' && lessons[menu.cursor]?.isSolved ? lessons[menu.cursor] : undefined;
  }
}
