// Compares the width of the prompt with what the shell believes, and tries cures on the private shell until one works.
import type { Bytes } from '../base/bytes.ts';
import { setCommand } from '../base/shell.ts';
import type { LineEditor, Surroundings } from '../state/surroundings.ts';
import type { Dialect } from './dialects.ts';
import type { PrivateShell } from './private-shell.ts';
import {
  assignment,
  exactWord,
  expansionsIn,
  marked,
  movesCursor,
  type PromptShell,
  readlineWidth,
  trueWidth,
} from './prompt-text.ts';

/** Each prints the prompt as it is drawn, a NUL, and a number. Before 4.4, bash cannot expand its prompt. */
const measuring: Readonly<Record<string, string>> = {
  // The number is the length of one accented letter. readline's own count follows from that.
  bash: `__tset=$'\\303\\251'; eval 'builtin printf "%s\\0%s" "\${PS1@P}" \${#__tset}'`,
  // %N(l..) tests whether N columns have been printed on this line.
  zsh: `() {
    local -i COLUMNS=1024 low=0 high=1024 middle
    while (( high - low > 1 )); do
      (( middle = (low + high) / 2 ))
      if [[ \${(%%):-$PS1%$middle(l.1.0)} == *1 ]]; then low=middle; else high=middle; fi
    done
    builtin printf '%s\\0%s' "\${(%%)PS1}" $low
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
  const [drawn = '', number] = (await shell.ask([change, change && beforePrompt, measuring[name]].join('\n'))).split(
    '\0',
  );
  if (!number || movesCursor(drawn)) return undefined;
  const { actual, least, most } = trueWidth(drawn);
  if (name === 'bash') {
    const believed = readlineWidth(drawn, number === '1');
    return { isRight: believed === actual, believed, actual };
  }
  return { isRight: Number(number) >= least && Number(number) <= most, believed: Number(number), actual };
}

async function markingCure(shell: PrivateShell, name: PromptShell): Promise<string> {
  const source = await shell.ask('builtin printf %s "$PS1"');
  const expansions = expansionsIn(source, name);
  const code = expansions.map((each) => `__tset=${exactWord(each)}; builtin printf '%s\\0' "${expanding[name]}"`);
  const values = (await shell.ask(code.join('\n'))).split('\0');
  const expand = (expansion: Bytes): Bytes => values[expansions.indexOf(expansion)] ?? '';
  return assignment(marked(source, name, expand), name);
}

export async function examinePrompt(
  shell: PrivateShell,
  dialect: Dialect,
  { shell: { name, language }, utf8Locale: [variable, locale] }: Surroundings,
): Promise<Measurement> {
  const found = await measure(shell, name, dialect);
  if (!found || found.isRight || (name !== 'bash' && name !== 'zsh')) return found;
  const marking = await markingCure(shell, name);
  const original = assignment(await shell.ask('builtin printf %s "$PS1"'), name);
  // In a locale that is not UTF-8, the shell counts each byte of a letter.
  const inUtf8 = locale && setCommand(variable, locale, language);
  for (const cure of [marking, ...(inUtf8 ? [inUtf8, `${inUtf8}\n${marking}`] : [])]) {
    if ((await measure(shell, name, dialect, `${original}\n${cure}`))?.isRight) return { ...found, cure };
  }
  return found;
}
