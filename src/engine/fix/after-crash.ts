// Mending that nobody asked for at that moment: by `--fix --brief`, or by a guard that does not know what was there before.
import type { Bytes } from '../base/bytes.ts';
import { printfCommand } from '../base/notation.ts';
import { askPosition } from '../emulator/send-in-place.ts';
import { RESTORE_CURSOR, SAVE_CURSOR, switchOff, switchOn } from '../emulator/sequences.ts';
import { type Check, examine } from '../faults/diagnose.ts';
import { driverFaults } from '../faults/driver.ts';
import { keyFaults } from '../faults/special-keys.ts';
import type { ObserveOptions } from '../observe.ts';
import type { State } from '../state/state.ts';
import type { Terminal } from '../tty/terminal.ts';
import { type Mending, mend } from './mend.ts';

const signsOfRawMode = ['no-echo', 'raw-input', 'enter-dead', 'staircase', 'no-signals'];

/**
 * People set special keys, and flags such as `-iexten`, on purpose. Flags are put down to a crash only if raw mode has
 * been left on too.
 */
function isCrashDamage({ fault, status, repair }: Check, state: State): boolean {
  if (keyFaults.includes(fault)) return false;
  if (!driverFaults.includes(fault) || !repair.flags) return true;
  // fish runs its hooks in its line editor's modes, and sets good ones for each command.
  if (state.environment.shell === 'fish' || status !== 'broken') return false;
  return examine(state).some((check) => check.status === 'broken' && signsOfRawMode.includes(check.fault.id));
}

export const mendAfterCrash = (terminal: Terminal, options: Omit<ObserveOptions, 'purpose'>): Promise<Mending> =>
  mend(terminal, { ...options, purpose: 'repair-after-crash', only: isCrashDamage });

/** What was on an alternate screen that has been left, or else the command that shows it, if the terminal has kept it. */
export interface HiddenScreen {
  readonly lastWords?: readonly Bytes[];
  readonly showing?: string;
}

export const SHOW_AGAIN = [
  printfCommand(SAVE_CURSOR + switchOn('?47')),
  'sed -n q',
  printfCommand(switchOff('?47') + RESTORE_CURSOR),
].join('; ');

const hasAlternateScreen = (checks: readonly Check[]): boolean =>
  checks.some(({ fault }) => fault.id === 'alternate-screen');

async function hasLeftAlternateScreen(terminal: Terminal, { before, mended, precautions }: Mending): Promise<boolean> {
  if (hasAlternateScreen(mended)) return true;
  const was = before.emulator.answers?.position;
  if (!was || !hasAlternateScreen(precautions)) return false;
  // This terminal does not report the mode. If the precaution made its cursor jump, the mode was on.
  const now = await askPosition(terminal);
  return now !== undefined && now.row !== was.row;
}

/** Undefined unless the repair was seen to leave the alternate screen. */
export async function hiddenScreen(terminal: Terminal, mending: Mending): Promise<HiddenScreen | undefined> {
  if (!(await hasLeftAlternateScreen(terminal, mending))) return undefined;
  const { lastWords, quirks } = mending.before.emulator;
  return { lastWords, showing: quirks?.keepsAlternateScreen && SHOW_AGAIN };
}
