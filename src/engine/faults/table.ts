import { colourFaults } from './colours.ts';
import { driverFaults } from './driver.ts';
import { encodingFaults } from './encoding.ts';
import { environmentFaults } from './environment.ts';
import type { Fault } from './fault.ts';
import { inputFaults } from './input.ts';
import { screenFaults } from './screen.ts';
import { silenceFaults } from './silence.ts';
import { keyFaults } from './special-keys.ts';
import { textFaults } from './text.ts';

/** The faults by where they lie. Repairs go out in this order, so what undoes others (leaving a screen) comes early. */
export const faultGroups: Readonly<Record<string, readonly Fault[]>> = {
  'The driver': driverFaults,
  'A silent terminal': silenceFaults,
  'The screen': screenFaults,
  'Special keys': keyFaults,
  'Keyboard and mouse': inputFaults,
  'Character sets': encodingFaults,
  'Text and cursor': textFaults,
  Colours: colourFaults,
  'The environment': environmentFaults,
};

export const faults: readonly Fault[] = Object.values(faultGroups).flat();
