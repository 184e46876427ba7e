import type { ReactNode } from 'react';
import type { Chapter, Lesson } from '../../teaching/course/lesson.ts';
import type { CourseProgress } from '../../teaching/course/progress.ts';
import { Frame, type Hint, isLow, isNarrow } from '../components/frame.tsx';
import { bold, type Row, type Span, span } from '../components/line.tsx';
import { paragraph } from '../components/pane.tsx';
import { Split } from '../components/split.tsx';
import { useView } from '../hooks/use-view.ts';

export const courseBadge: Span = { text: ' lab ', tone: 'accent', bold: true, inverse: true };

const welcome =
  'Each lesson has a private terminal, with a real shell in a scratch folder. What you run there really runs.';

const allSolved = 'You have solved every lesson. Each can be played again, and so can Free play.';

interface Props {
  readonly chapters: readonly Chapter[];
  readonly current: Lesson | undefined;
  readonly progress: CourseProgress;
  readonly hasWayBack: boolean;
}

export function MenuScreen({
  chapters,
  current,
  progress: { solved, problem, setAside },
  hasWayBack,
}: Props): ReactNode {
  const view = useView();
  const graded = chapters.flatMap(({ lessons }) => lessons).filter(({ isSolved }) => isSolved);
  const items = chapters.flatMap((chapter) => [chapter, ...chapter.lessons]);
  const row = (item: Chapter | Lesson): Row => {
    if ('lessons' in item) return { spans: [bold(item.title, 'accent')] };
    const mark = solved.has(item.id) ? view.glyphs.done : ' ';
    const number = item.isSolved ? `${graded.indexOf(item) + 1}` : '';
    return {
      spans: [span(`${mark} `, 'good'), span(number.padEnd(3), 'muted'), span(item.title)],
      right: isNarrow(view) ? [] : [span(item.id, 'muted')],
    };
  };
  const count = graded.filter(({ id }) => solved.has(id)).length;
  const hints: Hint[] = [
    ['enter', 'start'],
    hasWayBack ? ['esc', 'back to the repair'] : ['q', 'quit'],
    ['arrows', 'move'],
    ...(count > 0 ? [['c', 'clear progress'] as const] : []),
  ];
  const gap: Row[] = isLow(view) ? [] : [{ spans: [] }];
  const warning = problem ?? setAside;
  const greeting = isLow(view) ? [] : paragraph(count === graded.length ? allSolved : welcome, view.width);
  const top = [...(warning ? paragraph(warning, view.width, 'warning') : greeting), ...gap];
  return (
    <Frame
      header={{
        spans: [courseBadge, bold('  Lessons')],
        right: [span(`${count} of ${graded.length}${isNarrow(view) ? '' : ' solved'}`, 'muted')],
      }}
      hints={hints}
    >
      <Split
        top={top}
        items={items}
        cursor={current ? items.indexOf(current) : 0}
        row={row}
        detail={[]}
        detailLines={0}
      />
    </Frame>
  );
}
