import { type Bytes, CSI, ESC } from '../bytes.ts';
import type { Environment } from '../environment.ts';
import type { Lookup } from '../type/resolve.ts';

/**
 * What a terminal can be sent without printing it.
 * - `xterm`: control strings and private sequences too, which it ignores if it does not know them.
 * - `vt100`: only sequences of the kind that a VT100 parses. GNU screen, for one, hands a DCS string to the outer
 *   terminal as text.
 * - `none`: nothing.
 */
export type Dialect = 'none' | 'vt100' | 'xterm';

/** How the names of known terminals start. */
export const families = {
  xterm: [
    'xterm',
    'tmux',
    'kitty',
    'ghostty',
    'foot',
    'alacritty',
    'wezterm',
    'contour',
    'rio',
    'vte',
    'gnome',
    'konsole',
    'iTerm',
    'iterm',
    'mintty',
    'ms-terminal',
    'vscode',
    'st-',
  ],
  vt100: ['screen', 'linux', 'rxvt', 'putty', 'nsterm', 'Apple_Terminal', 'mlterm'],
} as const;

export const understands = (dialect: Dialect, needed: Dialect): boolean =>
  needed === 'none' || dialect === 'xterm' || dialect === needed;

export const isInsideScreen = (env: Environment): boolean => Boolean(env.STY) && !env.TERM?.startsWith('tmux');

function dialectOfType(type: Bytes, { entry, refusal }: Lookup, isPseudo: boolean): Dialect {
  if (type === 'dumb' || refusal === 'hard-copy') return 'none';
  const { cup, sc, u7 } = entry?.description.strings ?? {};
  if (entry && !cup?.includes(CSI)) return 'none';
  const family = (['xterm', 'vt100'] as const).find((name) => families[name].some((start) => type.startsWith(start)));
  if (family) return family;
  // A name that this host has never heard of, on a pty, is a new emulator.
  if (!entry) return isPseudo ? 'xterm' : 'none';
  if (entry.description.booleans.XT) return 'xterm';
  // Any other terminal is asked only what its own description says that it answers.
  return sc === `${ESC}7` && u7 === `${CSI}6n` ? 'vt100' : 'none';
}

export function dialectOf(type: Bytes, lookup: Lookup, isPseudo: boolean, env: Environment): Dialect {
  const dialect = dialectOfType(type, lookup, isPseudo);
  if (dialect === 'none') return dialect;
  // These three do not show in TERM.
  if (isInsideScreen(env) || env.TERM_PROGRAM === 'Apple_Terminal') return 'vt100';
  return env.TMUX && type.startsWith('screen') ? 'xterm' : dialect;
}
