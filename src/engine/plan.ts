import type { Bytes } from './bytes.ts';
import type { Modes } from './tty/modes.ts';
import type { Size } from './tty/window-size.ts';

export type Action =
  | { readonly kind: 'set-modes'; readonly modes: Modes; readonly afterOutput?: boolean }
  | { readonly kind: 'set-size'; readonly size: Size }
  | { readonly kind: 'send'; readonly bytes: Bytes; readonly capability?: string }
  | { readonly kind: 'wait'; readonly milliseconds: number }
  | { readonly kind: 'run'; readonly command: Bytes }
  | { readonly kind: 'fail'; readonly path: Bytes; readonly errno: number };

/** One thing to do to a terminal, and why. */
export type Step = Action & { readonly reason: string };

/** Steps to take in order. It is plain data, so what is previewed is what is applied. */
export type Plan = readonly Step[];

/** The modes and size that a plan leaves. */
export function outcome(before: { modes: Modes; size: Size }, plan: Plan): { modes: Modes; size: Size } {
  return {
    modes: plan.findLast((step) => step.kind === 'set-modes')?.modes ?? before.modes,
    size: plan.findLast((step) => step.kind === 'set-size')?.size ?? before.size,
  };
}
