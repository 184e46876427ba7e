import type { ReactNode } from 'react';
import { profileCommand } from '../../../engine/fix/profile.ts';
import { bodyHeight, isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, span } from '../../components/line.tsx';
import { type Field, paragraph } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import { fit, wrapped } from '../../text.ts';
import type { StepProps } from '../progress.ts';
import { actionWidth, type ReviewItem, reviewItems, reviewSummary, reviewWarnings, shownItems } from './step.ts';

export function ReviewScreen({
  progress: { cursor, draft, complaint, listsPrecautions },
  context,
}: StepProps): ReactNode {
  const view = useView();
  const { arrow, ellipsis } = view.glyphs;
  const items = reviewItems(context, draft);

  const row = (item: ReviewItem): Row => {
    const meaning = span(item.meaning, 'muted');
    if (item.kind === 'step')
      return {
        spans: [
          span('send ', 'muted'),
          span(`${fit(item.action, isNarrow(view) ? 14 : actionWidth, ellipsis)} `),
          meaning,
        ],
      };
    const after = `${item.after} `.padEnd(Math.max(14 - item.before.length - arrow.length, 0));
    return {
      spans: [
        span('set  ', 'muted'),
        span(item.setting.padEnd(9)),
        span(`${item.before} ${arrow} `),
        bold(after, 'accent'),
        ...(isNarrow(view) ? [] : [meaning]),
      ],
    };
  };

  const warnings = reviewWarnings(context, draft).flatMap((warning) => paragraph(warning, view.width, 'bad'));
  const top: Row[] = [
    ...wrapped(reviewSummary(items), view.width).map((line) => ({ spans: [bold(line)] })),
    ...(complaint ? paragraph(complaint, view.width, 'warning') : []),
    ...warnings,
    ...(isLow(view) ? [] : [{ spans: [] }]),
  ].slice(0, bodyHeight(view) - 1);
  const command = profileCommand(context, draft, context.env);
  // A command that is cut or broken up would be pasted wrong. The summary prints it whole.
  const fits = command.length <= view.width - 4 && !isLow(view);
  const profile: Field[] = fits
    ? [
        ['', 'To keep your choice, put this in your profile:', 'muted'],
        ['', command, 'accent'],
      ]
    : [['', 'A line for your profile is printed at the end.', 'muted']];
  return (
    <Split
      top={top}
      items={shownItems(items, listsPrecautions)}
      cursor={cursor}
      row={row}
      detail={command ? profile : []}
      detailLines={command ? 2 : 0}
    />
  );
}
