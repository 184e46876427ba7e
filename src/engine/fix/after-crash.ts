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

/** Special keys, and flags such as `-iexten`, are set in start-up files. They are no crash's work unless raw mode is. */
function isCrashDamage({ fault, status, repair }: Check, state: State): boolean {
  if (keyFaults.includes(fault)) return false;
  if (!driverFaults.includes(fault) || !repair.flags) return true;
  // fish runs its hooks in its line editor's modes, and sets good ones for each command.
  if (state.shell === 'fish' || status !== 'broken') return false;
  return examine(state).some((check) => check.status === 'broken' && signsOfRawMode.includes(check.fault.id));
}

export const mendAfterCrash = (terminal: Terminal, options: ObserveOptions): Promise<Mending> =>
  mend(terminal, { ...options, only: isCrashDamage, wantsLastWords: true });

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

/** Undefined unless the repair was seen to leave the alternate screen. */
export async function hiddenScreen(
  terminal: Terminal,
  { before, mended, precautions }: Mending,
): Promise<HiddenScreen | undefined> {
  const includesIt = (checks: readonly Check[]): boolean => checks.some(({ fault }) => fault.id === 'alternate-screen');
  // Where the terminal does not report that mode, a cursor that has jumped shows it.
  const was = includesIt(precautions) ? before.answers?.position : undefined;
  const now = was && (await askPosition(terminal));
  if (!includesIt(mended) && now?.row === (now && was?.row)) return undefined;
  return { lastWords: before.lastWords, showing: before.quirks?.keepsAlternateScreen && SHOW_AGAIN };
}
