import type { Bytes } from '../base/bytes.ts';

export const capabilityKinds = ['booleans', 'numbers', 'strings'] as const;

export type CapabilityKind = (typeof capabilityKinds)[number];

/** A terminfo description. Capabilities, predefined and extended alike, go by their short names (`am`, `cols`, `cup`). */
export interface Description {
  /** The name, its aliases and, last, the long name. */
  readonly names: readonly Bytes[];
  readonly booleans: Readonly<Record<string, true>>;
  readonly numbers: Readonly<Record<string, number>>;
  /** One character per byte. */
  readonly strings: Readonly<Record<string, Bytes>>;
  /** Capabilities marked `name@`. They count as absent. */
  readonly cancelled: Readonly<Record<CapabilityKind, readonly string[]>>;
}
