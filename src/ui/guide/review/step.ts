import { visible } from '../../../engine/base/notation.ts';
import { flagMeanings } from '../../../engine/features/explain/flags.ts';
import { annotate } from '../../../engine/features/explain/sequences.ts';
import { keyMeanings } from '../../../engine/features/explain/settings.ts';
import { describePlan, type StepText } from '../../../engine/features/explain/steps.ts';
import { explainWord } from '../../../engine/features/explain/topics.ts';
import { type Draft, draftStrings, planDraft, type Subject } from '../../../engine/features/guided.ts';
import { type Change, changesBetween } from '../../../engine/tty/changes.ts';
import { outcome } from '../../../engine/tty/steps.ts';
import type { Hint } from '../../components/frame.tsx';
import { type Notice, noticeOf } from '../../components/notice.tsx';
import { commonHints, type Reaction, type Step, withDraft } from '../wizard.ts';

export type ReviewItem =
  ({ readonly kind: 'change'; readonly meaning: string } & Change) | ({ readonly kind: 'step' } & StepText);

/** The room for the bytes in a row. */
export const actionWidth = 24;
const mostParts = 12;

/** The plan itself, as rows: the settings that change, then all else that is done. */
export function reviewItems(subject: Subject, draft: Draft): ReviewItem[] {
  const { state } = subject;
  const plan = planDraft(subject, draft);
  const changes = changesBetween(state, outcome(state, plan)).map((change): ReviewItem => {
    const meaning =
      (flagMeanings.get(change.setting) ?? keyMeanings.get(change.setting))?.brief ?? 'The size of the window';
    return { kind: 'change', ...change, meaning };
  });
  const steps = describePlan(state, plan).flatMap(({ step, ...text }): ReviewItem[] => {
    if (step.kind === 'set-modes' || step.kind === 'set-size') return [];
    // A description's string does several things, and each gets a row. So does each part of a long repair.
    const isSplit = step.kind === 'send' && (step.capability || text.action.length > actionWidth);
    const parts = isSplit ? annotate(step.bytes.slice(0, 4096)) : [];
    if (parts.length < 2 || parts.length > mostParts) return [{ kind: 'step', ...text }];
    return parts.map(({ bytes, meaning }) => ({
      kind: 'step',
      subject: text.subject,
      action: visible(bytes),
      meaning,
    }));
  });
  return [...changes, ...steps];
}

export const review: Step = {
  title: 'Review',
  rowCount: ({ draft }, context) => reviewItems(context, draft).length,

  press: (wizard, { name }): Reaction | undefined =>
    name === 's' ? withDraft(wizard, { sendsStrings: !wizard.draft.sendsStrings }) : undefined,

  hints({ draft }, context): Hint[] {
    const strings: Hint = [
      's',
      `${draft.sendsStrings ? 'skip' : 'send'} ${context.request.isReset ? 'reset' : 'init'} strings`,
    ];
    return [
      ['enter', 'apply'],
      ['esc', 'back'],
      ...(draftStrings(context, draft).length > 0 ? [strings] : []),
      ...commonHints,
    ];
  },

  explain({ draft, cursor }, context): Notice | undefined {
    const item = reviewItems(context, draft)[cursor];
    if (!item) return undefined;
    const [topic] = explainWord(item.kind === 'change' ? item.setting : (item.subject ?? ''));
    const { title = 'A step', fields = [] } = topic ? noticeOf(topic) : {};
    return {
      title,
      fields: item.kind === 'change' ? fields : [['Here', `${item.action} - ${item.meaning}`], ...fields],
    };
  },
};
