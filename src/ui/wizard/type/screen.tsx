import type { ReactNode } from 'react';
import { visible } from '../../../engine/base/notation.ts';
import { refusalReasons } from '../../../engine/faults/environment.ts';
import { refusalOf } from '../../../engine/terminfo/resolve.ts';
import { describeType } from '../../../teaching/explain/types.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Span, type Spans, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import { graphemes, legible, padded } from '../../text.ts';
import type { Candidate, Context, StepProps } from '../progress.ts';
import { matchedPlaces } from '../type-index.ts';
import { canLearn, contradiction, typeItems } from './step.ts';

/** The heading, which is about the type under the cursor. */
function question({ progress, context }: StepProps, current: Candidate | undefined): Spans {
  if (progress.complaint) return [bold(progress.complaint, 'bad')];
  if (!current) return [bold('Which type of terminal is this?')];
  const origin = current.origin ? `  from ${current.origin}` : '';
  const remark = contradiction(current.type, context) ? bold('  not this terminal', 'bad') : span(origin, 'muted');
  return [bold('Terminal type? '), bold(visible(current.type), 'accent'), remark];
}

/** What is wrong with the proposed type, which is why it is not the first. */
function objection(context: Context): string | undefined {
  const { type, refusal } = context.proposal;
  return type && refusal ? `${visible(type)} ${refusalReasons[refusal]}.` : contradiction(type, context);
}

function originFields({ type, origin }: Candidate, context: Context): Field[] {
  const warning = contradiction(type, context);
  if (warning) return [['', warning, 'bad']];
  return origin ? [['From', origin]] : [];
}

/** A text with the letters that the query matched marked. */
function marked(text: string, query: string, tone?: Span['tone']): Span[] {
  const places = matchedPlaces(query, text);
  let place = 0;
  return graphemes(text).map((letter): Span => {
    const isMatched = places.includes(place);
    place += letter.length;
    return isMatched ? { text: letter, tone: 'accent', underline: true } : span(letter, tone);
  });
}

export function TypeScreen({ progress, context }: StepProps): ReactNode {
  const view = useView();
  const { query, cursor } = progress;
  const { index } = context;
  const items = typeItems(progress, context);
  const current = items[cursor];

  const row = ({ type }: Candidate): Row => {
    const description = index.entryOf(type)?.description;
    const isUsable = description && !refusalOf(description);
    const name = legible(type, view.isUnicode);
    const longName = isNarrow(view) ? '' : legible(description?.names.at(-1) ?? '', view.isUnicode);
    return {
      spans: [
        ...marked(name, query),
        span(`${padded(name, isNarrow(view) ? 0 : 22).slice(name.length)} `),
        ...marked(longName, matchedPlaces(query, name).length > 0 ? '' : query, 'muted'),
      ],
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
  const problem = objection(context);
  const heading: Row = { spans: question({ progress, context }, current) };
  const said: Row[] = problem && !query ? [{ spans: [span(problem, 'bad')] }] : [];
  const top = isLow(view) ? [...said, heading, search] : [...said, heading, ...offer, { spans: [] }, search];
  return (
    <Split
      top={top}
      items={items}
      cursor={cursor}
      row={row}
      detail={
        current ? [...originFields(current, context), ...describeType(current.type, index.entryOf(current.type))] : []
      }
      detailLines={7}
    />
  );
}
