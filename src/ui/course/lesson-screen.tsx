import { Box } from 'ink';
import type { ReactNode } from 'react';
import type { Bytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import type { Lab } from '../../teaching/course/lab.ts';
import type { Run } from '../../teaching/course/lab-screen.ts';
import type { Trace } from '../../teaching/course/lesson.ts';
import { Frame, type Hint, isNarrow } from '../components/frame.tsx';
import { bold, Line, Lines, type Row, type Span, span } from '../components/line.tsx';
import { Pane, paragraph } from '../components/pane.tsx';
import { useView, type View } from '../hooks/use-view.ts';
import { fit, graphemes, legible } from '../text.ts';
import type { Layout } from './layout.ts';
import { courseBadge } from './menu-screen.tsx';

const shownBytes = (bytes: string): string => (bytes === ' ' ? 'space' : visible(bytes));

function traceRows(traces: readonly Trace[], width: number, height: number, { glyphs }: View): Row[] {
  const isWide = width > 48;
  const [sentWidth, signalWidth] = [isWide ? 14 : 10, 7];
  const readWidth = Math.ceil((width - sentWidth - signalWidth) * 0.5);
  const widths = [sentWidth, width - sentWidth - signalWidth - readWidth, readWidth];
  const cells = (texts: readonly string[]): string[] =>
    texts.map((text, index) => (index < 3 ? `${fit(text, (widths[index] ?? 0) - 1, glyphs.ellipsis)} ` : text));
  const titles = isWide
    ? ['Keyboard sent', 'Driver echoed', 'reader read', 'Signal']
    : ['Sent', 'Echoed', 'Read', 'Signal'];
  const rows = traces.slice(-Math.max(height - 1, 1)).map(({ sent, echoed, reads, signal }): Row => {
    const read = reads.map((bytes) => shownBytes(bytes) || '(EOF)').join(' ');
    const [first = '', second = '', third = ''] = cells([shownBytes(sent) || '(earlier)', shownBytes(echoed), read]);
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

function screenRows({ screen }: Lab, { isUnicode }: View): Row[] {
  // Whatever a program prints, only printable characters reach the student's own terminal.
  const unsafe = isUnicode ? /[\p{C}\p{Zl}\p{Zp}]/gu : /[^ -~]/gu;
  const spanOf = ({ text, colour, isBold, isInverse, isUnderlined }: Run): Span => ({
    text: text.replace(unsafe, '?'),
    tone: colour === undefined ? undefined : (tones[colour] ?? 'accent'),
    bold: isBold,
    inverse: isInverse,
    underline: isUnderlined,
  });
  return screen.lines.map((runs) => ({ spans: runs.map(spanOf) }));
}

function hintsFor(lab: Lab, isAtCommand: boolean): Hint[] {
  const next: Hint[] = lab.isSolved ? [['ctrl-n', 'next lesson']] : [];
  if (isAtCommand)
    return [...next, ['enter', 'run'], ['?', 'hint'], ['tab', 'terminal'], ['esc', 'lessons'], ['arrows', 'history']];
  return lab.isFullScreen
    ? [['ctrl-]', 'command line']]
    : [...next, ['tab', 'command line and hints'], ['esc', 'lessons']];
}

interface Props {
  readonly lab: Lab;
  readonly layout: Layout;
  readonly number: number;
  readonly text: string;
  /** The command line, if that has the keys. */
  readonly command: Bytes | undefined;
  /** How the prediction turned out, until the next key. */
  readonly outcome: string | undefined;
}

function footOf({ lab, command, outcome }: Props, view: View): Span[] {
  if (lab.command) return [span('Running. Ctrl-C ends it.', 'muted')];
  if (command !== undefined) {
    const end = graphemes(legible(command, view.isUnicode)).slice(4 - view.width);
    return [bold('$ ', 'accent'), span(end.join('')), span(view.glyphs.caret, 'accent')];
  }
  if (lab.hasShellEnded) return [span('The shell has ended. Enter starts another.', 'warning')];
  if (outcome) return [span(outcome, 'warning')];
  if (lab.isStopped) return [bold('Output is paused.', 'bad')];
  return [
    span(isNarrow(view) ? '' : "You are typing into the lab's terminal. If commands fail there, press Tab.", 'muted'),
  ];
}

export function LessonScreen(props: Props): ReactNode {
  const view = useView();
  const { lab, layout, number, text, command } = props;
  const { lesson, isSolved, remark, table } = lab;
  const { textHeight, paneHeight, hasBorders, tableWidth } = layout;
  const top = paragraph(remark ?? text, view.width, remark ? 'warning' : isSolved ? 'good' : undefined);
  const tableRows = (width: number, height: number): Row[] => traceRows(table.rows, width, height, view);
  // With room for only one, the table stays until a key goes to something else.
  const isTableAlone = tableWidth === 0 && (lab.isReaderInFront || table.traces.at(-1)?.to === 'reader');
  const mainRows = isTableAlone ? tableRows : (): Row[] => screenRows(lab, view);

  const verdict = isSolved
    ? bold(`${view.glyphs.done} solved`, 'good')
    : span(isNarrow(view) ? '' : 'not solved', 'warning');
  const title = bold(`${isNarrow(view) ? '' : ' '}${lesson.isSolved ? `${number}. ` : ''}${lesson.title}`);
  return (
    <Frame
      header={{ spans: isNarrow(view) ? [title] : [courseBadge, title], right: lesson.isSolved ? [verdict] : [] }}
      hints={hintsFor(lab, command !== undefined)}
    >
      <Box flexDirection="column" height={textHeight} flexShrink={0}>
        <Lines rows={top.slice(0, textHeight)} />
      </Box>
      {hasBorders ? (
        <Box height={paneHeight} flexShrink={0}>
          {tableWidth > 0 && <Pane height={paneHeight} width={tableWidth} rows={tableRows} />}
          <Pane height={paneHeight} width={view.width - tableWidth} isActive={command === undefined} rows={mainRows} />
        </Box>
      ) : (
        <Box flexDirection="column" height={paneHeight} flexShrink={0}>
          <Lines rows={mainRows(view.width, paneHeight).slice(0, paneHeight)} />
        </Box>
      )}
      <Line spans={footOf(props, view)} />
    </Frame>
  );
}
