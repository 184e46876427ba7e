import { Box } from 'ink';
import type { ReactNode } from 'react';
import { useView } from '../hooks/use-view.ts';
import { wrapped } from '../text.ts';
import type { Tone } from '../theme.ts';
import { Lines, type Row, span } from './line.tsx';

/** A label, and text that wraps beside it. */
export type Field = readonly [label: string, text: string, tone?: Tone];

export const paragraph = (text: string, width: number, tone?: Tone): Row[] =>
  wrapped(text, width).map((line) => ({ spans: [span(line, tone)] }));

/** Lays fields out in two columns. One with no label takes the whole width. */
export function fieldRows(fields: readonly Field[], width: number): Row[] {
  const labelWidth = Math.max(...fields.map(([label]) => label.length)) + 2;
  return fields.flatMap(([label, text, tone]) => {
    const indent = label ? labelWidth : 0;
    return wrapped(text, width - indent).map((line, index) => ({
      spans: [span((index === 0 ? label : '').padEnd(indent), 'muted'), span(line, tone)],
    }));
  });
}

/** The border and padding on both sides. */
const PANE_MARGIN = 4;

interface Props {
  readonly height: number;
  readonly width?: number;
  /** Given the room inside, returns what to show. */
  rows(width: number, height: number): readonly Row[];
  readonly isActive?: boolean;
}

/** The rows that fit. If some do not, the last one ends in an ellipsis. */
function cutTo(height: number, rows: readonly Row[], ellipsis: string): readonly Row[] {
  const shown = rows.slice(0, height);
  const last = rows[height - 1];
  if (!last || rows.length <= height) return shown;
  return shown.with(-1, { ...last, spans: [...last.spans, span(ellipsis, 'muted')] });
}

/** A box of detail. It has a border, unless it is too low for one. */
export function Pane({ height, width: given, rows, isActive }: Props): ReactNode {
  const { width: fullWidth, colours, glyphs, isUnicode } = useView();
  const width = given ?? fullWidth;
  const hasBorder = height > 3;
  const innerWidth = hasBorder ? width - PANE_MARGIN : width;
  const innerHeight = hasBorder ? height - 2 : height;
  const colour = colours[isActive ? 'accent' : 'muted'];
  const border = {
    borderStyle: isUnicode ? 'round' : 'classic',
    borderColor: typeof colour === 'number' ? `ansi256(${colour})` : colour,
    paddingX: 1,
  } as const;

  return (
    <Box flexDirection="column" height={height} width={width} flexShrink={0} {...(hasBorder && border)}>
      <Lines rows={cutTo(innerHeight, rows(innerWidth, innerHeight), glyphs.ellipsis)} width={innerWidth} />
    </Box>
  );
}
