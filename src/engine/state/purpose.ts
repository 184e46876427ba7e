// Why a terminal is looked at. That decides what is looked at besides its faults.
import type { ProbeScope } from '../emulator/probe.ts';

export type Purpose =
  | 'repair'
  | 'repair-after-crash'
  | 'check-up'
  | 'full-check-up'
  /** The guard compares a terminal before a command with the same terminal after it. */
  | 'comparison'
  | 'comparison-after-success'
  | 'comparison-after-failure';

export interface Scope extends ProbeScope {
  /** Also looks at the locale, the shell and tmux's options. */
  readonly advises?: true;
  /** Also reads the end of the alternate screen, where that can be done. */
  readonly wantsLastWords?: true;
  /** The purpose of the looks that follow a repair, if it is another. */
  readonly afterRepair?: Purpose;
}

const comparing: Scope = { isThorough: true, isForComparison: true };

export const scopes: Readonly<Record<Purpose, Scope>> = {
  repair: {},
  'repair-after-crash': { wantsLastWords: true, afterRepair: 'repair' },
  'check-up': { advises: true },
  'full-check-up': { advises: true, isThorough: true },
  comparison: comparing,
  'comparison-after-success': { ...comparing, isSecondLook: true, afterRepair: 'comparison' },
  'comparison-after-failure': { ...comparing, wantsLastWords: true, afterRepair: 'comparison' },
};
