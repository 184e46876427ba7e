/** One explanation. */
export interface Topic {
  readonly name: string;
  readonly kind: string;
  /** Each is a label and a text, which a command that must stay whole may follow. */
  readonly parts: readonly (readonly [label: string, text: string, command?: string])[];
}
