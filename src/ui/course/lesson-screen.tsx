import { Box } from 'ink';
import type { ReactNode } from 'react';
import type { Bytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import type { Lab } from '../../teaching/course/lab.ts';
import type { Cell } from '../../teaching/course/lab-screen.ts';
import { labSize, type Trace } from '../../teaching/course/lesson.ts';
import { bodyHeight, Frame, type Hint, isLow, isNarrow } from '../components/frame.tsx';
import { bold, Lines, type Row, type Span, span } from '../components/line.tsx';
import { Pane, paragraph } from '../components/pane.tsx';
import { useView, type View } from '../hooks/use-view.ts';
import { fit } from '../text.ts';
import { courseBadge } from './menu-screen.tsx';

const screenWidth = labSize.columns + 4;

const shownBytes = (bytes: string): string => (bytes === ' ' ? 'space' : visible(bytes));

function traceRows(traces: readonly Trace[], width: number, height: number, { glyphs }: View): Row[] {
  const isWide = width > 48;
  const [sentWidth, signalWidth] = [isWide ? 15 : 11, 7];
  const readWidth = Math.ceil((width - sentWidth - signalWidth) * 0.55);
  const widths = [sentWidth, width - sentWidth - signalWidth - readWidth, readWidth];
  const cells = (texts: readonly string[]): string[] =>
    texts.map((text, index) => (index < 3 ? `${fit(text, (widths[index] ?? 0) - 1, glyphs.ellipsis)} ` : text));
  const titles = isWide
    ? ['Keyboard sent', 'Driver echoed', 'Program read', 'Signal']
    : ['Sent', 'Echoed', 'Read', 'Signal'];
  const rows = traces.slice(-Math.max(height - 1, 1)).map(({ sent, echoed, reads, signal }): Row => {
    const read = reads.map((bytes) => shownBytes(bytes) || '(EOF)').join('');
    const [first = '', second = '', third = ''] = cells([shownBytes(sent), shownBytes(echoed), read]);
    return { spans: [span(first), span(second, 'accent'), span(third, 'good'), bold(signal, 'bad')] };
  });
  return [{ spans: [bold(cells(titles).join(''), 'muted')] }, ...rows];
}

const tones: Readonly<Record<number, Span['tone']>> = {
  1: 'bad',
  2: 'good',
  3: 'warning',
  9: 'bad',
  10: 'good',
  11: 'warning',
};

function screenRows({ screen, isStopped }: Lab, height: number, { isUnicode }: View): Row[] {
  const { row: cursorRow, column: cursorColumn } = screen.cursor;
  const cellSpan = ({ text, colour, isBold, isInverse, isUnderlined }: Cell, isCursor: boolean): Span => ({
    text: isUnicode ? text : text.replace(/[^ -~]+/, '?'),
    tone: colour === undefined ? undefined : (tones[colour] ?? 'accent'),
    bold: isBold,
    inverse: isInverse !== isCursor,
    underline: isUnderlined,
  });
  const lines = screen.lines.map((cells, row) => ({
    spans: cells.map((cell, column) => cellSpan(cell, row === cursorRow && column === cursorColumn)),
  }));
  const title: Row = { spans: [bold('Screen', 'muted')], right: isStopped ? [bold('paused', 'bad')] : [] };
  return height > lines.length ? [title, ...lines] : lines.slice(Math.max(cursorRow + 1 - height, 0));
}

function hintsFor({ isSolved }: Lab, isAtCommand: boolean): Hint[] {
  const leaving: Hint = ['esc', 'lessons'];
  if (isSolved) return [['enter', 'next lesson'], leaving];
  return isAtCommand
    ? [['enter', 'run'], ['?', 'hint'], ['tab', 'back to the pty'], leaving]
    : [['tab', 'command line and hints'], leaving];
}

interface Props {
  readonly lab: Lab;
  readonly number: number;
  /** The command line, if that has the keys. */
  readonly command: Bytes | undefined;
}

function footRows({ lab: { said }, command }: Props, view: View): Row[] {
  const line: Row[] =
    command === undefined
      ? []
      : [{ spans: [bold('$ ', 'accent'), span(command.slice(4 - view.width)), span(view.glyphs.caret, 'accent')] }];
  const usual =
    isLow(view) || command !== undefined ? '' : 'You are typing into the broken terminal. If commands fail, press Tab.';
  return [
    ...line,
    ...(said ? paragraph(said, view.width, 'warning') : usual ? paragraph(usual, view.width, 'muted') : []),
  ];
}

export function LessonScreen(props: Props): ReactNode {
  const view = useView();
  const { lab, number, command } = props;
  const { lesson, hasSeen, isSolved, traces } = lab;
  const text = isSolved
    ? paragraph(lesson.moral, view.width, 'good')
    : paragraph(hasSeen ? lesson.task : lesson.look, view.width);
  const top = isLow(view) ? text : [...text, { spans: [] }, { spans: [] }].slice(0, Math.max(text.length, 3));
  const foot = footRows(props, view);
  const room = Math.max(bodyHeight(view) - top.length - foot.length, 0);
  const height = isLow(view) ? room : Math.min(room, 14);
  const table = (width: number, lines: number): Row[] => traceRows(traces, width, lines, view);
  const screen = (_: number, lines: number): Row[] => screenRows(lab, lines, view);

  const verdict = isSolved
    ? bold(`${view.glyphs.done} solved`, 'good')
    : span(isNarrow(view) ? '' : 'not solved', 'warning');
  const title = bold(`${isNarrow(view) ? '' : ' '}${lesson.isSolved ? `${number}. ` : ''}${lesson.title}`);
  // A small window shows only the half that makes the lesson's point, with no border.
  const half = (lesson.shows === 'table' ? table : screen)(view.width, height).slice(0, height);
  return (
    <Frame
      header={{ spans: isNarrow(view) ? [title] : [courseBadge, title], right: lesson.isSolved ? [verdict] : [] }}
      hints={hintsFor(lab, command !== undefined)}
    >
      <Lines rows={top} />
      {isLow(view) || view.width < screenWidth + 36 ? (
        <Box flexDirection="column" height={height} flexShrink={0}>
          <Lines rows={half} />
        </Box>
      ) : (
        <Box height={height} flexShrink={0}>
          <Pane height={height} width={view.width - screenWidth} isActive={command === undefined} rows={table} />
          <Pane height={Math.min(height, labSize.rows + 3)} width={screenWidth} rows={screen} />
        </Box>
      )}
      <Lines rows={foot} />
    </Frame>
  );
}
