// The report of --fix.
import type { Bytes } from '../engine/base/bytes.ts';
import { visible } from '../engine/base/notation.ts';
import { plural } from '../engine/base/words.ts';
import { isMendable } from '../engine/faults/diagnose.ts';
import { isBroken } from '../engine/faults/fault.ts';
import type { Mending } from '../engine/fix/mend.ts';
import { changesBetween } from '../engine/tty/changes.ts';
import { nextStep, type Row } from '../report/lay-out.ts';
import { type CheckUp, waitingProgram } from './finding-rows.ts';
import { askingRows } from './remark-rows.ts';
import { allClear, commandOn, reportRows, waitingStep } from './verdict-rows.ts';

interface FixReportOptions {
  readonly wasAll: boolean;
  readonly isVerbose: boolean;
  /** The type that `-s` sets, if it is not the one in TERM. */
  readonly newType?: Bytes;
}

function verdictOn(checkUp: CheckUp): Row {
  const left = checkUp.checks.filter(isBroken).length;
  const count = checkUp.mended?.length ?? 0;
  const mended = `Mended ${plural(count, 'fault')}`;
  if (left === 0) return allClear(count > 0 ? mended : 'No fault found', checkUp);
  const remaining = `${plural(left, 'fault')} ${left > 1 ? 'are' : 'is'} left.`;
  return { label: count > 0 ? `${mended}, but ${remaining}` : remaining, tone: 'bad' };
}

function remarksOn({ before, after, checks }: Mending, { wasAll, newType }: FixReportOptions): Row[] {
  const { emulator, environment } = after;
  const { type = '' } = after.terminfo;
  const changed = changesBetween(before.driver, after.driver).flatMap(({ words }) => words);
  const mayHaveWrongColours = wasAll || checks.some((check) => isBroken(check) && check.fault.id === 'lost-colours');
  const remarks: string[] = [];
  if (newType) remarks.push(`TERM becomes ${visible(newType)}, the best installed type for "${visible(type)}".`);
  if (changed.length > 0) remarks.push(`Settings changed: ${changed.join(' ')}`);
  if (changed.length > 0 && environment.occupant?.shell && !waitingProgram(after))
    remarks.push(
      `${visible(environment.occupant.shell)} may put its own copy of the settings back. If it does, mend them there.`,
    );
  if (mayHaveWrongColours && emulator.quirks?.keepsColours)
    remarks.push(
      `If the colours are wrong, open a new window: ${emulator.quirks.name} cannot be told to restore them.`,
    );
  return [...remarks.map((text) => ({ text })), ...askingRows(after, true)];
}

/** The next stronger repair. After `--fix` that is `--fix --all`, and after that `reset`. */
function strongerRepair(lead: string, { after }: Mending, wasAll: boolean): Row[] {
  if (!wasAll) return nextStep(`${lead} this resets your own choices too:`, commandOn(after, '--fix --all'));
  return nextStep(`${lead} type this${after.isOwn ? '' : ' there'}. It erases the screen:`, 'reset');
}

function stepAfter(mending: Mending, wasAll: boolean): Row[] {
  const { after, checks, mended } = mending;
  const left = checks.filter(isBroken);
  if (left.some(isMendable)) return strongerRepair('The terminal ignored the repair, so', mending, wasAll);
  if (left.length > 0)
    return nextStep(
      'Type what is given above, since only your shell can change its variables. Then, to check again:',
      commandOn(after, '--doctor'),
    );
  // No repair has been seen to help, so the cause is more likely elsewhere.
  if (mended.length === 0 && after.isOwn)
    return nextStep('If something is still wrong, examine your shell too:', 'tset --doctor --all');
  return waitingStep(after) ?? strongerRepair('If something is still wrong,', mending, wasAll);
}

export function fixRows(mending: Mending, options: FixReportOptions): Row[] {
  const { after, checks, mended } = mending;
  const checkUp = { state: after, checks, mended, isVerbose: options.isVerbose };
  return reportRows(verdictOn(checkUp), checkUp, remarksOn(mending, options), stepAfter(mending, options.wasAll));
}
