import type { Bytes } from '../base/bytes.ts';
import type { Size } from '../tty/window-size.ts';
import type { Position } from './ask.ts';
import type { Quirks } from './quirks.ts';
import type { Sampled } from './samples.ts';
import type { Syntax } from './syntax.ts';

export type Colour = readonly [red: number, green: number, blue: number];

/** The states in which a terminal answers nothing. */
export type Deafness = 'vt52' | 'string' | 'printer' | 'tektronix';

/** How a terminal reports a mode (DECRPM). 3 and 4 stand for one that is always on or always off. */
export const MODE_ON = 1;
export const MODE_OFF = 2;

/** What an emulator has reported about itself. Whatever is absent, it did not report. */
export interface Reports {
  /** The parameters of DA1 and DA2. */
  deviceAttributes?: string;
  secondaryAttributes?: string;
  /** Name and version, such as `XTerm(379)`. */
  identity?: Bytes;
  /** By mode, such as `?25`. */
  modes: Record<string, number>;
  /** The parameters of SGR. */
  attributes?: string;
  cursorShape?: number;
  charsets?: { readonly shifted: number; readonly upper: number; readonly designations: string };
  /** 61 for a VT100, to 65 for a VT500. */
  level?: number;
  /** 1 if output goes to the status line. */
  activeDisplay?: number;
  kittyFlags?: number;
  modifyOtherKeys?: number;
  /** By OSC number (`10`, `4;1`), each part from 0 to 1. */
  colours: Record<string, Colour>;
  region?: readonly [top: number, bottom: number];
  /** Rows and columns, in either order: tmux 3.3 swaps them. */
  textArea?: readonly [number, number];
}

/** All that asking an emulator showed. */
export interface Answers extends Readonly<Reports> {
  readonly position: Position;
  readonly sampled: Sampled;
  /** What it was seen to take without printing it. */
  readonly syntax: readonly Syntax[];
  readonly quirks: Quirks | undefined;
  /** The state that it had to be brought out of, in order to answer. */
  readonly wokenFrom?: Deafness;
  /** It was slow to answer, so it was sent the sequences that wake a terminal. Those also end a synchronized update. */
  readonly wasNudged: boolean;
  readonly usesEightBitControls: boolean;
  /** Whether it took two bytes of UTF-8 for one character. */
  readonly decodesUtf8?: boolean;
  /** Focus reports were still on after being switched off. */
  readonly keepsFocusReports: boolean;
  /** What moving the cursor about showed. */
  readonly geometry?: Geometry;
}

export interface Geometry {
  /** Origin mode was seen to keep the cursor inside the scrolling region. */
  readonly isConfined: boolean;
  /** Absent unless the measurements leave no doubt. */
  readonly size?: Size;
  /** How many lines there are, and how many of them scroll. */
  readonly lines: number;
  readonly scrollingLines: number;
  /** The cursor's line has half as many columns as the others. */
  readonly isLineDoubled: boolean;
  /** The columns that tabs reached, and the distance between them if that is even. */
  readonly tabStops: readonly number[];
  readonly tabWidth: number | undefined;
}
