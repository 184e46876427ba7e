import type { ReactNode } from 'react';
import { plural } from '../../../engine/base/words.ts';
import { type Check, repairCommand } from '../../../engine/faults/diagnose.ts';
import { layerOf } from '../../../engine/faults/table.ts';
import type { Draft } from '../../../engine/fix/draft.ts';
import type { State } from '../../../engine/state/state.ts';
import { gap, isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Span, type Spans, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView, type View } from '../../hooks/use-view.ts';
import type { Context, StepProps } from '../progress.ts';
import { checkUpItems, faultCount, type Item } from './step.ts';

const tickBox = (isTicked: boolean): Span => span(isTicked ? '[x] ' : '[ ] ', isTicked ? 'accent' : 'muted');

function cureField(kind: Item['kind'], repair: Check['repair'], state: State): Field {
  const command = repairCommand(repair, state.driver.termios)?.replaceAll('\n', '; ') ?? 'nothing to type';
  if (repair.file) return ['Add this', `${command}  (to ${repair.file})`, 'accent'];
  return [kind === 'manual' || kind === 'advice' ? 'Type this' : 'Same as', command, 'accent'];
}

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
  return [why, ['Found', detail], cureField(item.kind, repair, state)];
}

function tagOf({ kind, check }: Exclude<Item, { kind: 'unchecked' }>, isShort: boolean): Span {
  if (kind === 'done') return span(isShort ? 'mended' : 'already mended', 'good');
  if (kind === 'advice') return span(isShort ? 'advice' : `${layerOf(check.fault)} advice`, 'warning');
  if (kind === 'later') return span(isShort ? 'Type' : 'see Type', 'bad');
  if (kind === 'manual') return span(isShort ? 'by hand' : 'needs a command', 'bad');
  if (check.status === 'broken') return span('broken', 'bad');
  return span(isShort ? 'choice' : 'your choice?', 'warning');
}

function markOf({ kind, check }: Exclude<Item, { kind: 'unchecked' }>, draft: Draft, view: View): Span {
  if (kind === 'open') return tickBox(draft.ticked.includes(check.fault.id));
  if (kind === 'done') return span(` ${view.glyphs.done}  `, 'good');
  return kind === 'advice' ? span(' i  ', 'warning') : span(' !  ', 'bad');
}

function rowOf(item: Item, draft: Draft, view: View): Row {
  if (item.kind !== 'unchecked')
    return { spans: [markOf(item, draft, view), span(item.check.fault.symptom)], right: [tagOf(item, isNarrow(view))] };
  const text = isNarrow(view) ? 'Reset the rest, just in case' : 'Reset what cannot be checked, just in case';
  return { spans: [tickBox(draft.takesPrecautions), span(text)] };
}

function verdictOn(context: Context, view: View): Spans {
  const faults = faultCount(context);
  if (faults === 0) {
    const passed = context.checks.filter(({ status }) => status === 'healthy').length;
    return [bold('No fault seen. ', 'good'), span(`${passed} checks passed.`)];
  }
  const advice = isNarrow(view) ? 'f mends the ticked.' : 'Press f to mend what is ticked, and leave.';
  return [bold(`${plural(faults, 'fault')} found. `, 'bad'), span(advice)];
}

function questionRow(view: View): Row {
  const advice = isNarrow(view) ? ' Type it.' : ' Type what you see, or paste the message.';
  return { spans: [bold('What is wrong? ', 'accent'), span(view.glyphs.caret, 'accent'), span(advice, 'muted')] };
}

function topRows({ progress: { complaint }, context }: StepProps, view: View): Row[] {
  const verdict = { spans: verdictOn(context, view) };
  const remark = { spans: complaint ? [span(complaint, 'warning')] : [] };
  // In a low window the two share one line.
  const rows = isLow(view) ? [complaint ? remark : verdict] : [verdict, remark];
  return faultCount(context) > 0 ? rows : [...rows, questionRow(view), ...gap(view)];
}

export function CheckUpScreen(props: StepProps): ReactNode {
  const view = useView();
  const { cursor, draft } = props.progress;
  const items = checkUpItems(props.context);
  return (
    <Split
      top={topRows(props, view)}
      items={items}
      cursor={cursor}
      row={(item) => rowOf(item, draft, view)}
      detail={detailOf(items[cursor], props.context, isLow(view))}
      detailLines={5}
    />
  );
}
