import type { ReactNode } from 'react';
import type { Lesson } from '../../teaching/course/lesson.ts';
import { Frame, type Hint, isLow } from '../components/frame.tsx';
import { bold, type Row, type Span, span } from '../components/line.tsx';
import { paragraph } from '../components/pane.tsx';
import { Split } from '../components/split.tsx';
import { useView } from '../hooks/use-view.ts';

export const courseBadge: Span = { text: ' lab ', tone: 'accent', bold: true, inverse: true };

const welcome =
  'Each lesson breaks a private terminal and asks you to mend it. Driver and emulator are real; your own terminal is never touched.';

interface Props {
  readonly lessons: readonly Lesson[];
  readonly cursor: number;
  readonly solved: ReadonlySet<Lesson>;
  readonly hasWayBack: boolean;
}

export function MenuScreen({ lessons, cursor, solved, hasWayBack }: Props): ReactNode {
  const view = useView();
  const total = lessons.filter(({ isSolved }) => isSolved).length;
  const row = (lesson: Lesson): Row => ({
    spans: [span(lesson.isSolved ? `${lessons.indexOf(lesson) + 1}`.padEnd(4) : '    ', 'muted'), span(lesson.title)],
    right: solved.has(lesson) ? [span(`${view.glyphs.done} solved`, 'good')] : [],
  });
  const hints: Hint[] = [
    ['enter', 'start'],
    hasWayBack ? ['esc', 'back to the repair'] : ['q', 'quit'],
    ['arrows', 'move'],
  ];
  return (
    <Frame
      header={{ spans: [courseBadge, bold('  Lessons')], right: [span(`${solved.size} of ${total} solved`, 'muted')] }}
      hints={hints}
    >
      <Split
        top={isLow(view) ? [] : [...paragraph(welcome, view.width), { spans: [] }]}
        items={lessons}
        cursor={cursor}
        row={row}
        detail={[]}
        detailLines={0}
      />
    </Frame>
  );
}
