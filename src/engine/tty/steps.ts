import type { Bytes } from '../base/bytes.ts';
import type { Termios } from './termios.ts';
import type { Size } from './window-size.ts';

/** What the classic command can do to a terminal. */
type BasicAction =
  | { readonly kind: 'set-modes'; readonly termios: Termios; readonly afterOutput?: boolean }
  | { readonly kind: 'set-size'; readonly size: Size }
  | { readonly kind: 'send'; readonly bytes: Bytes; readonly capability?: string }
  | { readonly kind: 'wait'; readonly milliseconds: number }
  | { readonly kind: 'run'; readonly command: Bytes }
  | { readonly kind: 'fail'; readonly path: Bytes; readonly errno: number };

export type Action =
  | BasicAction
  | { readonly kind: 'resume-output' }
  | { readonly kind: 'set-blocking' }
  /** Sends bytes and, if they throw the cursor into the top corner, puts it back. */
  | { readonly kind: 'send-in-place'; readonly bytes: Bytes };

/** One thing to do to a terminal, and why: for a repair, the id of the fault. */
export type Step<Kind extends Action = Action> = Kind & {
  readonly reason: string;
  /** It switches off something that is not known to be on. */
  readonly isPrecaution?: boolean;
};

export type BasicStep = Step<BasicAction>;

/** Steps to take in order. It is plain data, so what is previewed is what is applied. */
export type Plan = readonly Step[];

export type BasicPlan = readonly BasicStep[];

/** The modes and size that a plan leaves. */
export function outcome(before: { termios: Termios; size: Size }, plan: Plan): { termios: Termios; size: Size } {
  return {
    termios: plan.findLast((step) => step.kind === 'set-modes')?.termios ?? before.termios,
    size: plan.findLast((step) => step.kind === 'set-size')?.size ?? before.size,
  };
}
