// The text of a prompt: how wide it really is, and how its escape sequences are marked for bash and zsh.
import stringWidth from 'string-width';
import { type Bytes, ESC, octal, toText } from '../base/bytes.ts';
import { keepingLetters } from '../base/notation.ts';
import { split } from '../emulator/splitter.ts';

export type PromptShell = 'bash' | 'zsh';

const lastLineOf = (text: Bytes): Bytes => text.slice(text.lastIndexOf('\n') + 1);
const withoutMarked = (text: Bytes): Bytes => text.replace(/\x01[^\x02]*\x02/g, '');

/**
 * The characters that some output draws. screen's title, `ESC k`, is taken out first, as it is not a sequence of
 * ECMA-48.
 */
const seenIn = (text: Bytes): Bytes =>
  split(text.replace(/\x1bk.*?\x1b\\/gs, '').replace(/[\x01\x02]/g, ''))
    .filter((token) => token === '\n' || (token >= ' ' && token !== '\x7f'))
    .join('');

export const movesCursor = (prompt: Bytes): boolean =>
  /[\r\b\t]|\x1b(?:[78]|\[[\d;]*[A-Hadfsu`])/.test(lastLineOf(prompt).replace(/^\r/, ''));

/** The width of the last line. Terminals differ on letters beyond ASCII, so there are bounds too. */
export function trueWidth(prompt: Bytes): { actual: number; least: number; most: number } {
  const text = toText(lastLineOf(seenIn(prompt)));
  const others = [...text].filter((letter) => letter > '~').length;
  const least = [...text].length - others;
  return { actual: stringWidth(text), least, most: least + 2 * others };
}

/** readline counts all that is not between \001 and \002, escape sequences included. */
export function readlineWidth(prompt: Bytes, isUtf8: boolean): number {
  const counted = withoutMarked(lastLineOf(prompt)).replace(/[\0-\x1f]/g, ' ');
  return isUtf8 ? stringWidth(toText(counted)) : counted.length;
}

const opener = String.raw`(?:\\e|\\033|\x1b)`;
const sequence = String.raw`${opener}(?:\[[0-?]*[@-~]|[()][0-9A-Z]|[\]k].*?(?:\\a|\\007|\x07|${opener}\\\\?))|\x0f|\\017`;
const expansion = String.raw`\$\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|${'`[^`]*`'}|\$\{(?:[^{}]|\{[^{}]*\})*\}|\$\w+(?:\[\w+\])?`;

/** For each shell: its marks, a pattern for a marked stretch and for its other escapes, and a sed script that marks. */
const marks = {
  bash: {
    open: '\\[',
    close: '\\]',
    marked: String.raw`\\\[(?:\\[^[\]]|[^\\])*\\\]`,
    other: String.raw`\\.`,
    filter: String.raw`s/\e[[(][0-9;]*[mB]/\001&\002/g`,
  },
  zsh: {
    open: '%{',
    close: '%}',
    marked: String.raw`%\d*\{.*?%\}`,
    other: '%[%{}]',
    filter: `s/${ESC}[[(][0-9;]*[mB]/%{&%}/g`,
  },
};

/** A stretch of a PS1, and what it should be. */
export interface Piece {
  readonly source: Bytes;
  readonly mended: Bytes;
}

/** Gives what some text of a PS1 expands to. */
type Expand = (source: Bytes) => Bytes;

/** A variable or command that gives only sequences is marked whole. If it gives text too, sed marks its sequences. */
function mendedExpansion(source: Bytes, shell: PromptShell, expand: Expand): Bytes {
  const { open, close, filter } = marks[shell];
  const unmarked = withoutMarked(expand(source)).replace(/%\d*\{.*?%\}/gs, '');
  if (!unmarked.includes(ESC)) return source;
  return seenIn(unmarked) ? `$(printf %s "${source}" | sed "${filter}")` : open + source + close;
}

/** Marks round something visible are taken off, unless they give its width, as zsh's `%1{` and `%G` do. */
function mendedMarking(source: Bytes, shell: PromptShell, expand: Expand): Bytes {
  const inner = source.slice(2, -2);
  const withoutZshStyles = expand(inner).replace(/%[FK]\{.*?\}|%[BbUuSsfkE]/g, '');
  if (/^%\d|%\d*G/.test(source) || !seenIn(withoutZshStyles)) return source;
  return joined(piecesOf(inner, shell, expand));
}

/** Splits a PS1. What is marked rightly stays as it is, and so does a command that marks its own output. */
export function piecesOf(prompt: Bytes, shell: PromptShell, expand: Expand): Piece[] {
  const { open, close, marked, other } = marks[shell];
  const pattern = new RegExp(`(${marked})|(${sequence})|(${expansion})|${other}|.`, 'gs');
  const pieces: Piece[] = [];
  for (const [source, isMarked, isSequence, isExpansion] of prompt.matchAll(pattern)) {
    let mended = source;
    if (isMarked) mended = mendedMarking(source, shell, expand);
    else if (isSequence) mended = open + source + close;
    else if (isExpansion) mended = mendedExpansion(source, shell, expand);
    else if (source === open || source === close) mended = '';
    pieces.push({ source, mended });
  }
  return pieces;
}

/** The texts that `piecesOf` may ask to have expanded, so that the shell can be asked for them all at once. */
export function textsToExpand(prompt: Bytes, shell: PromptShell): Bytes[] {
  const texts: Bytes[] = [];
  piecesOf(prompt, shell, (text) => {
    texts.push(text);
    return 'visible';
  });
  return texts;
}

/** Expands a prompt without a shell. What variables and commands give is unknown, except that tput gives only sequences. */
export const guessExpansion: Expand = (text) =>
  text.replace(new RegExp(`(?:${sequence})|(${expansion})`, 'gs'), (whole, isExpansion?: Bytes) =>
    isExpansion && !/\btput\b/.test(whole) ? '' : `${ESC}[m`,
  );

export const joined = (pieces: readonly Piece[]): Bytes => pieces.map(({ mended }) => mended).join('');

const spellings: Readonly<Record<Bytes, string>> = { [ESC]: '\\e', '\n': '\\n', '\x07': '\\a' };
const inAscii = (text: Bytes): string => text.replace(/[^ -~]/g, (byte) => spellings[byte] ?? octal(byte));

const withOwnLetters = (text: Bytes): Bytes => keepingLetters(text, inAscii);

/** The text as one word of bash or zsh, by default in printable ASCII. */
export const exactWord = (text: Bytes, spell = inAscii): Bytes =>
  spell(text) !== text || text.includes("'") ? `$'${spell(text.replace(/['\\]/g, '\\$&'))}'` : `'${text}'`;

export function assignment(source: Bytes, shell: PromptShell, keepsLetters = false): Bytes {
  const spell = keepsLetters ? withOwnLetters : inAscii;
  // bash reads those spellings in a prompt itself.
  return `PS1=${exactWord(shell === 'bash' ? spell(source) : source, spell)}`;
}
