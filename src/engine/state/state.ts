import type { Bytes } from '../base/bytes.ts';
import type { Shell } from '../base/shell.ts';
import type { Answers } from '../emulator/answers.ts';
import type { Quirks } from '../emulator/quirks.ts';
import type { Syntax } from '../emulator/syntax.ts';
import { noTypeAhead, type TypeAhead } from '../emulator/type-ahead.ts';
import type { Lookup } from '../terminfo/resolve.ts';
import type { Occupant } from '../tty/occupant.ts';
import type { Line } from '../tty/terminal.ts';
import type { Termios } from '../tty/termios.ts';
import type { Size } from '../tty/window-size.ts';
import type { Locale } from './locale.ts';
import type { Suggestion } from './suggest.ts';
import type { Surroundings } from './surroundings.ts';

/** All that is known of a terminal at one moment. What is undefined could not be found out. */
export interface State extends Line {
  readonly device: string | undefined;
  readonly isOwn: boolean;
  readonly occupant: Occupant | undefined;
  readonly isStopped: boolean | undefined;
  readonly isNonBlocking: boolean | undefined;

  readonly locale: Locale | undefined;
  /** The language in which to give commands. */
  readonly shell: Shell;
  /** LINES and COLUMNS, with 0 for one that is not set. */
  readonly exportedSize: Size | undefined;

  /** The type in use, and its description or why there is none. */
  readonly type: Bytes | undefined;
  readonly lookup: Lookup;
  /** Why the description is not this terminal's, if it was seen not to be. */
  readonly misfit: string | undefined;
  /** The folder that has the description, if the system's own programs do not search it. */
  readonly addOnFolder: string | undefined;
  readonly hasDatabase: boolean;
  /** Installed types to use instead, when there is no usable or fitting description. */
  readonly suggestions: readonly Suggestion[];
  /** The size to fall back on, as the classic command does. */
  readonly assumedSize: Size;

  /** What it may be sent: what it was seen to take or, unasked, what cannot leave a mark. */
  readonly syntax: readonly Syntax[];
  readonly quirks: Quirks | undefined;
  readonly answers: Answers | undefined;
  /** The modes that the emulator, or tmux's command, reported. */
  readonly reportedModes: Answers['modes'];
  /** Why something that the emulator knows is missing from `answers`. */
  readonly whyUnreported: string;
  /** It was asked and did not answer, so its replies may yet arrive as input. */
  readonly isSilent: boolean;
  readonly typeAhead: TypeAhead;
  /** Absent unless advice was wanted. */
  readonly surroundings?: Surroundings;
  /** The last lines of the alternate screen, if they were wanted and can be read. */
  readonly lastWords?: readonly Bytes[];
}

/** The same state, judged for a user who has asked for all advice. */
export const askingForAdvice = (state: State): State =>
  state.surroundings ? { ...state, surroundings: { ...state.surroundings, isAsked: true } } : state;

/** The state of a terminal of which only the driver's settings are known. */
export const unobservedState = (termios: Termios, size: Size): State => ({
  ...{ termios, size, speed: 0, isPseudo: true, hasModemLines: false, device: undefined, isOwn: false },
  ...{ occupant: undefined, isStopped: undefined, isNonBlocking: undefined },
  ...{ locale: undefined, shell: 'sh', exportedSize: undefined },
  ...{ type: undefined, lookup: { refusal: 'unknown' }, misfit: undefined, addOnFolder: undefined, hasDatabase: true },
  ...{ suggestions: [], assumedSize: { rows: 24, columns: 80 } },
  ...{ syntax: [], quirks: undefined, answers: undefined, reportedModes: {}, whyUnreported: 'stty does not show it' },
  ...{ isSilent: false, typeAhead: noTypeAhead },
});
