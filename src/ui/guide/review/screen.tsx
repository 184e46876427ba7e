import type { ReactNode } from 'react';
import { visible } from '../../../engine/base/notation.ts';
import { draftModes, keyWarning, profileCommand } from '../../../engine/features/guided.ts';
import { keyNames } from '../../../engine/tty/modes.ts';
import { plural } from '../../../report/change-rows.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import { fit } from '../../text.ts';
import type { StepProps } from '../wizard.ts';
import { actionWidth, type ReviewItem, reviewItems } from './step.ts';

export function ReviewScreen({ wizard: { cursor, draft }, context }: StepProps): ReactNode {
  const view = useView();
  const { arrow, ellipsis } = view.glyphs;
  const items = reviewItems(context, draft);
  const changes = items.filter(({ kind }) => kind === 'change').length;

  const row = (item: ReviewItem): Row => {
    const meaning = span(item.meaning, 'muted');
    if (item.kind === 'step')
      return {
        spans: [
          span('send ', 'muted'),
          span(`${fit(item.action, isNarrow(view) ? 10 : actionWidth, ellipsis)} `),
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

  const modes = draftModes(context, draft);
  const warning = keyNames(modes).flatMap((name) => keyWarning(modes, name)?.replace(/^/, `${name}: `) ?? [])[0];
  const counts = `${plural(changes, 'change')}, ${items.length - changes} to send`;
  const top: Row[] = [
    {
      spans: [
        bold(items.length > 0 ? (isNarrow(view) ? 'Apply ' : 'Enter applies this: ') : 'Nothing needs changing. '),
        span(items.length > 0 ? counts : ''),
      ],
      right: draft.type && !isNarrow(view) ? [span(`for ${visible(draft.type.name)}`, 'muted')] : [],
    },
    ...(warning ? [{ spans: [bold(`Warning: ${warning}`, 'bad')] }] : isLow(view) ? [] : [{ spans: [] }]),
  ];
  const label = 'For every login, put this in your profile:';
  const command: Field = ['', profileCommand(context, draft), 'accent'];
  const detail: Field[] = isLow(view) ? [['Profile', command[1], 'accent']] : [['', label, 'muted'], command];
  return (
    <Split
      top={top}
      items={items}
      cursor={cursor}
      row={row}
      detail={detail}
      detailLines={isLow(view) || command[1].length < view.width - 4 ? 2 : 3}
    />
  );
}
