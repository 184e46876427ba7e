import type { ReactNode } from 'react';
import { repairCommand } from '../../../engine/faults/diagnose.ts';
import { layerOf } from '../../../engine/faults/table.ts';
import { plural } from '../../../report/words.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Span, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import type { Context, StepProps } from '../progress.ts';
import { checkUpItems, faultCount, type Item } from './step.ts';

const tickBox = (isTicked: boolean): Span => span(isTicked ? '[x] ' : '[ ] ', isTicked ? 'accent' : 'muted');

function detailOf(item: Item | undefined, { state }: Context, isShort: boolean): Field[] {
  if (!item) return [];
  if (item.kind === 'unchecked') {
    return [
      ['', 'Nothing suggests that these are wrong; this terminal just does not say. Resetting them does no harm.'],
    ];
  }
  const { fault, detail, repair } = item.check;
  const why: Field = [
    'Why',
    item.kind === 'done' ? `${fault.cause} It was mended first, to make this screen usable.` : fault.cause,
  ];
  // In a narrow window the list has no room for the whole symptom.
  if (isShort) return [['', `${fault.symptom}${item.kind === 'done' ? ' (already mended)' : ''}: ${detail}.`, 'muted']];
  return [
    why,
    ['Found', detail],
    [
      repair.file ? 'Add this' : item.kind === 'manual' || item.kind === 'advice' ? 'Type this' : 'Same as',
      (repairCommand(repair, state.termios)?.replaceAll('\n', '; ') ?? 'nothing to type') +
        (repair.file ? `  (to ${repair.file})` : ''),
      'accent',
    ],
  ];
}

export function CheckUpScreen({ progress: { cursor, draft, complaint }, context }: StepProps): ReactNode {
  const view = useView();
  const items = checkUpItems(context);
  const faults = faultCount(context);
  const passed = context.checks.filter(({ status }) => status === 'healthy').length - context.alreadyMended.length;
  const tag = (word: string, short: string, tone: Span['tone']): Span[] => [span(isNarrow(view) ? short : word, tone)];

  const row = (item: Item): Row => {
    if (item.kind === 'unchecked') {
      return {
        spans: [
          tickBox(draft.takesPrecautions),
          span(isNarrow(view) ? 'Reset the rest, just in case' : 'Reset what cannot be checked, just in case'),
        ],
      };
    }
    const { fault, status } = item.check;
    const symptom = span(fault.symptom);
    if (item.kind === 'done')
      return {
        spans: [span(` ${view.glyphs.done}  `, 'good'), symptom],
        right: tag('already mended', 'mended', 'good'),
      };
    if (item.kind === 'advice')
      return { spans: [span(' i  ', 'warning'), symptom], right: tag(`${layerOf(fault)} advice`, 'advice', 'warning') };
    if (item.kind !== 'open') {
      const right = item.kind === 'later' ? tag('see Type', 'Type', 'bad') : tag('needs a command', 'by hand', 'bad');
      return { spans: [span(' !  ', 'bad'), symptom], right };
    }
    return {
      spans: [tickBox(draft.ticked.includes(fault.id)), symptom],
      right: status === 'broken' ? tag('broken', 'broken', 'bad') : tag('your choice?', 'choice', 'warning'),
    };
  };

  const verdict =
    faults > 0
      ? [
          bold(`${plural(faults, 'fault')} found. `, 'bad'),
          span(isNarrow(view) ? 'f mends the ticked.' : 'Press f to mend what is ticked, and leave.'),
        ]
      : [bold('No fault seen. ', 'good'), span(`${passed} checks passed.`)];
  const remark = complaint ? [span(complaint, 'warning')] : [];
  const question: Row[] = [
    {
      spans: [
        bold('What is wrong? ', 'accent'),
        span(view.glyphs.caret, 'accent'),
        span(isNarrow(view) ? ' Type it.' : ' Type what you see, or paste the message.', 'muted'),
      ],
    },
    ...(isLow(view) ? [] : [{ spans: [] }]),
  ];
  const top = [
    ...(isLow(view) ? [{ spans: complaint ? remark : verdict }] : [{ spans: verdict }, { spans: remark }]),
    ...(faults === 0 ? question : []),
  ];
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
