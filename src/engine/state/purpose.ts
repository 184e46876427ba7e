// Why a terminal is looked at. That decides what is looked at besides its faults.

import type { ProbeScope } from '../emulator/probe.ts';

interface Scope extends ProbeScope {
  /** Also looks at the locale, the shell and tmux's options. */
  readonly advises?: true;
}

const scopes = {
  /** `--fix`. */
  repair: {},
  /** `--doctor`, and `--doctor --all`. */
  'check-up': { advises: true },
  'full-check-up': { advises: true, isThorough: true },
  /** The guard compares a terminal before a command with the same terminal after it. */
  comparison: { isThorough: true, isForComparison: true },
  /** After a command that has succeeded, the guard expects to find nothing changed. */
  'quick-comparison': { isThorough: true, isForComparison: true, isSecondLook: true },
} satisfies Record<string, Scope>;

export type Purpose = keyof typeof scopes;

export const scopeOf = (purpose: Purpose): Scope => scopes[purpose];
