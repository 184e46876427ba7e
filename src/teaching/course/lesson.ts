import type { Bytes } from '../../engine/base/bytes.ts';
import type { Characters, Termios } from '../../engine/tty/termios.ts';
import type { Size } from '../../engine/tty/window-size.ts';

/** What followed from one key. */
export interface Trace {
  sent: Bytes;
  echoed: Bytes;
  /** Each read; an empty one is end of file. */
  reads: Bytes[];
  signal: string;
}

/** The real state of the lab's pty and emulator, and what the learner has done. */
export interface LabState {
  readonly termios: Termios;
  readonly size: Size;
  readonly isStopped: boolean;
  /** The byte that the learner's Backspace key sends. */
  readonly backspace: number;
  readonly traces: readonly Trace[];
  /** The lines entered or run. */
  readonly lines: readonly Bytes[];
  /** How the last prompt came out. */
  readonly prompt: { readonly isLegible: boolean; readonly isPlain: boolean };
  readonly reportsMouse: boolean;
  readonly isOnAlternateScreen: boolean;
  /** Whether TERM's description moves the cursor as the emulator does. */
  readonly isTypeRight: boolean;
}

/** What is wrong at the start. */
export interface LabFault {
  /** stty words. */
  readonly flags?: string;
  keys?(backspace: number): Characters;
  readonly typed?: Bytes;
  readonly printed?: Bytes;
  readonly type?: Bytes;
  readonly columns?: number;
}

export interface Lesson {
  readonly title: string;
  /** What to do in order to see the symptom, and what to do once it has been seen. */
  readonly look: string;
  readonly task: string;
  readonly faults: readonly LabFault[];
  /** Which half shows the point, where there is room for only one. */
  readonly shows: 'table' | 'screen';
  hasSeen(state: LabState): boolean;
  /** Absent for free play. */
  isSolved?(state: LabState): boolean;
  /** From a nudge to the answer. */
  readonly hints: readonly string[];
  /** Shown once it is solved. */
  readonly moral: string;
}

export const labSize: Size = { rows: 5, columns: 30 };
