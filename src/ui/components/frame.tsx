import { Box } from 'ink';
import type { ReactNode } from 'react';
import { useView, type View } from '../hooks/use-view.ts';
import { bold, Line, Lines, lengthOf, type Row, type Span, type Spans, span } from './line.tsx';

/** A key, and what it does. The most needed come first. */
export type Hint = readonly [key: string, action: string];

/** Narrow or low windows get a tighter layout. */
export const isNarrow = ({ width }: View): boolean => width < 64;
export const isLow = ({ height }: View): boolean => height < 18;

export const isTooSmall = ({ width, height }: View): boolean => width < 24 || height < 8;

/** The rows left for content between the header and the hints. */
export function bodyHeight(view: View): number {
  const rules = isLow(view) ? 0 : 2;
  const hintLines = isNarrow(view) ? 2 : 1;
  return view.height - 1 - rules - hintLines;
}

/** An empty line, unless the window is too low to spare one. */
export const gap = (view: View): Row[] => (isLow(view) ? [] : [{ spans: [] }]);

/** Each hint goes on the first line that has room for it. One that fits nowhere is left out. */
function hintRows(hints: readonly Hint[], view: View): Row[] {
  const lines: Span[][] = isNarrow(view) ? [[], []] : [[]];
  const glyphs: Readonly<Record<string, string>> = { arrows: view.glyphs.upDown, right: view.glyphs.rightKey };
  for (const [key, action] of hints) {
    const hint = [bold(glyphs[key] ?? key), span(` ${action}`, 'muted')];
    const addedTo = (line: Spans): Spans => (line.length > 0 ? [span('  '), ...hint] : hint);
    const line = lines.find((each) => lengthOf(each) + lengthOf(addedTo(each)) <= view.width);
    line?.push(...addedTo(line));
  }
  return lines.map((spans) => ({ spans }));
}

interface Props {
  readonly header: Row;
  readonly hints: readonly Hint[];
  readonly children: ReactNode;
}

/** What every screen has: a header above, and key hints below. */
export function Frame({ header, hints, children }: Props): ReactNode {
  const view = useView();
  const rule = !isLow(view) && <Line spans={[span(view.glyphs.rule.repeat(Math.max(view.width, 0)), 'muted')]} />;
  if (isTooSmall(view))
    return <Lines rows={['Window too', 'small.', 'q quits'].map((text) => ({ spans: [span(text)] }))} />;
  return (
    <Box flexDirection="column" marginLeft={1} width={view.width}>
      <Line {...header} />
      {rule}
      <Box flexDirection="column" height={bodyHeight(view)} flexShrink={0}>
        {children}
      </Box>
      {rule}
      <Lines rows={hintRows(hints, view)} />
    </Box>
  );
}
