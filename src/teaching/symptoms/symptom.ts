/** A cause that no check can see. */
export interface Cause {
  readonly why: string;
  readonly cure: string;
  /** It follows the cure, and is never broken across lines. */
  readonly command?: string;
}

/** A trouble as people meet it. */
export interface Symptom {
  /** Stable: scripts match on it. Where it is a fault's too, that fault is among the causes. */
  readonly id: string;
  /** If absent, that fault's symptom. */
  readonly title?: string;
  /** The ways in which people say it, with `|` between them. Of words that mean the same (`word-lists.ts`), one will do. */
  readonly said: string;
  /** What programs print, without the names and paths that vary, with `|` between them. */
  readonly messages?: string;
  /** Text that shows it by its look alone. */
  readonly looks?: RegExp;
  /** The likeliest first. A string is the id of a fault. */
  readonly causes: readonly (string | Cause)[];
  /** The key to press, where that shows more. */
  readonly key?: string;
}

export const cause = (why: string, cure: string, command?: string): Cause => ({ why, cure, command });
