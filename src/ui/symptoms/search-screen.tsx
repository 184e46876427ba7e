import type { ReactNode } from 'react';
import { type Bytes, toText } from '../../engine/base/bytes.ts';
import type { State } from '../../engine/state/state.ts';
import type * as Symptoms from '../../teaching/symptoms/index.ts';
import type { Symptom } from '../../teaching/symptoms/symptom.ts';
import { Frame, isLow } from '../components/frame.tsx';
import { bold, type Row, span } from '../components/line.tsx';
import { noticeOf } from '../components/notice.tsx';
import { Split } from '../components/split.tsx';
import type { Screen } from '../display.tsx';
import { useView } from '../hooks/use-view.ts';
import { edited, type Key, moveCursor } from '../key.ts';
import { graphemes, legible } from '../text.ts';

export type Catalogue = typeof Symptoms;

const longestQuery = 400;
const mostShown = 8;

function matching(query: Bytes, { symptoms, searchSymptoms }: Catalogue): readonly Symptom[] {
  if (query.trim().length < 2) return symptoms;
  const matches = searchSymptoms(toText(query), true);
  const near = matches.filter(({ fit }) => fit !== 'far');
  // While only a word or two are there, nothing fits well yet.
  return (near.length > 0 ? matches.slice(0, near.length + 2) : matches)
    .slice(0, mostShown)
    .map(({ symptom }) => symptom);
}

interface Props {
  readonly query: Bytes;
  readonly items: readonly Symptom[];
  readonly cursor: number;
  readonly state: State;
  readonly catalogue: Catalogue;
}

function View({ query, items, cursor, state, catalogue }: Props): ReactNode {
  const { checksOf, faultsOf, symptomTopic, titleOf } = catalogue;
  const view = useView();
  const current = items[cursor];
  const end = graphemes(legible(query, view.isUnicode))
    .slice(3 - view.width)
    .join('');
  const input: Row = { spans: [span('> ', 'muted'), bold(end), span(view.glyphs.caret, 'accent')] };
  const remark = items.length > 0 ? 'Say what you see, or paste the message.' : 'Nothing matches yet. Try other words.';
  const remarkRow: Row = { spans: [span(remark, items.length > 0 ? 'muted' : 'warning')] };
  const row = (symptom: Symptom): Row => ({
    spans: [span(titleOf(symptom))],
    right: checksOf(faultsOf(symptom), state).some(({ status }) => status === 'broken') ? [span('found', 'bad')] : [],
  });
  const fields = current ? noticeOf(symptomTopic(current)).fields : [];
  return (
    <Frame
      header={{ spans: [bold('What is wrong?', 'accent')] }}
      hints={[
        ['enter', 'check it'],
        ['esc', query ? 'clear' : 'back'],
        ['arrows', 'move'],
      ]}
    >
      <Split
        top={isLow(view) ? [input, ...(current ? [] : [remarkRow])] : [remarkRow, input, { spans: [] }]}
        items={items}
        cursor={cursor}
        row={row}
        detail={isLow(view) ? fields.slice(0, 1).map(([, text]) => ['', text, 'muted']) : fields}
        detailLines={6}
      />
    </Frame>
  );
}

/** Searches the catalogue as the user types. */
export class SymptomSearch implements Screen<Symptom | 'back'> {
  readonly patience = 50;
  readonly takesEveryKey = false;
  private readonly state: State;
  private readonly catalogue: Catalogue;
  private query: Bytes;
  private cursor = 0;
  /** Keys that come in a rush are searched for once. */
  private found: readonly Symptom[] | undefined;

  constructor(query: Bytes, state: State, catalogue: Catalogue) {
    this.catalogue = catalogue;
    this.query = query;
    this.state = state;
  }

  private get items(): readonly Symptom[] {
    this.found ??= matching(this.query, this.catalogue);
    return this.found;
  }

  view(): ReactNode {
    return (
      <View query={this.query} items={this.items} cursor={this.cursor} state={this.state} catalogue={this.catalogue} />
    );
  }

  tick(): boolean {
    return false;
  }

  press(key: Key): Symptom | 'back' | undefined {
    if (key.name === 'enter') return this.items[this.cursor];
    const query = edited(this.query, key)?.slice(0, longestQuery);
    if (query !== undefined) [this.query, this.cursor, this.found] = [query, 0, undefined];
    else if (key.name === 'escape') return 'back';
    else this.cursor = moveCursor(this.cursor, key, this.items.length) ?? this.cursor;
    return undefined;
  }
}
