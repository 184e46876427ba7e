import type { ReactNode } from 'react';
import type { Topic } from '../../teaching/explain/topic.ts';
import type { Screen } from '../display.tsx';
import { useView } from '../hooks/use-view.ts';
import { isStrayText, type Key } from '../key.ts';
import { bodyHeight, Frame, type Hint, isNarrow } from './frame.tsx';
import { bold, Lines, type Row } from './line.tsx';
import { type Field, fieldRows, paragraph } from './pane.tsx';

/** Something to read, shown over a screen. */
export interface Notice {
  readonly title: string;
  readonly fields: readonly Field[];
  /** It stays above the fields while they scroll. */
  readonly pinned?: string;
  readonly scroll?: number;
  /** Its fields are the lines of one text. */
  readonly isListing?: true;
  /** What y agrees to, if this is a question. */
  readonly offer?: string;
}

export const noticeOf = (topic: Topic): Notice => ({
  title: `${topic.name}: ${topic.kind}`,
  fields: topic.parts.map(([label, ...texts]) => [label, texts.filter(Boolean).join(' ').replaceAll('\n', '; ')]),
});

/** The notice after a key: scrolled by the arrows, and closed by any other. */
export function afterKey(notice: Notice, { name }: Key): Notice | undefined {
  const scroll = notice.scroll ?? 0;
  return name === 'up' || name === 'down'
    ? { ...notice, scroll: Math.max(scroll + (name === 'up' ? -1 : 1), 0) }
    : undefined;
}

interface Props {
  readonly notice: Notice;
  /** In place of those for closing it. */
  readonly hints?: readonly Hint[];
}

export function NoticeScreen({
  notice: { title, fields, pinned, scroll = 0, offer, isListing },
  hints: given,
}: Props): ReactNode {
  const view = useView();
  const stacked = ([label, text, tone]: Field): Row[] => [
    ...(label.trim() ? [{ spans: [bold(label, 'muted')] }] : []),
    ...paragraph(text, view.width, tone),
  ];
  const labelWidth = Math.max(...fields.map(([label]) => label.length));
  const top = pinned ? paragraph(pinned, view.width, 'muted').slice(0, bodyHeight(view) - 2) : [];
  const height = bodyHeight(view) - top.length;
  const blocks = fields.map(([label, text, tone]) =>
    fieldRows([[label ? label.padEnd(labelWidth) : '', text, tone]], view.width),
  );
  const gap: Row[] = !isListing && blocks.flat().length + blocks.length <= height ? [{ spans: [] }] : [];
  const rows = isNarrow(view)
    ? fields.flatMap(stacked)
    : blocks.flatMap((block, index) => (fields[index]?.[0] === ' ' ? block : [...gap, ...block]));
  const first = Math.max(Math.min(scroll, rows.length - height), 0);
  const hints: readonly Hint[] =
    given ??
    (offer
      ? [
          ['y', offer],
          ['esc', 'no'],
        ]
      : [['esc', 'close']]);
  return (
    <Frame
      header={{ spans: [bold(title, 'accent')] }}
      hints={rows.length > height ? [...hints, ['arrows', 'scroll']] : hints}
    >
      <Lines rows={[...top, ...rows.slice(first, first + height)]} />
    </Frame>
  );
}

/** A notice that waits for a key which `decide` takes. A letter counts only if it is among the hints. */
export function asking<Result>(
  first: Notice,
  hints: readonly Hint[],
  decide: (key: Key, isInformed: boolean) => Result | undefined,
  takesEveryKey = false,
): Screen<Result> {
  let notice = first;
  return {
    takesEveryKey,
    commandLetters: takesEveryKey ? undefined : hints.flatMap(([key]) => (key.length === 1 ? key : [])).join(''),
    view: (): ReactNode => <NoticeScreen notice={notice} hints={hints} />,
    press(key, isInformed): Result | undefined {
      notice = afterKey(notice, key) ?? notice;
      return isStrayText(key) ? undefined : decide(key, isInformed);
    },
  };
}
