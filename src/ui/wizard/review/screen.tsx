import type { ReactNode } from 'react';
import { mayErase } from '../../../engine/fix/draft.ts';
import { profileCommand } from '../../../engine/fix/profile.ts';
import { bodyHeight, gap, isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, span } from '../../components/line.tsx';
import { type Field, paragraph } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView, type View } from '../../hooks/use-view.ts';
import { fit, wrapped } from '../../text.ts';
import type { StepProps } from '../progress.ts';
import { actionWidth, type ReviewItem, reviewItems, reviewSummary, shownItems, warningsOnChoices } from './step.ts';

/** The room for a setting's old and new values. */
const changeWidth = 16;

function rowOf(item: ReviewItem, view: View): Row {
  const { arrow, ellipsis } = view.glyphs;
  const meaning = span(item.meaning, 'muted');
  if (item.kind === 'step') {
    const action = fit(item.action, isNarrow(view) ? 14 : actionWidth, ellipsis);
    return { spans: [span('send ', 'muted'), span(`${action} `), meaning] };
  }

  const before = `${item.before} ${arrow} `;
  const after = `${item.after} `.padEnd(changeWidth - before.length);
  const spans = [span('set  ', 'muted'), span(item.setting.padEnd(9)), span(before), bold(after, 'accent')];
  return { spans: isNarrow(view) ? spans : [...spans, meaning] };
}

function topRows(items: readonly ReviewItem[], { progress, context }: StepProps, view: View): Row[] {
  const { draft, complaint } = progress;
  const rows: Row[] = wrapped(reviewSummary(items), view.width).map((line) => ({ spans: [bold(line)] }));
  if (complaint) rows.push(...paragraph(complaint, view.width, 'warning'));
  const erasing = 'This may erase the screen; press s to skip the strings that do.';
  if (mayErase(context, draft)) rows.push(...paragraph(erasing, view.width, 'bad'));
  for (const warning of warningsOnChoices(context, draft)) rows.push(...paragraph(warning, view.width, 'bad'));
  return [...rows, ...gap(view)].slice(0, bodyHeight(view) - 1);
}

function profileFields(command: string, view: View): Field[] {
  if (!command) return [];
  // A command that is cut off or wrapped would be pasted wrong. The summary prints it whole.
  const fits = command.length <= view.width - 4 && !isLow(view);
  if (!fits) return [['', 'A line for your profile is printed at the end.', 'muted']];
  return [
    ['', 'To keep your choice, put this in your profile:', 'muted'],
    ['', command, 'accent'],
  ];
}

export function ReviewScreen(props: StepProps): ReactNode {
  const view = useView();
  const { progress, context } = props;
  const items = reviewItems(context, progress.draft);
  return (
    <Split
      top={topRows(items, props, view)}
      items={shownItems(items, progress.listsPrecautions)}
      cursor={progress.cursor}
      row={(item) => rowOf(item, view)}
      detail={profileFields(profileCommand(context, progress.draft, context.env), view)}
      detailLines={2}
    />
  );
}
