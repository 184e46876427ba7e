import type { Bytes } from '../bytes.ts';
import type { Size } from '../tty/window-size.ts';

export type Colour = readonly [red: number, green: number, blue: number];

/** What an emulator said of itself. Whatever is absent, it did not report. */
export interface Answers {
  /** Name and version, such as `XTerm(379)`. */
  readonly identity?: Bytes;
  /** By mode (`?25`): 1 is on, 2 off, 3 always on and 4 always off. */
  readonly modes: Readonly<Record<string, number>>;
  readonly wasInString?: boolean;
  /** The check had to switch synchronized output off to get its replies. */
  readonly wasNudged: boolean;
  /** The parameters of SGR. */
  readonly attributes?: string;
  readonly cursorShape?: number;
  readonly charsets?: { readonly shifted: number; readonly designations: string };
  readonly kittyFlags?: number;
  readonly modifyOtherKeys?: number;
  /** By OSC number (`10`, `4;1`), each part from 0 to 1. */
  readonly colours: Readonly<Record<string, Colour>>;
  /** What moving the cursor about showed. */
  readonly geometry?: Geometry;
}

export interface Geometry {
  /** The cursor cannot reach the whole screen: origin mode is on. Without `size`, nothing else here holds. */
  readonly isConfined: boolean;
  readonly size?: Size;
  readonly topMargin: number;
  readonly bottomMargin: number;
  /** The columns that successive tabs reached. */
  readonly tabStops: readonly number[];
}
