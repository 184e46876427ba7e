// What to do about a fault, in words.

import { toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { type Check, isMendable, repairCommand } from '../../engine/faults/diagnose.ts';
import type { Fault } from '../../engine/faults/fault.ts';
import { layerOf } from '../../engine/faults/table.ts';
import { isUnwanted } from '../../engine/plan.ts';
import type { Line } from '../../engine/tty/terminal.ts';

export interface Cure {
  /** If it names shells, as in "In bash:", the command is for those alone. */
  readonly cure: string;
  /** It follows the cure, on lines of its own. */
  readonly command?: string;
}

const fix: Cure = { cure: 'To mend it, type:', command: 'tset --fix' };
const fixAll: Cure = { cure: 'To mend it, type this, which resets your own choices too:', command: 'tset --fix --all' };

/** Whether plain `--fix` may keep this state, as a choice of the user's. */
export const needsFixAll = ({ precaution }: Fault): boolean => precaution === 'never' || precaution === 'after-crash';

/** The cure for a fault that has not been seen on this terminal. */
export function usualCure(fault: Fault): Cure {
  const { command, file } = fault.repair;
  if (layerOf(fault) === 'shell')
    return { cure: 'This examines your shell, and gives the exact cure:', command: 'tset --doctor --all' };
  if (file) return { cure: `Put something like this in ${file}:`, command };
  if (layerOf(fault) === 'environment')
    return { cure: 'Where it happens, this checks, and gives the exact cure:', command: 'tset --doctor' };
  return needsFixAll(fault) ? fixAll : fix;
}

/** The cures for a fault that has been seen, the better one first. */
export function curesFor(check: Check, { termios }: Pick<Line, 'termios'>): Cure[] {
  const { bytes, thenInPlace, atHome, file, afterwards } = check.repair;
  if (isMendable(check) && isUnwanted(check)) return [fix];
  if (bytes || thenInPlace) return [fixAll];
  const command = repairCommand(check.repair, termios);
  const cures: Cure[] = [];
  if (atHome) cures.push({ cure: 'Best, on your own computer:', command: atHome });
  if (command && file) cures.push({ cure: `Add to ${visible(toBytes(file))}:`, command });
  else if (command) cures.push({ cure: atHome ? 'Or, here:' : 'Type:', command });
  if (afterwards) cures.push({ cure: afterwards });
  return cures;
}
