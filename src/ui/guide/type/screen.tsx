import type { ReactNode } from 'react';
import { visible } from '../../../engine/base/notation.ts';
import { refusalReasons } from '../../../engine/faults/environment.ts';
import { describeType } from '../../../engine/features/explain/types.ts';
import { refusalOf } from '../../../engine/terminfo/resolve.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Spans, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import { legible, padded } from '../../text.ts';
import type { Candidate, StepProps } from '../wizard.ts';
import { canLearn, typeItems } from './step.ts';

function question({ wizard, context: { proposal } }: StepProps): Spans {
  if (wizard.complaint) return [bold(wizard.complaint, 'bad')];
  const { refusal } = proposal;
  if (!proposal.type) return [bold('Which type of terminal is this?')];
  if (refusal) return [bold(visible(proposal.type), 'bad'), span(` ${refusalReasons[refusal]}.`)];
  return [bold('Terminal type? '), bold(visible(proposal.type), 'accent'), span(`  from ${proposal.origin}`, 'muted')];
}

export function TypeScreen({ wizard, context }: StepProps): ReactNode {
  const view = useView();
  const { query, cursor } = wizard;
  const { index } = context;
  const items = typeItems(wizard, context);
  const current = items[cursor];

  const row = ({ type }: Candidate): Row => {
    const description = index.entryOf(type)?.description;
    const isUsable = description && !refusalOf(description);
    const longName = isNarrow(view) ? '' : legible(description?.names.at(-1) ?? '', view.isUnicode);
    return {
      spans: [span(`${padded(legible(type, view.isUnicode), isNarrow(view) ? 0 : 22)} `), span(longName, 'muted')],
      right: isUsable ? [] : [span('unusable', 'bad')],
    };
  };

  const count = `${index.size}${index.isComplete ? '' : '+'}`;
  const search: Row = {
    spans: [span('Search ', 'muted'), bold(legible(query, view.isUnicode)), span(view.glyphs.caret, 'accent')],
    right: [
      span(
        query ? `${items.length === 0 ? 'none' : `best ${items.length}`} of ${count}` : `${count} installed`,
        'muted',
      ),
    ],
  };
  const offer: Row[] = canLearn(context)
    ? [{ spans: [span('Tab asks the terminal for its own description (tset --learn-terminfo).', 'muted')] }]
    : [];
  const top = isLow(view)
    ? [{ spans: question({ wizard, context }) }, search]
    : [{ spans: question({ wizard, context }) }, ...offer, { spans: [] }, search];
  const origin: Field[] = current?.origin ? [['From', current.origin]] : [];
  return (
    <Split
      top={top}
      items={items}
      cursor={cursor}
      row={row}
      detail={current ? [...origin, ...describeType(current.type, index.entryOf(current.type))] : []}
      detailLines={7}
    />
  );
}
