import type { ReactNode } from 'react';
import { useView } from '../hooks/use-view.ts';
import { bodyHeight, isLow } from './frame.tsx';
import { Lines, type Row } from './line.tsx';
import { List } from './list.tsx';
import { type Field, fieldRows, Pane } from './pane.tsx';

interface Props<Item> {
  readonly top: readonly Row[];
  readonly items: readonly Item[];
  readonly cursor: number;
  row(item: Item): Row;
  readonly detail: readonly Field[];
  /** The lines of detail, where there is room. */
  readonly detailLines: number;
}

const listHeights = { least: 9, most: 16 };

/** The layout of a step: a few lines, a list, and a pane about the item under the cursor. */
export function Split<Item>({ top, items, cursor, row, detail, detailLines }: Props<Item>): ReactNode {
  const view = useView();
  const room = bodyHeight(view) - top.length;
  const paneHeight =
    detail.length === 0
      ? 0
      : Math.max(isLow(view) ? Math.min(detailLines, 3, room - 3) : Math.min(detailLines + 2, room - 5), 0);
  // In a high window the pane stays near the cursor. It moves as little as it can while a list is being searched.
  const listHeight =
    paneHeight > 0
      ? Math.min(room - paneHeight, Math.max(Math.min(items.length, listHeights.most), listHeights.least))
      : room;
  return (
    <>
      <Lines rows={top} />
      <List items={items} cursor={cursor} height={listHeight} row={row} />
      {paneHeight > 0 && <Pane height={paneHeight} rows={(width) => fieldRows(detail, width)} />}
    </>
  );
}
