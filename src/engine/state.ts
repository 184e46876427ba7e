import type { Bytes } from './bytes.ts';
import type { Answers } from './emulator/answers.ts';
import type { Dialect } from './emulator/dialect.ts';
import type { Occupant } from './tty/occupant.ts';
import type { Line } from './tty/terminal.ts';
import type { Size } from './tty/window-size.ts';
import type { Lookup } from './type/resolve.ts';
import type { Suggestion } from './type/suggest.ts';

/** All that is known of a terminal at one moment. What is undefined could not be found out. */
export interface State extends Line {
  readonly device: string | undefined;
  readonly isOwn: boolean;
  readonly occupant: Occupant | undefined;
  readonly isStopped: boolean | undefined;
  readonly isNonBlocking: boolean | undefined;
  readonly usesUtf8: boolean | undefined;
  readonly usesCsh: boolean;
  readonly isInsideScreen: boolean;
  /** The type in use, and its description or why there is none. */
  readonly type: Bytes | undefined;
  readonly lookup: Lookup;
  /** Installed types to use instead, when there is no usable description. */
  readonly suggestions: readonly Suggestion[];
  /** The size to fall back on, as the classic command does. */
  readonly assumedSize: Size;
  readonly dialect: Dialect;
  readonly answers: Answers | undefined;
  /** Why something that the emulator knows is missing from `answers`. */
  readonly whyUnreported: string;
}
