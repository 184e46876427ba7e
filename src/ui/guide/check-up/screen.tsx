import type { ReactNode } from 'react';
import { repairCommand } from '../../../engine/faults/diagnose.ts';
import { plural } from '../../../report/change-rows.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Span, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import type { Context, StepProps } from '../wizard.ts';
import { checkUpItems, type Item } from './step.ts';

const tickBox = (isTicked: boolean): Span => span(isTicked ? '[x] ' : '[ ] ', isTicked ? 'accent' : 'muted');

function detailOf(item: Item | undefined, { state }: Context, isShort: boolean): Field[] {
  if (!item) return [];
  if (item.kind === 'unchecked') {
    return [
      [
        'Why',
        `Not known, because ${state.whyUnreported}. Those that drawing depends on have been reset already. Press ? for the list.`,
      ],
    ];
  }
  const { fault, detail, repair } = item.check;
  const why: Field = [
    'Why',
    item.kind === 'done' ? `${fault.cause} It had to be mended to draw this screen.` : fault.cause,
  ];
  // In a narrow window the list has no room for the whole symptom.
  if (isShort)
    return [['', `${fault.symptom}${item.kind === 'done' ? '. Mended to draw this' : ''}: ${detail}.`, 'muted']];
  return [why, ['Found', detail], ['Same as', repairCommand(repair, state.modes) ?? 'nothing to type', 'accent']];
}

export function CheckUpScreen({ wizard: { cursor, draft }, context }: StepProps): ReactNode {
  const view = useView();
  const items = checkUpItems(context);
  const faults = context.checks.filter(({ status }) => status === 'broken').length + context.alreadyMended.length;
  const passed = context.checks.filter(({ status }) => status === 'healthy').length - context.alreadyMended.length;
  const tag = (word: string, short: string, tone: Span['tone']): Span[] => [span(isNarrow(view) ? short : word, tone)];

  const row = (item: Item): Row => {
    if (item.kind === 'unchecked') {
      return {
        spans: [
          tickBox(draft.takesPrecautions),
          span(`${plural(item.checks.length, 'setting')} could not be checked; reset where harmless`),
        ],
        right: tag('unchecked', '?', 'muted'),
      };
    }
    const { fault, status } = item.check;
    const symptom = span(fault.symptom);
    if (item.kind === 'done')
      return {
        spans: [span(` ${view.glyphs.done}  `, 'good'), symptom],
        right: tag('mended to draw', 'mended', 'good'),
      };
    if (item.kind === 'later')
      return { spans: [span(' !  ', 'bad'), symptom], right: tag('see next step', 'next', 'bad') };
    return {
      spans: [tickBox(draft.ticked.includes(fault.id)), symptom],
      right: status === 'broken' ? tag('broken', 'broken', 'bad') : tag('your choice?', 'choice', 'warning'),
    };
  };

  const verdict =
    faults > 0
      ? [
          bold(`${plural(faults, 'fault')} found. `, 'bad'),
          span(isNarrow(view) ? 'Ticked: to mend.' : 'What is ticked will be mended.'),
        ]
      : [bold('No fault found. ', 'good'), span(`${passed} checks passed.`)];
  const top = isLow(view) ? [{ spans: verdict }] : [{ spans: verdict }, { spans: [] }];
  return (
    <Split
      top={top}
      items={items}
      cursor={cursor}
      row={row}
      detail={detailOf(items[cursor], context, isLow(view))}
      detailLines={5}
    />
  );
}
