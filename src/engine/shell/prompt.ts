// Compares the width of the prompt with what the shell believes, and tries cures on the private shell until one works.
import type { Bytes } from '../base/bytes.ts';
import { setCommand } from '../base/shell.ts';
import type { LineEditor, Surroundings } from '../state/surroundings.ts';
import type { Dialect } from './dialects.ts';
import type { PrivateShell } from './private-shell.ts';
import {
  assignment,
  exactWord,
  joined,
  movesCursor,
  type Piece,
  type PromptShell,
  piecesOf,
  readlineWidth,
  textsToExpand,
  trueWidth,
} from './prompt-text.ts';

/** Each prints the prompt as it is drawn, a NUL, and a number. Before 4.4, bash cannot expand its prompt. */
const measuring: Readonly<Record<string, string>> = {
  // The number is the length of one accented letter. readline's own count follows from that.
  bash: `__tset=$'\\303\\251'; eval 'builtin printf "%s\\0%s" "\${PS1@P}" \${#__tset}'`,
  // The commands in the prompt run once. Then %N(l..) tests whether N columns have been printed on this line.
  zsh: `() {
    local expanded=$PS1
    [[ -o promptsubst ]] && expanded=\${(e)PS1}
    setopt localoptions nopromptsubst
    local -i COLUMNS=1024 low=0 high=1024 middle
    while (( high - low > 1 )); do
      (( middle = (low + high) / 2 ))
      if [[ \${(%%):-$expanded%$middle(l.1.0)} == *1 ]]; then low=middle; else high=middle; fi
    done
    builtin printf '%s\\0%s' "\${(%%)expanded}" $low
  }`,
  fish: `set -l lines (fish_prompt); printf '%s\\0%s' "$lines[-1]" (string length --visible -- "$lines[-1]")`,
};

const expanding: Readonly<Record<PromptShell, string>> = { bash: `\${__tset@P}`, zsh: `\${(e)__tset}` };

type Measurement = LineEditor['prompt'];

async function measure(
  shell: PrivateShell,
  name: string,
  { beforePrompt }: Dialect,
  change = '',
): Promise<Measurement> {
  // A change is judged only after the prompt's hooks have run again, as they may undo it.
  const preparation = change ? `${change}\n${beforePrompt}` : '';
  const output = await shell.ask(`${preparation}\n${measuring[name]}`);
  const [drawn = '', number] = output.split('\0');
  if (!number || movesCursor(drawn)) return undefined;
  const { actual, least, most } = trueWidth(drawn);
  if (name === 'bash') {
    const believed = readlineWidth(drawn, number === '1');
    return { isRight: believed === actual, believed, actual };
  }
  return { isRight: Number(number) >= least && Number(number) <= most, believed: Number(number), actual };
}

/** In characters. A longer cure is a copy of a theme, which would stop following that theme. */
const longestCure = 200;

const SHOW_PROMPT = 'builtin printf %s "$PS1"';

/** PS1 before any hook has run. An emulator's hook adds pieces that must not get into a start-up file. */
export const writtenPrompt = (shell: PrivateShell): Promise<Bytes> => shell.ask(SHOW_PROMPT);

// VS Code adds its marks to PS1 even before any hook has run.
const isEmulatorsMark = ({ source }: Piece): boolean => /\][16]33;/.test(source);

async function piecesIn(shell: PrivateShell, name: PromptShell, source: Bytes): Promise<Piece[]> {
  const texts = textsToExpand(source, name);
  const code = texts.map((text) => `__tset=${exactWord(text)}; builtin printf '%s\\0' "${expanding[name]}"`);
  const values = (await shell.ask(code.join('\n'))).split('\0');
  return piecesOf(source, name, (text) => values[texts.indexOf(text)] ?? '');
}

const badOf = (pieces: readonly Piece[]): Bytes[] =>
  pieces.filter(({ source, mended }) => mended !== source).map(({ source }) => source);

type Advice = Pick<NonNullable<Measurement>, 'cure' | 'badPieces' | 'isRemade'>;

async function adviceOn(
  shell: PrivateShell,
  dialect: Dialect,
  { name, written, inUtf8 }: { name: PromptShell; written: Bytes; inUtf8: string | undefined },
): Promise<Advice> {
  const badPieces = badOf(await piecesIn(shell, name, await shell.ask(SHOW_PROMPT)));
  const own = (await piecesIn(shell, name, written)).filter((piece) => !isEmulatorsMark(piece));
  const marking = assignment(joined(own), name);
  const markings = badOf(own).length > 0 && marking.length <= longestCure ? [marking] : [];
  // In a locale that is not UTF-8, the shell counts each byte of a letter.
  const cures = inUtf8 ? [...markings, inUtf8, ...markings.map((each) => `${inUtf8}\n${each}`)] : markings;
  for (const cure of cures) {
    const tried = await measure(shell, name, dialect, `${assignment(written, name)}\n${cure}`);
    if (tried?.isRight) return { cure };
  }
  const afterHooks = await shell.ask(`PS1=tset-was-here; ${dialect.beforePrompt}; ${SHOW_PROMPT}`);
  return { badPieces: [...new Set(badPieces)], isRemade: !afterHooks.includes('tset-was-here') };
}

export async function examinePrompt(
  shell: PrivateShell,
  dialect: Dialect,
  { shell: { name, language }, utf8Locale: [variable, locale] }: Surroundings,
  written: Bytes,
): Promise<Measurement> {
  const found = await measure(shell, name, dialect);
  if (!found || found.isRight || (name !== 'bash' && name !== 'zsh')) return found;
  const inUtf8 = locale && setCommand(variable, locale, language);
  // The finding stands, even if there is no time left for a cure.
  return { ...found, ...(await adviceOn(shell, dialect, { name, written, inUtf8 }).catch(() => undefined)) };
}
