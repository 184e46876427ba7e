export type PlatformName = 'linux' | 'darwin' | 'freebsd' | 'openbsd';

export type FlagField = 'iflag' | 'oflag' | 'cflag' | 'lflag';

/** A flag's bit, or the mask and value of one choice among several (`cs8`, `tab3`). */
type FlagBits = number | readonly [mask: number, value: number];

/** What one system's headers say. Flags and characters go by their stty names. */
export interface Platform {
  /** The size of `struct termios`, and the offsets of its members. */
  readonly struct: {
    readonly size: number;
    readonly cc: number;
    readonly ccCount: number;
    readonly ospeed: number;
  } & Readonly<Record<FlagField, number>>;
  readonly flags: Readonly<Record<FlagField, Readonly<Record<string, FlagBits>>>>;
  /** Each special character's index in `c_cc`, and its default. */
  readonly characters: Readonly<Record<string, readonly [index: number, initial: number]>>;
  /** `_POSIX_VDISABLE`. */
  readonly disabled: number;
  /** Where the speed is a code in `c_cflag` and not a number: its mask, and the rate of each code. */
  readonly speedCodes?: { readonly mask: number; readonly rates: Readonly<Record<number, number>> };
  readonly constants: Readonly<
    Record<'TCSANOW' | 'TCSADRAIN' | 'FIONREAD' | 'TCOOFF' | 'TCOON' | 'O_NONBLOCK' | 'O_NOCTTY', number> &
      Record<
        'TIOCGWINSZ' | 'TIOCSWINSZ' | 'TIOCMGET' | 'TIOCSCTTY' | 'TIOCSTI' | 'TIOCPKT' | 'SIGTTOU' | 'LC_CTYPE_MASK',
        number
      >
  > & { readonly POSIX_SPAWN_SETSIGDEF: number; readonly TIOCGDEV?: number; readonly TIOCEXT?: number };
  /** How many bytes of unread input the driver holds. */
  readonly inputQueue: number;
  readonly pseudoTerminalPath: RegExp;
  readonly terminfoFolders: readonly string[];
  /** Those of them that the system's own programs do not search. */
  readonly addOnFolders?: readonly string[];
}
