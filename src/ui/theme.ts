import type { Colour } from '../engine/emulator/answers.ts';
import type { Environment } from '../engine/environment.ts';
import type { State } from '../engine/state.ts';

export type Tone = 'accent' | 'good' | 'bad' | 'warning' | 'muted';

export interface Theme {
  /** Ink colours. Under NO_COLOR there are none, and bold and reverse remain. */
  readonly colours: Readonly<Partial<Record<Tone, string>>>;
  readonly glyphs: typeof asciiGlyphs;
  readonly isUnicode: boolean;
}

const asciiGlyphs = {
  pointer: '>',
  done: '+',
  current: '*',
  pending: '-',
  arrow: '->',
  rule: '-',
  dot: '|',
  ellipsis: '~',
  upDown: 'up/down',
  caret: '_',
};

const unicodeGlyphs: typeof asciiGlyphs = {
  pointer: '❯',
  done: '✓',
  current: '●',
  pending: '○',
  arrow: '→',
  rule: '─',
  dot: '·',
  ellipsis: '…',
  upDown: '↑↓',
  caret: '█',
};

const palette = (accent: number, good: number, bad: number, warning: number, muted: number): Theme['colours'] =>
  Object.fromEntries(
    Object.entries({ accent, good, bad, warning, muted }).map(([tone, index]) => [tone, `ansi256(${index})`]),
  );

/** Where the terminal does not tell its background, mid-tones that read on both black and white. */
function paletteFor(background: Colour | undefined): Theme['colours'] {
  if (!background) return palette(32, 29, 161, 130, 243);
  const [red, green, blue] = background;
  return 0.21 * red + 0.72 * green + 0.07 * blue < 0.5
    ? palette(75, 78, 204, 215, 246)
    : palette(26, 28, 160, 130, 241);
}

// Of the basic eight, blue fails on black, and yellow and cyan on white.
const basicColours: Theme['colours'] = { accent: 'magenta', good: 'green', bad: 'red', warning: 'red' };

export function themeFor({ lookup, answers, usesUtf8 = false }: State, env: Environment): Theme {
  const count = lookup.entry ? (lookup.entry.description.numbers.colors ?? 0) : 256;
  // Every emulator that gives its name has 256 colours, whatever TERM claims.
  const colours =
    env.NO_COLOR || count < 8
      ? {}
      : count >= 256 || answers?.identity
        ? paletteFor(answers?.colours['11'])
        : basicColours;
  return { colours, glyphs: usesUtf8 ? unicodeGlyphs : asciiGlyphs, isUnicode: usesUtf8 };
}
