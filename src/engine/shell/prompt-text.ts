// The text of a prompt: how wide it really is, and how its escape sequences are marked for bash and zsh.
import stringWidth from 'string-width';
import { type Bytes, ESC, toText } from '../base/bytes.ts';
import { split } from '../emulator/splitter.ts';

export type PromptShell = 'bash' | 'zsh';

const lastLineOf = (text: Bytes): Bytes => text.slice(text.lastIndexOf('\n') + 1);
const withoutMarked = (text: Bytes): Bytes => text.replace(/\x01[^\x02]*\x02/g, '');

/** What is seen of some output. screen's title, `ESC k`, is no sequence of ECMA-48's. */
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
const piece = new RegExp(String.raw`(${sequence})|(${expansion})|\\.`, 'gs');

const marks = {
  bash: { open: '\\[', close: '\\]', existing: /(\\\\)|\\[[\]]/g, filter: String.raw`s/\e[[(][0-9;]*[mB]/\001&\002/g` },
  zsh: { open: '%{', close: '%}', existing: /(%%)|%[{}]/g, filter: `s/${ESC}[[(][0-9;]*[mB]/%{&%}/g` },
};

const unmarked = (source: Bytes, shell: PromptShell): Bytes => source.replace(marks[shell].existing, '$1');

/** The variables and commands in a PS1. */
export const expansionsIn = (source: Bytes, shell: PromptShell): Bytes[] =>
  [...unmarked(source, shell).matchAll(piece)].flatMap(([, , found]) => found ?? []);

/** A PS1 with each escape sequence marked, and nothing else. `expand` gives what a variable or a command expands to. */
export function marked(source: Bytes, shell: PromptShell, expand: (expansion: Bytes) => Bytes): Bytes {
  const { open, close, filter } = marks[shell];
  const rewritten = unmarked(source, shell).replace(piece, (whole, isSequence?: Bytes, isExpansion?: Bytes) => {
    const value = isExpansion ? withoutMarked(expand(whole)).replace(/%\{.*?%\}/gs, '') : '';
    if (!isSequence && !value.includes(ESC)) return whole;
    return seenIn(value) ? `$(printf %s "${whole}" | sed "${filter}")` : open + whole + close;
  });
  return rewritten.replaceAll(close + open, '');
}

const octal = (byte: Bytes): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
const spellings: Readonly<Record<Bytes, string>> = { [ESC]: '\\e', '\n': '\\n', '\x07': '\\a' };
const inAscii = (text: Bytes): string => text.replace(/[^ -~]/g, (byte) => spellings[byte] ?? octal(byte));

/** The text as one word of bash or zsh, in printable ASCII. */
export const exactWord = (text: Bytes): string =>
  /[^ -~]|'/.test(text) ? `$'${inAscii(text.replace(/['\\]/g, '\\$&'))}'` : `'${text}'`;

/** bash reads those spellings in a prompt itself. */
export const assignment = (source: Bytes, shell: PromptShell): string =>
  `PS1=${exactWord(shell === 'bash' ? inAscii(source) : source)}`;
