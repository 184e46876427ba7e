import { visible } from '../../../engine/base/notation.ts';
import { plural } from '../../../engine/base/words.ts';
import {
  type Draft,
  draftStrings,
  keyWarning,
  planDraft,
  type Subject,
  sendsStrings,
} from '../../../engine/fix/draft.ts';
import { type Change, plannedChanges } from '../../../engine/tty/changes.ts';
import { keyNames } from '../../../engine/tty/termios.ts';
import { flagMeanings } from '../../../teaching/explain/flags.ts';
import { annotate } from '../../../teaching/explain/sequences.ts';
import { keyMeanings } from '../../../teaching/explain/settings.ts';
import { describePlan, type StepText } from '../../../teaching/explain/steps.ts';
import { explainWord } from '../../../teaching/explain/topics.ts';
import type { Hint } from '../../components/frame.tsx';
import { type Notice, noticeOf } from '../../components/notice.tsx';
import { type Context, type Progress, type Reaction, type Step, withDraft } from '../progress.ts';
import { contradiction } from '../type/step.ts';

export type ReviewItem =
  | ({ readonly kind: 'change'; readonly meaning: string } & Change)
  | ({ readonly kind: 'step'; readonly isPrecaution?: boolean } & StepText);

/** The room for the bytes in a row. */
export const actionWidth = 24;
const mostParts = 12;

function changeItem(change: Change): ReviewItem {
  const meaning = flagMeanings.get(change.setting) ?? keyMeanings.get(change.setting);
  return { kind: 'change', ...change, meaning: meaning?.brief ?? 'The size of the window' };
}

/** A description's string does several things, and each gets a row. So does each part of a long repair. */
function stepItems({ step, ...text }: ReturnType<typeof describePlan>[number]): ReviewItem[] {
  if (step.kind === 'set-modes' || step.kind === 'set-size') return [];
  const whole = { kind: 'step', isPrecaution: step.isPrecaution, ...text } as const;
  if (step.kind !== 'send' || (!step.capability && text.action.length <= actionWidth)) return [whole];
  const parts = annotate(step.bytes.slice(0, 4096));
  if (parts.length < 2 || parts.length > mostParts) return [whole];
  return parts.map(({ bytes, meaning }) => ({ ...whole, action: visible(bytes), meaning }));
}

/** The plan itself, as rows: the settings that change, then all else that is done. */
export function reviewItems(subject: Subject, draft: Draft): ReviewItem[] {
  const { driver } = subject.state;
  const plan = planDraft(subject, draft);
  const changes = plannedChanges(driver, plan);
  return [...changes.map(changeItem), ...describePlan(driver, plan).flatMap(stepItems)];
}

/** The rows to show. The precautions are folded into one row, until the user asks for them. */
export function shownItems(items: readonly ReviewItem[], listsPrecautions = false): readonly ReviewItem[] {
  const rest = items.filter((item) => item.kind === 'change' || !item.isPrecaution);
  const count = items.length - rest.length;
  if (listsPrecautions || count < 2) return items;
  const meaning = 'for what cannot be checked';
  return [
    ...rest,
    { kind: 'step', isPrecaution: true, subject: undefined, action: plural(count, 'precaution'), meaning },
  ];
}

const rowsOf = ({ draft, listsPrecautions }: Progress, context: Context): readonly ReviewItem[] =>
  shownItems(reviewItems(context, draft), listsPrecautions);

/** What Enter will do, in a few words. */
export function reviewSummary(items: readonly ReviewItem[]): string {
  const changes = items.filter(({ kind }) => kind === 'change').length;
  const codes = items.length - changes;
  const isOnlyInCase = items.every((item) => item.kind === 'change' || item.isPrecaution);
  const sent = `sends ${plural(codes, 'code')}${isOnlyInCase ? ', just in case' : ''}`;
  if (changes === 0) return codes === 0 ? 'Nothing needs changing.' : `Enter only ${sent}.`;
  return `Enter changes ${plural(changes, 'setting')}${codes > 0 ? ` and ${sent}` : ''}.`;
}

/** The warning on a type that does not fit, and the first one on a special key. */
export function warningsOnChoices(context: Context, draft: Draft): string[] {
  const onType = draft.type && contradiction(draft.type.name, context);
  const warnings = onType ? [onType] : [];
  for (const name of keyNames(context.state.driver.termios)) {
    const onKey = keyWarning(context, draft, name);
    if (onKey) return [...warnings, `Warning: ${name}: ${onKey}.`];
  }
  return warnings;
}

export const review: Step = {
  title: 'Review',
  commandLetters: () => 'psql',
  rowCount: (progress, context) => rowsOf(progress, context).length,

  press(progress, { name }, context): Reaction | undefined {
    if (name === 'p') return { changed: { listsPrecautions: !progress.listsPrecautions } };
    return name === 's' ? withDraft(progress, { sendsStrings: !sendsStrings(context, progress.draft) }) : undefined;
  },

  hints({ draft, listsPrecautions }, context): Hint[] {
    const hints: Hint[] = [
      ['enter', 'apply'],
      ['esc', 'back'],
    ];
    const verb = sendsStrings(context, draft) ? 'skip' : 'send';
    const strings = context.request.isReset ? 'reset strings' : 'init strings';
    if (draftStrings(context, draft).length > 0) hints.push(['s', `${verb} ${strings}`]);
    const items = reviewItems(context, draft);
    const canFold = shownItems(items).length < items.length;
    if (canFold) hints.push(['p', listsPrecautions ? 'fold' : 'unfold']);
    return [...hints, ['q', 'quit'], ['?', 'explain'], ['arrows', 'move'], ['l', 'lessons']];
  },

  explain(progress, context): Notice | undefined {
    const item = rowsOf(progress, context)[progress.cursor];
    if (!item) return undefined;
    if (item.kind === 'step' && item.isPrecaution && !item.subject) {
      const all = reviewItems(context, progress.draft).filter((each) => each.kind === 'step' && each.isPrecaution);
      return { title: 'The precautions tell the terminal to:', fields: all.map(({ meaning }) => ['', meaning]) };
    }
    const [topic] = explainWord(item.kind === 'change' ? item.setting : (item.subject ?? ''));
    const { title = 'A step', fields = [] } = topic ? noticeOf(topic) : {};
    return {
      title,
      fields: item.kind === 'change' ? fields : [['Here', `${item.action} - ${item.meaning}`], ...fields],
    };
  },
};
