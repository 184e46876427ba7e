// What asking a terminal cannot show. A row only refines what was measured: a terminal needs none to be mended.

import { type Bytes, CSI, ESC } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { osc } from './sequences.ts';
import type { Syntax } from './syntax.ts';

export interface Quirks {
  readonly name: string;
  /** Where the row's facts come from. */
  readonly source: string;

  /** Matches `DA1/DA2/XTVERSION/MODES`: what the terminal gave, and the modes that it says are on. */
  readonly replies?: RegExp;
  /** How the values of TERM start that no other terminal sets. */
  readonly terms?: readonly string[];
  /** Its TERM_PROGRAM. */
  readonly program?: string;
  /** A variable that it sets. Terminals started from it inherit it, so it vouches only for what none of those prints. */
  readonly variable?: 'XTERM_VERSION';

  /** The installed types to prefer for it. */
  readonly types?: readonly Bytes[];
  /** No other family of types describes it. */
  readonly fittingTypes?: RegExp;
  /** What it can be sent unasked, beyond what a VT100 takes. */
  readonly takes?: readonly Syntax[];
  /** What must not be sent although the cursor does not show why. */
  readonly refuses?: readonly Syntax[];
  /** Modes that it keeps on for its own use. */
  readonly pinnedModes?: readonly string[];
  /** It puts off every reply behind a question about the palette. */
  readonly stallsOnPalette?: true;
  readonly isAlwaysUtf8?: true;
  /** It opens its ptys without iutf8. */
  readonly omitsIutf8?: true;
  readonly mayLackAlternateScreen?: true;
  /** Saving the cursor on the alternate screen loses the place to return to. */
  readonly hasOneSavedCursor?: true;
  /** Its silence about its conformance level means the lowest. */
  readonly reportsLevel?: true;
  /** A soft reset keeps its screen. */
  readonly takesSoftReset?: true;
  /** What gives the default cursor, where `CSI 0 SP q` does not. */
  readonly usualCursor?: Bytes;
  /** What gives the default keys, where `CSI > 4 m` does not. */
  readonly usualKeys?: Bytes;
  /** What gives the default palette, where OSC 104 does not. */
  readonly usualPalette?: () => Bytes;
  /** Nothing gives the default colours back. */
  readonly keepsColours?: true;
  /** OSC 9;4 is a progress bar to it, and not a desktop notification. */
  readonly showsProgress?: true;
}

const keyboardProtocols: readonly Syntax[] = ['greater', 'kitty'];
// ST means nothing after the R, and only marks where the sequence ends.
const resetPalette = (): Bytes => `${ESC}]R${ESC}\\`;

export const quirkTable: readonly Quirks[] = [
  {
    name: 'tmux',
    source: 'run: 3.3a. The stall is as reported of 3.6',
    replies: /\/84;/,
    terms: ['tmux'],
    types: ['tmux-256color', 'screen-256color', 'screen'],
    fittingTypes: /^(tmux|screen)/,
    takes: ['greater'],
    stallsOnPalette: true,
    isAlwaysUtf8: true,
  },
  {
    name: 'GNU screen',
    source: 'run: 4.9.0. It hands control strings to the outer terminal, whose replies then come out of turn',
    replies: /\/83;/,
    terms: ['screen'],
    types: ['screen-256color', 'screen'],
    fittingTypes: /^(tmux|screen)/,
    refuses: ['dcs', 'osc'],
    omitsIutf8: true,
    mayLackAlternateScreen: true,
  },
  {
    name: 'kitty',
    source: 'run: 0.26.5',
    replies: /\/1;4\d{3};|\/kitty/,
    terms: ['xterm-kitty', 'kitty'],
    types: ['xterm-kitty', 'kitty'],
    takes: keyboardProtocols,
  },
  { name: 'foot', source: 'run: 1.13.1', replies: /\/foot/, terms: ['foot'], takes: keyboardProtocols },
  {
    name: 'Alacritty',
    source: 'run: 0.11.0',
    replies: /^6\/0;\d{4};1\//,
    terms: ['alacritty'],
    types: ['alacritty'],
    takes: keyboardProtocols,
  },
  {
    name: 'Ghostty',
    source: 'read: its manual, on keyboard protocols and OSC 9',
    replies: /\/ghostty/,
    terms: ['xterm-ghostty', 'ghostty'],
    types: ['xterm-ghostty', 'ghostty'],
    takes: keyboardProtocols,
    showsProgress: true,
  },
  {
    name: 'WezTerm',
    source: 'read: its manual, on enable_kitty_keyboard',
    replies: /\/WezTerm/,
    terms: ['wezterm'],
    program: 'WezTerm',
    takes: keyboardProtocols,
  },
  {
    name: 'iTerm2',
    source: "read: public reports that it has kitty's keyboard protocol",
    replies: /\/iTerm2/,
    terms: ['iTerm'],
    program: 'iTerm.app',
    types: ['iTerm2.app'],
    takes: keyboardProtocols,
  },
  {
    name: 'Rio',
    source: "read: public reports that it has kitty's keyboard protocol",
    terms: ['rio'],
    takes: keyboardProtocols,
  },
  { name: 'VS Code', source: 'run: its xterm.js, 6.0', program: 'vscode', takes: keyboardProtocols },
  {
    name: 'Windows Terminal',
    source: 'read: microsoft/terminal, pull requests 15476 and 16408. Both modes on, and no name, is its mark too',
    replies: /^61;(4;)?6;7;|\/0;10;1\/|\/\/.*\?1004 .*\?9001/,
    pinnedModes: ['?1004', '?9001'],
    showsProgress: true,
  },
  { name: 'Konsole', source: 'run: 22.12.3', replies: /\/Konsole/, keepsColours: true },
  { name: 'VTE', source: 'run: 0.70.6', replies: /\/6[15];\d{4};1\//, isAlwaysUtf8: true },
  {
    name: 'urxvt',
    source: 'run: 9.30',
    replies: /\/85;/,
    terms: ['rxvt'],
    types: ['rxvt-unicode-256color', 'rxvt-unicode', 'rxvt'],
    keepsColours: true,
  },
  { name: 'PuTTY', source: 'run: 0.78', replies: /\/0;136;0\//, terms: ['putty'], usualPalette: resetPalette },
  {
    name: 'st',
    source: 'run: 0.9. It restores one colour at a time, and counts text, background and cursor among them',
    terms: ['st-'],
    omitsIutf8: true,
    usualPalette: () => Array.from({ length: 260 }, (_, index) => osc(`104;${index}`)).join(''),
  },
  { name: 'mlterm', source: 'run: 3.9.0', replies: /\/24;279;/, terms: ['mlterm'], omitsIutf8: true },
  { name: 'zutty', source: 'run: 0.14', replies: /\/64;0;0\//, usualKeys: `${CSI}>4;1m` },
  { name: 'the Linux console', source: 'read: console_codes(4)', terms: ['linux'], usualPalette: resetPalette },
  {
    name: 'vim or neovim',
    source: 'run: 9.0 and 0.7.2',
    replies: /\/0;100;0\//,
    hasOneSavedCursor: true,
    omitsIutf8: true,
  },
  {
    name: 'emacs',
    source: 'run: 28.2. It hands an ESC that it does not know to the outer terminal',
    terms: ['eterm'],
    omitsIutf8: true,
    refuses: ['escape', 'dcs', 'osc'],
  },
  {
    name: 'xterm',
    source: 'run: 379',
    replies: /\/XTerm\(|^64;1;2;6;9;15;.*\/41;\d{3};0\//,
    variable: 'XTERM_VERSION',
    takes: ['greater'],
    reportsLevel: true,
    takesSoftReset: true,
    usualCursor: `${CSI}2 q`,
  },
];

export const quirksByReplies = (signature: string): Quirks | undefined =>
  quirkTable.find(({ replies }) => replies?.test(signature));

export const quirksByType = (type: Bytes): Quirks | undefined =>
  quirkTable.find(({ terms }) => terms?.some((start) => type.startsWith(start)));

/** The terminal that the environment names, for when it cannot be asked. The hook decides in the same order. */
export const quirksByName = (type: Bytes, env: Environment): Quirks | undefined =>
  quirksByType(type) ??
  (type.startsWith('xterm')
    ? quirkTable.find(({ program, variable }) => (program ? env.TERM_PROGRAM === program : variable && env[variable]))
    : undefined);
