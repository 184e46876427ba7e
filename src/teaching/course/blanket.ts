// A blanket reset mends everything at once, so it teaches nothing and does not pass. It is recognised by what it
// changes, whichever command made it.
import type { Lesson } from './lesson.ts';

/** `stty sane` and its like, a reset sequence, or `tset --fix`. */
export type Blanket = 'driver' | 'emulator' | 'fix';

/** The lab starts with this flag off. No lesson needs it, and `stty sane`, `stty cooked` and `reset` all set it. */
export const telltaleFlag = 'brkint';

export const isResetSequence = (sequence: string): boolean => sequence === '\x1bc' || sequence === '\x1b[!p';

export function remarkOn(
  blankets: ReadonlySet<Blanket>,
  { layer, whyNotSane }: Lesson,
  hasMended: boolean,
): string | undefined {
  if (layer === 'both')
    return 'A blanket reset mends, but hides what was wrong. It is broken again: mend each fault by itself.';
  if (hasMended) return 'That mended it, along with all else. It is broken again now: which one setting was it?';
  const places = {
    driver: 'in the driver',
    emulator: 'in the emulator, which only what is printed can change',
    programs: 'with the shell and its programs',
  };
  if (blankets.has('driver')) return whyNotSane ?? `stty sane sets the driver, and this matter lies ${places[layer]}.`;
  if (blankets.has('emulator') && layer !== 'emulator')
    return `That resets the emulator, and this matter lies ${places[layer]}.`;
  return undefined;
}
