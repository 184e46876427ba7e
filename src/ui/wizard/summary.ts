import { toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { setCommand } from '../../engine/base/shell.ts';
import type { ClassicOptions } from '../../engine/classic/request.ts';
import { type Check, checkOf } from '../../engine/faults/diagnose.ts';
import type { Draft } from '../../engine/fix/draft.ts';
import type { Mending } from '../../engine/fix/mend.ts';
import { profileCommand } from '../../engine/fix/profile.ts';
import type { State } from '../../engine/state/state.ts';
import { changesBetween, commandFor } from '../../engine/tty/changes.ts';
import { heading, type Row } from '../../report/lay-out.ts';
import { checkUpItems } from './check-up/step.ts';
import type { Context } from './progress.ts';

const row = (label: string, text: string, tone: Row['tone'] = 'accent'): Row => ({
  label: `  ${label.padEnd(9)}`,
  tone,
  text,
});

const commandRow = (label: string, command: string, tone?: Row['tone']): Row => ({ ...row(label, '', tone), command });

const mendedRow = ({ fault }: Check): Row => row('mended', fault.symptom, 'good');

/** Only a fault that is seen to be gone is called mended. */
function resultRows({ checks, alreadyMended }: Context, draft: Draft, after: State): Row[] {
  const tried = checks.filter(({ fault }) => draft.ticked.includes(fault.id));
  const mended = tried.filter(({ fault }) => checkOf(fault.id, after)?.status === 'healthy');
  const left = tried.filter(({ fault }) => checkOf(fault.id, after)?.status === 'broken');
  return [
    ...[...alreadyMended, ...mended].map(mendedRow),
    ...left.map(({ fault }) => row('left', fault.symptom, 'bad')),
  ];
}

function changeRows(before: State, after: State, isQuiet: boolean): Row[] {
  const changed = commandFor(changesBetween(before.driver, after.driver));
  const undo = commandFor(changesBetween(after.driver, before.driver));
  if (!changed || !undo) return [row('changed', 'no key, flag or size')];
  return isQuiet ? [commandRow('to undo', undo)] : [commandRow('changed', changed), commandRow('to undo', undo)];
}

/** The commands that the user must still run, as only their shell can change its variables. */
function commandsLeft(context: Context, { type }: Draft, options: ClassicOptions): string[] {
  const commands: string[] = [];
  const isNewType = type !== undefined && type.name !== toBytes(context.env.TERM ?? '');
  if (isNewType && !options.printsAssignment)
    commands.push(visible(setCommand('TERM', type.name, context.state.environment.shell)));
  for (const item of checkUpItems(context)) {
    if (item.kind === 'manual' && item.check.repair.command) commands.push(item.check.repair.command);
  }
  return commands;
}

/** What stays on the normal screen after the plan has been applied. */
export function summaryRows(context: Context, draft: Draft, after: State, options: ClassicOptions): Row[] {
  const rows = [
    heading(draft.type ? `The terminal is set up as ${visible(draft.type.name)}.` : 'The terminal is set up.'),
    ...resultRows(context, draft, after),
    ...changeRows(context.state, after, options.isQuiet),
    ...commandsLeft(context, draft, options).map((command) => commandRow('now run', command, 'warning')),
  ];
  const profile = profileCommand(context, draft, context.env);
  return profile ? [...rows, commandRow('profile', profile)] : rows;
}

/** Says which faults were mended merely in order to draw, if any were. */
export function mendedRows({ mended }: Mending): Row[] {
  if (mended.length === 0) return [];
  return [{ text: 'These were done first, to make the screen usable:' }, ...mended.map(mendedRow)];
}
