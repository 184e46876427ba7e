import { toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { setCommand } from '../../engine/base/shell.ts';
import type { ClassicOptions } from '../../engine/classic/request.ts';
import type { Check } from '../../engine/faults/diagnose.ts';
import type { Draft } from '../../engine/features/guided.ts';
import type { Mending } from '../../engine/features/mend.ts';
import { changesBetween, commandFor, type Settings } from '../../engine/tty/changes.ts';
import { plural } from '../../report/change-rows.ts';
import { heading, type Row } from '../../report/print.ts';
import type { Context } from './wizard.ts';

const row = (label: string, text: string, tone: Row['tone'] = 'accent'): Row => ({
  label: `  ${label.padEnd(9)}`,
  tone,
  text,
});

const commandRow = (label: string, command: string, tone?: Row['tone']): Row => ({ ...row(label, '', tone), command });

const mendedRow = ({ fault }: Check): Row => row('mended', fault.symptom, 'good');

/** What stays on the normal screen after the plan has been applied. */
export function summaryRows(
  { state, checks, alreadyMended, env }: Context,
  draft: Draft,
  after: Settings,
  options: ClassicOptions,
): Row[] {
  const mended = [...alreadyMended, ...checks.filter(({ fault }) => draft.ticked.includes(fault.id))];
  const changed = commandFor(changesBetween(state, after));
  const undo = commandFor(changesBetween(after, state));
  const type = draft.type?.name;
  const needsSetting = type !== undefined && type !== toBytes(env.TERM ?? '') && !options.printsAssignment;
  const rows = [
    heading(`The terminal is set up${type === undefined ? '' : ` as ${visible(type)}`}.`),
    ...mended.map(mendedRow),
    changed && !options.isQuiet && commandRow('changed', changed),
    undo ? commandRow('to undo', undo) : row('changed', 'no key, flag or size'),
    needsSetting && commandRow('now run', visible(setCommand('TERM', type, state.shell)), 'warning'),
  ];
  return rows.filter((item) => typeof item === 'object');
}

/** Says what was done to the emulator merely in order to draw, if anything was. */
export function drawingRows({ mended, precautions }: Mending): Row[] {
  const rows = [
    ...mended.map(mendedRow),
    ...(precautions.length > 0
      ? [row('reset', `${plural(precautions.length, 'emulator setting')} that could not be checked`)]
      : []),
  ];
  return rows.length > 0 ? [{ text: 'Only this was done, in order to draw:' }, ...rows] : [];
}
