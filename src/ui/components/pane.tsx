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

export function fieldRows(fields: readonly Field[], width: number): Row[] {
  const labelWidth = Math.max(...fields.map(([label]) => label && label.length + 2).map(Number), 0);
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

/** A box of detail. Too low for a border, it goes without. */
export function Pane({ height, width: given, rows, isActive }: Props): ReactNode {
  const { width: fullWidth, colours, glyphs, isUnicode } = useView();
  const width = given ?? fullWidth;
  const hasBorder = height > 3;
  const [innerWidth, innerHeight] = hasBorder ? [width - PANE_MARGIN, height - 2] : [width, height];
  const all = rows(innerWidth, innerHeight);
  const shown = all
    .slice(0, innerHeight)
    .map((row, index) =>
      index === innerHeight - 1 && all.length > innerHeight
        ? { ...row, spans: [...row.spans, span(glyphs.ellipsis, 'muted')] }
        : row,
    );
  const colour = colours[isActive ? 'accent' : 'muted'];
  const border =
    hasBorder &&
    ({
      borderStyle: isUnicode ? 'round' : 'classic',
      borderColor: typeof colour === 'number' ? `ansi256(${colour})` : colour,
      paddingX: 1,
    } as const);
  return (
    <Box flexDirection="column" height={height} width={width} flexShrink={0} {...border}>
      <Lines rows={shown} width={innerWidth} />
    </Box>
  );
}
