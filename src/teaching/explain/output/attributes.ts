// SGR: see ECMA-48 section 8.3.117, and xterm's and kitty's additions.

const hues = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

const named: Readonly<Record<number, string>> = {
  ...[
    'plain',
    'bold',
    'dim',
    'italic',
    'underlined',
    'blinking',
    'fast blinking',
    'reversed',
    'invisible',
    'struck out',
  ],
  10: 'in the usual font',
  20: 'in Fraktur',
  21: 'doubly underlined',
  22: 'not bold or dim',
  23: 'not italic',
  24: 'not underlined',
  25: 'not blinking',
  26: 'proportionally spaced',
  27: 'not reversed',
  28: 'visible',
  29: 'not struck out',
  39: 'the default colour',
  49: 'on the default background',
  50: 'evenly spaced',
  51: 'framed',
  52: 'encircled',
  53: 'overlined',
  54: 'not framed or encircled',
  55: 'not overlined',
  59: 'underlined in its own colour',
  65: 'without ideogram marks',
  73: 'superscript',
  74: 'subscript',
  75: 'on the baseline',
};

const underlines = [
  'not underlined',
  'underlined',
  'doubly underlined',
  'curly underlined',
  'dotted underlined',
  'dashed underlined',
];

/** One of 256 colours: sixteen with names, a cube of 216, and 24 greys. */
export function paletteColour(index: number): string {
  if (index < 16) return `${index < 8 ? '' : 'bright '}${hues[index % 8]}`;
  return `${index < 232 ? 'colour' : 'grey'} ${index}`;
}

function extendedColour([kind, ...values]: readonly number[]): string {
  const hex = values.slice(-3).map((part) => part.toString(16).padStart(2, '0'));
  return kind === 5 ? paletteColour(values[0] ?? 0) : `#${hex.join('')}`;
}

/** What one parameter changes, and its name. A change with no name restores the default. */
export interface Attribute {
  readonly code: number;
  readonly words: string;
}

function wordsOf(code: number, more: readonly number[]): string {
  if (code === 4 && more.length > 0) return underlines[more[0] ?? 1] ?? 'underlined';
  const tens = Math.floor(code / 10);
  const unit = code % 10;
  const colour = unit === 8 ? extendedColour(more) : paletteColour(unit + (tens > 8 ? 8 : 0));
  if (code === 58) return `underlined in ${colour}`;
  if ((tens === 3 && unit < 9) || (tens === 9 && unit < 8)) return colour;
  if ((tens === 4 && unit < 9) || (tens === 10 && unit < 8)) return `on ${colour}`;
  if (named[code]) return named[code];
  if (tens === 1) return `in font ${unit}`;
  return code >= 60 && code < 65 ? 'with an ideogram mark' : `in style ${code}`;
}

export function attributesOf(list: string): Attribute[] {
  const parameters = list.split(';');
  const attributes: Attribute[] = [];
  while (parameters.length > 0) {
    const [code = 0, ...more] = (parameters.shift() ?? '').split(':').map(Number);
    // A colour's parts follow after colons or, more often, as parameters of their own.
    if ([38, 48, 58].includes(code) && more.length === 0)
      more.push(...parameters.splice(0, parameters[0] === '2' ? 4 : 2).map(Number));
    attributes.push({ code: code === 4 && more[0] === 0 ? 24 : code, words: wordsOf(code, more) });
  }
  return attributes;
}

export const describeAttributes = (list: string): string =>
  `make text ${attributesOf(list)
    .map(({ words }) => words)
    .join(', ')}`;
