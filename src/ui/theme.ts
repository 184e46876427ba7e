import type { Environment } from '../engine/base/environment.ts';
import type { Colour } from '../engine/emulator/answers.ts';
import type { State } from '../engine/state/state.ts';
import { midTones } from '../report/tones.ts';

export type Tone = 'accent' | 'good' | 'bad' | 'warning' | 'muted';

export interface Theme {
  /** Basic colours, or indexes among 256. Under NO_COLOR there are none, and bold and reverse remain. */
  readonly colours: Readonly<Partial<Record<Tone, 'red' | 'green' | 'magenta' | number>>>;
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
  rightKey: 'right',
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
  rightKey: '→',
  caret: '█',
};

const onDark: Theme['colours'] = { accent: 75, good: 78, bad: 204, warning: 215, muted: 246 };
const onLight: Theme['colours'] = { accent: 26, good: 28, bad: 160, warning: 130, muted: 241 };

/** Where the terminal does not tell its background, mid-tones that read on both black and white. */
function paletteFor(background: Colour | undefined): Theme['colours'] {
  if (!background) return midTones;
  const [red, green, blue] = background;
  return 0.21 * red + 0.72 * green + 0.07 * blue < 0.5 ? onDark : onLight;
}

// Of the basic eight, blue fails on black, and yellow and cyan on white.
const basicColours: Theme['colours'] = { accent: 'magenta', good: 'green', bad: 'red', warning: 'red' };

function coloursFor({ terminfo, emulator }: State, env: Environment): Theme['colours'] {
  const { entry } = terminfo.lookup;
  const count = entry ? (entry.description.numbers.colors ?? 0) : 256;
  if (env.NO_COLOR || count < 8) return {};
  // Every emulator that gives its name has 256 colours, whatever TERM claims.
  const has256 = count >= 256 || emulator.answers?.identity;
  return has256 ? paletteFor(emulator.answers?.colours['11']) : basicColours;
}

export function themeFor(state: State, env: Environment): Theme {
  const isUnicode = state.environment.locale?.encoding === 'utf-8' && state.emulator.answers?.decodesUtf8 !== false;
  return { colours: coloursFor(state, env), glyphs: isUnicode ? unicodeGlyphs : asciiGlyphs, isUnicode };
}
