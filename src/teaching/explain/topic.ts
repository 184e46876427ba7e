/** A label and a text, which a command that must stay whole may follow. */
export type Part = readonly [label: string, text: string, command?: string];

/** One explanation. */
export interface Topic {
  /** Of the symptom, if it is one. */
  readonly id?: string;
  readonly name: string;
  readonly kind: string;
  readonly parts: readonly Part[];
  /** The id of the fault that it is a sign of, which can then be looked for. */
  readonly fault?: string;
}

/** It goes with every stty command that is offered. */
export const sttyWayBack: Part = [
  'Way back',
  'A wrong setting can leave a terminal unusable, so first run saved=$(stty -g), or in fish set saved (stty -g). To undo, type this and press Ctrl-J:',
  'stty "$saved"',
];
