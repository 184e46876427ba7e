// The library's public types. They import nothing, so that the engine's own can change.

/** An open terminal device. */
export interface Terminal {
  readonly fd: number;
  /** False for a terminal that other processes read: it is never asked anything. */
  readonly isOwn: boolean;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** A terminal at one moment. Pass it on as it is: it also carries what the engine needs. */
export interface State {
  readonly device: string | undefined;
  /** The type in use, usually from TERM. */
  readonly type: string | undefined;
  readonly size: Size;
  /** In baud. */
  readonly speed: number;
  /** Every flag and special character, by stty name: `{ echo: true, erase: '^?' }`. */
  readonly settings: Readonly<Record<string, boolean | string>>;
  /** The emulator's name for itself, if it gave one. */
  readonly emulator: string | undefined;
}

export interface ObserveOptions {
  /** False to send the emulator no query. What only it knows is then `unchecked`. */
  readonly ask?: boolean;
  /** Where TERM, the locale and the terminfo path are read. The default is `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** Something that is wrong with a terminal, or may be. */
export interface Finding {
  /** Stable from release to release, such as `no-echo`. */
  readonly id: string;
  /** `unusual` may be the user's own choice; `unchecked` could not be found out. */
  readonly status: 'broken' | 'unusual' | 'unchecked';
  /** What the user sees. */
  readonly symptom: string;
  readonly cause: string;
  /** What exactly was found, or why it could not be checked. */
  readonly detail: string;
  /** A shell command that mends it, if there is one. With `file`, it is the lines to add to that file. */
  readonly command: string | null;
  readonly layer: 'driver' | 'emulator' | 'environment' | 'tmux' | 'shell';
  readonly file: string | null;
}

/** `fix` mends as `tset --fix` does, or only the faults named. `tset` and `reset` do as the classic commands do. */
export type Request = { readonly kind: 'fix'; readonly only?: readonly string[] } | { readonly kind: 'tset' | 'reset' };

/** What `apply` will do. Pass it on as it is: it also carries the steps themselves. */
export interface Plan {
  /** The keys, flags and size that will change: `{ setting: 'echo', before: 'off', after: 'on' }`. */
  readonly changes: readonly { readonly setting: string; readonly before: string; readonly after: string }[];
  /** Each step in words. */
  readonly steps: readonly { readonly action: string; readonly meaning: string }[];
}

/** A terminfo description. Capabilities go by their short names, and strings have one character per byte. */
export interface Description {
  /** The name, its aliases and, last, the long name. */
  readonly names: readonly string[];
  readonly booleans: Readonly<Record<string, true>>;
  readonly numbers: Readonly<Record<string, number>>;
  readonly strings: Readonly<Record<string, string>>;
}
