import { toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { setCommand } from '../../engine/base/shell.ts';
import type { ClassicOptions } from '../../engine/classic/request.ts';
import { type Check, examine } from '../../engine/faults/diagnose.ts';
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

/** What stays on the normal screen after the plan has been applied. */
export function summaryRows(context: Context, draft: Draft, after: State, options: ClassicOptions): Row[] {
  const { state, checks, alreadyMended, env } = context;
  const profile = profileCommand(context, draft, env);
  const byHand = checkUpItems(context).flatMap((item) => (item.kind === 'manual' && item.check.repair.command) || []);
  const now = new Map(examine(after).map(({ fault, status }) => [fault.id, status]));
  const tried = checks.filter(({ fault }) => draft.ticked.includes(fault.id));
  const left = tried.filter(({ fault }) => now.get(fault.id) === 'broken');
  const mended = [...alreadyMended, ...tried.filter(({ fault }) => now.get(fault.id) === 'healthy')];
  const changed = commandFor(changesBetween(state.driver, after.driver));
  const undo = commandFor(changesBetween(after.driver, state.driver));
  const type = draft.type?.name;
  const needsSetting = type !== undefined && type !== toBytes(env.TERM ?? '') && !options.printsAssignment;
  const rows = [
    heading(`The terminal is set up${type === undefined ? '' : ` as ${visible(type)}`}.`),
    ...mended.map(mendedRow),
    ...left.map(({ fault }) => row('left', fault.symptom, 'bad')),
    changed && !options.isQuiet && commandRow('changed', changed),
    undo ? commandRow('to undo', undo) : row('changed', 'no key, flag or size'),
    needsSetting && commandRow('now run', visible(setCommand('TERM', type, state.environment.shell)), 'warning'),
    ...byHand.map((command) => commandRow('now run', command, 'warning')),
    profile && commandRow('profile', profile),
  ];
  return rows.filter((item) => typeof item === 'object');
}

/** Says which faults were mended merely in order to draw, if any were. */
export function mendedRows({ mended }: Mending): Row[] {
  if (mended.length === 0) return [];
  return [{ text: 'These were done first, to make the screen usable:' }, ...mended.map(mendedRow)];
}
