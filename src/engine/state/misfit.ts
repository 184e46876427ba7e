import { type Bytes, CSI } from '../base/bytes.ts';
import type { Answers } from '../emulator/answers.ts';
import { quirksByType } from '../emulator/quirks.ts';
import type { Description } from '../terminfo/description.ts';

/** Why an installed type does not describe the terminal that gave these answers, if they show that it does not. */
export function misfitOf(type: Bytes, { strings }: Description, answers: Answers | undefined): string | undefined {
  if (!answers) return undefined;
  if (strings.cup === undefined) return 'is for a terminal that cannot move its cursor, and this one can';
  if (!strings.cup.includes(CSI) && !strings.cup.includes('\x9b'))
    return 'moves the cursor in another language than this terminal speaks';
  const seen = answers.quirks;
  // Every emulator does what a VT100 or a VT220 does, so those types only leave some of it unused.
  if (!seen || /^vt[12]\d\d/.test(type)) return undefined;
  if (seen.fittingTypes)
    return seen.fittingTypes.test(type) ? undefined : `is not a type for ${seen.name}, which this is`;
  const named = quirksByType(type);
  return named && named !== seen ? `is for ${named.name}, and this is ${seen.name}` : undefined;
}
