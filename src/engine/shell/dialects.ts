// How bash, zsh and fish are asked about their line editors, and how they are told.
import { type Bytes, ESC } from '../base/bytes.ts';
import type { Description } from '../terminfo/description.ts';
import { cursesKeyBytes, namedKeyBytes } from './fish-keys.ts';

/** What the common keys do, by readline's names. */
export type Job =
  | 'delete-char'
  | 'backward-delete-char'
  | 'beginning-of-line'
  | 'end-of-line'
  | 'backward-word'
  | 'forward-word'
  | 'backward-char'
  | 'forward-char'
  | 'previous-history'
  | 'next-history';

export interface Dialect {
  /** The script that runs each question in the file `asked`, with its output in `answered`. `pause` waits for the next. */
  serve(asked: string, answered: string, pause: string): string;
  /** Runs what the shell runs before each prompt. */
  readonly beforePrompt: string;
  /** Prints `on` if the line editor is, and `keypad` if it is known to ask for application keys. */
  readonly editing: string;
  readonly listBindings: string;
  readBindings(listing: Bytes, description: Description | undefined): [Bytes, string][];
  bind(bytes: Bytes, job: Job): string;
}

const letters: Readonly<Record<string, Bytes>> = { e: ESC, a: '\x07', b: '\b', t: '\t', n: '\n', r: '\r', f: '\f' };
const controlOf = (letter: string): Bytes => (letter === '?' ? '\x7f' : String.fromCharCode(letter.charCodeAt(0) & 31));

/** A key as any of the three lists it. Only zsh writes control characters with a hat. */
function readKey(text: string, hasHats = false): Bytes {
  const notation = /\\M-|\\C-(\\\\|.)|\\c(.)|\\([0-7]{3})|\\[xX]([\da-f]{2})|\\(.)|\^(\\\\|.)/gi;
  return text.replace(notation, (whole, ctrl?: string, fishCtrl?: string, octal?: string, hex?: string, ...rest) => {
    const [escaped, hat] = rest as (string | undefined)[];
    if (whole === '\\M-') return ESC;
    if (hat !== undefined) return hasHats ? controlOf(hat) : whole;
    if (octal ?? hex) return String.fromCharCode(Number.parseInt(octal ?? hex ?? '', octal ? 8 : 16));
    return escaped === undefined ? controlOf(ctrl ?? fishCtrl ?? '') : (letters[escaped] ?? escaped);
  });
}

const spell = (bytes: Bytes): string =>
  bytes.replace(/[^ -~]|['"\\^]/g, (byte) =>
    byte === ESC ? '\\e' : `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** `sparingHistory` must not fail, even where HISTFILE is read-only. */
const posixLoop =
  (sparingHistory: string): Dialect['serve'] =>
  (asked, answered, pause) =>
    `builtin set +e +u; ${sparingHistory} 2>/dev/null; while ${pause}; do builtin . ${asked} >|${answered} 2>/dev/null; done`;

const bash: Dialect = {
  // Under -c the shell has read no history, so a hook that saves the history would empty the user's file.
  serve: posixLoop('{ builtin printf -v HISTFILE /dev/null || builtin history -r; }'),
  beforePrompt: `for __tset in "\${PROMPT_COMMAND[@]}"; do eval "$__tset"; done >/dev/null`,
  editing: `[[ -o emacs || -o vi ]] && echo on; [[ $(builtin bind -v) == *'enable-keypad on'* ]] && echo keypad`,
  listBindings: 'builtin bind -p; builtin bind -s; builtin bind -X',
  readBindings: (listing) =>
    [...listing.matchAll(/^"((?:\\.|[^"\\])+)":? (.+)$/gm)].map(([, key = '', job = '']) => [readKey(key), job]),
  bind: (bytes, job) => `bind '"${spell(bytes)}": ${job}'`,
};

const zshJobs: Partial<Record<Job, string>> = {
  'previous-history': 'up-line-or-history',
  'next-history': 'down-line-or-history',
};

const zsh: Dialect = {
  serve: posixLoop("{ builtin eval 'HISTFILE=/dev/null' || builtin fc -R; }"),
  beforePrompt: `for __tset in precmd \${precmd_functions[@]}; do (( \${+functions[$__tset]} )) && $__tset; done >/dev/null`,
  editing: '[[ -o zle ]] && echo on',
  listBindings: 'builtin bindkey',
  // A range, such as " "-"~", is given by its first key.
  readBindings: (listing) =>
    [...listing.matchAll(/^"((?:\\.|[^"\\])+)"(?:-"((?:\\.|[^"\\])+)")? (.+)$/gm)].flatMap(
      ([, from = '', to, job = '']) => {
        const [first = '', last = first] = [from, to].map((key) => key && readKey(key, true));
        const count = first.length === 1 && last.length === 1 ? last.charCodeAt(0) - first.charCodeAt(0) + 1 : 1;
        const keyAt = (index: number): Bytes => (count > 1 ? String.fromCharCode(first.charCodeAt(0) + index) : first);
        const isBound = job !== 'undefined-key' && !from.startsWith('\\M-');
        return isBound ? Array.from({ length: count }, (_, index): [Bytes, string] => [keyAt(index), job]) : [];
      },
    ),
  bind: (bytes, job) => `bindkey '${spell(bytes)}' ${zshJobs[job] ?? job}`,
};

const fishJobs: Partial<Record<Job, string>> = { 'previous-history': 'up-or-search', 'next-history': 'down-or-search' };

/** The bytes of a key as fish lists it: by either kind of name, or spelt out. */
function fishKey(key: string, isCursesName: boolean, description: Description | undefined): Bytes[] {
  if (isCursesName) return [cursesKeyBytes(key, description) ?? []].flat();
  const spelt = readKey(key);
  return /^[a-z][a-z\d]+(-|$)/.test(key) ? namedKeyBytes(spelt) : [spelt];
}

const fish: Dialect = {
  serve: (asked, answered, pause) => `while ${pause}; source ${asked} >${answered} 2>/dev/null; end`,
  beforePrompt: 'emit fish_prompt >/dev/null',
  editing: 'echo on',
  // With vi's keys, typing is in the mode "insert".
  listBindings: `begin; string match -q '*_vi_*' -- $fish_key_bindings; and bind -M insert; or bind -M default; end | cat`,
  readBindings: (listing, description) =>
    [...listing.matchAll(/^bind (?:--preset )?(?:-[Mm] \S+ )*(-k )?((?:\\.|[^ \\])+) (.+)$/gm)].flatMap(
      ([, isNamed, key = '', job = '']) =>
        fishKey(key, isNamed !== undefined, description).map((bytes): [Bytes, string] => [bytes, job]),
    ),
  bind: (bytes, job) => `bind ${spell(bytes).replace(/[[\];~$*?#&|<>(){} ]/g, '\\$&')} ${fishJobs[job] ?? job}`,
};

export const dialects: ReadonlyMap<string, Dialect> = new Map(Object.entries({ bash, zsh, fish }));
