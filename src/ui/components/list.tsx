import { Box } from 'ink';
import type { ReactNode } from 'react';
import { useView } from '../hooks/use-view.ts';
import { bold, Lines, type Row, span } from './line.tsx';

interface Props<Item> {
  readonly items: readonly Item[];
  readonly cursor: number;
  readonly height: number;
  readonly width?: number;
  /** Called only for the items in view. */
  row(item: Item): Row;
}

/** A list that scrolls to keep the cursor in view, and says how much more there is. */
export function List<Item>({ items, cursor, height, width, row }: Props<Item>): ReactNode {
  const { glyphs } = useView();
  const hasFooter = items.length > height && height > 3;
  const shown = Math.max(hasFooter ? height - 1 : height, 1);
  const first = Math.max(Math.min(cursor - Math.floor(shown / 2), items.length - shown), 0);
  const rows = items.slice(first, first + shown).map((item, index): Row => {
    const { spans, right } = row(item);
    if (first + index !== cursor) return { spans: [span('  '), ...spans], right };
    return { spans: [bold(`${glyphs.pointer} `, 'accent'), ...spans.map((part) => ({ ...part, bold: true }))], right };
  });
  const below = items.length - first - shown;
  const hidden = [first > 0 && `${first} above`, below > 0 && `${below} below`].filter(Boolean).join(', ');
  return (
    <Box flexDirection="column" height={height} width={width} flexShrink={0}>
      <Lines rows={hasFooter ? [...rows, { spans: [span(`  ${hidden}`, 'muted')] }] : rows} width={width} />
    </Box>
  );
}
