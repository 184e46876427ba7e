import { driverFaults } from './driver.ts';
import type { Fault } from './fault.ts';
import { inputFaults } from './input.ts';
import { keyFaults } from './keys.ts';
import { screenFaults } from './screen.ts';
import { textFaults } from './text.ts';
import { typeFault } from './type.ts';

/** The faults by where they lie. Repairs go out in this order, so what undoes others (leaving a screen) comes early. */
export const faultGroups: Readonly<Record<string, readonly Fault[]>> = {
  'The driver': driverFaults,
  'Special keys': keyFaults,
  'The screen': screenFaults,
  'Keyboard and mouse': inputFaults,
  'Text and cursor': textFaults,
  'The terminal type': [typeFault],
};

export const faults: readonly Fault[] = Object.values(faultGroups).flat();

export const watchedModes: readonly string[] = faults.flatMap((fault) => fault.modes ?? []);
