// The state of the wizard. Each step is a small state machine over it, apart from how the step looks.
import type { Bytes } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import type { Check } from '../../engine/faults/diagnose.ts';
import type { Draft, Subject } from '../../engine/fix/draft.ts';
import type { Refusal } from '../../engine/terminfo/resolve.ts';
import type { Hint } from '../components/frame.tsx';
import type { Notice } from '../components/notice.tsx';
import type { Key } from '../key.ts';
import type { TypeIndex } from './type-index.ts';

/** A type on offer, and where it came from. */
export interface Candidate {
  readonly type: Bytes;
  readonly origin: string;
}

/** What stays the same from key to key. */
export interface Context extends Subject {
  readonly env: Environment;
  /** What had to be mended in order to draw. */
  readonly alreadyMended: readonly Check[];
  /** The type that the command line and environment propose, usable or not. */
  readonly proposal: Candidate & {
    readonly refusal: Refusal | undefined;
    /** It was written with a `?`, so it is asked about before all else. */
    readonly needsConfirming: boolean;
    /** Why its `-m` rule matched. */
    readonly why: string | undefined;
  };
  /** The usable types to offer before any search, best first. */
  readonly candidates: readonly Candidate[];
  readonly index: TypeIndex;
}

export interface Progress {
  readonly step: number;
  readonly cursor: number;
  readonly draft: Draft;
  readonly query: string;
  /** The type step is at its yes-or-no question, and not at the list. */
  readonly isConfirming: boolean;
  /** The review lists each precaution. */
  readonly listsPrecautions?: boolean;
  /** How the next key sets a special character, if it does. */
  readonly entry?: 'press' | 'hat';
  /** Why the last key did not do what it might have. */
  readonly complaint?: string;
  readonly notice?: Notice;
  /** What y does, if the notice is a question of the step's. */
  readonly ifAgreed?: Reaction;
}

/** What a key leads to: a new state, with or without moving on, or something outside the wizard. */
export type Reaction =
  | { readonly changed: Partial<Progress>; readonly proceeds?: true }
  | 'learn-terminfo'
  | 'mend-now'
  | 'describe'
  | 'course';

export interface Step {
  readonly title: string;
  /** As a screen has them. */
  commandLetters(context: Context): string | undefined;
  rowCount(progress: Progress, context: Context): number;
  /** Undefined for a key that this step leaves to the wizard. */
  press(progress: Progress, key: Key, context: Context): Reaction | undefined;
  hints(progress: Progress, context: Context): Hint[];
  /** About whatever is under the cursor. */
  explain(progress: Progress, context: Context): Notice | undefined;
}

export const withDraft = ({ draft }: Progress, changes: Partial<Draft>): Reaction => ({
  changed: { draft: { ...draft, ...changes } },
});

export interface StepProps {
  readonly progress: Progress;
  readonly context: Context;
}
