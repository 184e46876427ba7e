import { visible } from '../engine/base/notation.ts';
import { examine } from '../engine/faults/diagnose.ts';
import { observe } from '../engine/observe.ts';
import { dueRepairs, planRepairs } from '../engine/plan.ts';
import type { State } from '../engine/state/state.ts';
import { changesBetween, type Settings, showSize, withoutWords } from '../engine/tty/changes.ts';
import { outcome, type Plan } from '../engine/tty/steps.ts';
import { observeLine, type Terminal } from '../engine/tty/terminal.ts';
import { exitStatus, runAndLeave } from '../process/failure.ts';
import { changeRows } from '../report/change-rows.ts';
import { blank, heading, type Row } from '../report/lay-out.ts';
import { printJson, printRows } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import { plural } from '../report/words.ts';
import { describePlan } from '../teaching/explain/steps.ts';
import type { Arguments } from './arguments.ts';
import { classicStory, type Story } from './classic-story.ts';
import { askingRows } from './remark-rows.ts';
import { makeWayForReport, observeOptions, openSubject } from './subject.ts';

/** Unless `listsAll`, the precautions are one row. */
function stepRows(found: Settings, plan: Plan, listsAll: boolean): Row[] {
  const all = describePlan(found, plan);
  const listed = all.filter(({ step }) => listsAll || !step.isPrecaution);
  const steps = listed.flatMap(({ step, subject, action, meaning }, index): Row[] => [
    {
      label: `${String(index + 1).padStart(3)}. `,
      tone: 'accent',
      text: `${subject ? `${subject}: ` : ''}${step.kind.startsWith('send') ? 'send ' : ''}${action}`,
    },
    { label: '     ', text: `${meaning}${step.isPrecaution ? ' (a precaution)' : ''}` },
  ]);
  const count = all.length - listed.length;
  const precautions = {
    label: '  +  ',
    text: `${plural(count, 'precaution')} for what cannot be checked; --verbose lists them`,
  };
  return all.length > 0 ? [blank, heading('Steps'), ...steps, ...(count > 0 ? [precautions] : [])] : [];
}

function identityRow({ device, terminfo, emulator, driver }: State): Row {
  const parts = [
    device,
    terminfo.type !== undefined && `TERM=${visible(terminfo.type)}`,
    emulator.answers?.identity,
    showSize(driver.size),
  ];
  return heading(parts.filter(Boolean).join(', '));
}

function fixStory(state: State, { given, classic }: Arguments): Story {
  const checks = examine(state);
  const due = dueRepairs(checks, given.has('all'));
  const wrong = checks.filter(
    (check) => check.status === 'broken' || (check.status === 'unusual' && due.includes(check)),
  );
  const rows = wrong.map(
    (check): Row => ({
      label: due.includes(check) ? 'would mend   ' : 'cannot mend  ',
      tone: 'warning',
      text: `${check.fault.symptom}: ${check.detail}`,
    }),
  );
  const unasked = state.emulator.answers
    ? []
    : [{ text: `Little is known of the emulator: ${state.emulator.whyUnreported}.` }];
  return {
    rows: [identityRow(state), ...rows, ...unasked, ...askingRows(state)],
    plan: planRepairs(state, due, classic.characters),
    fails: false,
  };
}

function tell(
  terminal: Terminal,
  args: Arguments,
  found: Settings,
  { rows, plan, fails }: Story,
  unmended?: State,
): number {
  const changes = changesBetween(found, outcome(found, plan));
  const restarted = makeWayForReport(terminal);
  if (args.given.has('json')) {
    const steps = describePlan(found, plan).map(({ step, subject, action, meaning }) => ({
      kind: step.kind,
      subject: subject ?? null,
      action,
      meaning,
    }));
    printJson(STDOUT, { changes: withoutWords(changes), steps });
  } else {
    const diff =
      changes.length > 0
        ? [heading('Before and after'), ...changeRows(changes)]
        : [{ text: 'No key, flag or size would change.' }];
    printRows(
      STDOUT,
      [
        ...rows,
        ...stepRows(found, plan, args.given.has('verbose')),
        blank,
        ...diff,
        blank,
        ...restarted,
        { text: 'This was a dry run.' },
      ],
      unmended,
    );
  }
  return fails ? exitStatus.faults : exitStatus.done;
}

async function dryRun(args: Arguments): Promise<number> {
  const terminal = await openSubject(args);
  if (args.command === 'fix') {
    const state = await observe(terminal, observeOptions(terminal, args));
    return tell(terminal, args, state.driver, fixStory(state, args), state.isOwn ? state : undefined);
  }
  const line = observeLine(terminal);
  return tell(terminal, args, line, classicStory(terminal, line, args.classic));
}

export const main = (args: Arguments): Promise<never> => runAndLeave(args.name, async () => dryRun(args));
