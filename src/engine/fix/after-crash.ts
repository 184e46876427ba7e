// The cautious repair that follows a crash. `--fix --brief` makes it, and so does a guard that has no earlier state to
// go back to.
import type { Bytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { printfCommand } from '../base/notation.ts';
import { askPosition } from '../emulator/send-in-place.ts';
import { RESTORE_CURSOR, SAVE_CURSOR, switchOff, switchOn } from '../emulator/sequences.ts';
import { lastLinesInTmux } from '../emulator/tmux.ts';
import { brokenIn, type Check } from '../faults/diagnose.ts';
import { driverFaults } from '../faults/driver.ts';
import { isBroken } from '../faults/fault.ts';
import { keyFaults } from '../faults/special-keys.ts';
import type { ObserveOptions } from '../observe.ts';
import type { State } from '../state/state.ts';
import { devicePath, type Terminal } from '../tty/terminal.ts';
import { type Mending, mend } from './mend.ts';

const signsOfRawMode = ['no-echo', 'raw-input', 'enter-dead', 'staircase', 'no-signals'];

/**
 * People set special keys, and flags such as `-iexten`, on purpose. Flags are put down to a crash only if raw mode has
 * been left on too.
 */
function isCrashDamage(check: Check, state: State): boolean {
  if (keyFaults.includes(check.fault)) return false;
  if (!driverFaults.includes(check.fault) || !check.repair.flags) return true;
  // fish runs its hooks with its line editor's settings, and sets good ones for each command.
  if (state.environment.shell === 'fish' || !isBroken(check)) return false;
  return brokenIn(state).some(({ fault }) => signsOfRawMode.includes(fault.id));
}

export const mendAfterCrash = (terminal: Terminal, options: Omit<ObserveOptions, 'purpose'>): Promise<Mending> =>
  mend(terminal, { ...options, purpose: 'repair', only: isCrashDamage });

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

/** What a dying program printed on the alternate screen. Only tmux can tell, and only before that screen is left. */
export const readLastWords = (terminal: Terminal, env: Environment): Promise<Bytes[] | undefined> =>
  lastLinesInTmux(devicePath(terminal.fd), env);

/** Undefined unless the repair was seen to leave the alternate screen. */
export async function hiddenScreen(
  terminal: Terminal,
  mending: Mending,
  lastWords: readonly Bytes[] | undefined,
): Promise<HiddenScreen | undefined> {
  if (!(await hasLeftAlternateScreen(terminal, mending))) return undefined;
  return { lastWords, showing: mending.before.emulator.quirks?.keepsAlternateScreen && SHOW_AGAIN };
}
