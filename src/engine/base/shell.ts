import type { Environment } from './environment.ts';

/** The three languages of shells. bash, zsh and ksh speak the first. */
export type Shell = 'sh' | 'csh' | 'fish';

const ordinaryWord = /^[\w.+,:@%/-]+$/;

/** One word for any shell, quoted only if it has to be. Even inside single quotes, fish reads `\` and csh reads `!`. */
export const quote = (word: string): string =>
  ordinaryWord.test(word)
    ? word
    : word.replace(/(['\\!])|[^'\\!]+|^$/g, (part, special) => (special ? `\\${part}` : `'${part}'`));

/** csh expands history inside single quotes, and file names in the output of a command, so those bytes go as octal. */
function quoteForCsh(word: string): string {
  if (!/[!*?[{~\s]/.test(word)) return quote(word);
  const octal = word.replace(/\W/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `"\`printf '${octal}'\`"`;
}

export const usesCsh = (env: Environment): boolean => env.SHELL?.endsWith('csh') ?? false;

/** What the classic `-s` prints, for a shell to evaluate. */
export const classicAssignment = (type: string, isCsh: boolean): string =>
  isCsh ? `set noglob;\nsetenv TERM ${quoteForCsh(type)};\nunset noglob;\n` : `TERM=${quote(type)};\n`;

/** What `-s` prints beside a long option. A TERM that was not in the environment has to be exported. */
export function termAssignment(type: string, shell: Shell, { TERM }: Environment): string {
  if (shell === 'fish') return `${setCommand('TERM', type, shell)};\n`;
  return classicAssignment(type, shell === 'csh') + (shell === 'sh' && TERM === undefined ? 'export TERM;\n' : '');
}

/** The command that a person types to set a variable of the environment. */
export function setCommand(name: string, value: string, shell: Shell): string {
  if (shell === 'csh') return `setenv ${name} ${quoteForCsh(value)}`;
  return shell === 'fish' ? `set -gx ${name} ${quote(value)}` : `export ${name}=${quote(value)}`;
}

export const unsetCommand = (names: readonly string[], shell: Shell): string =>
  shell === 'sh'
    ? `unset ${names.join(' ')}`
    : names.map((name) => `${shell === 'csh' ? 'unsetenv' : 'set -e'} ${name}`).join('; ');

/** The command that sets a variable of the environment to what another prints. */
export const setFromOutput = (name: string, command: string, shell: Shell): string =>
  ({
    sh: `export ${name}="$(${command})"`,
    csh: `setenv ${name} \`${command}\``,
    fish: `set -gx ${name} (${command})`,
  })[shell];

/** The language of a program, if it is a shell. */
export function shellNamed(path: string | undefined): Shell | undefined {
  const [, fish, csh, sh] = /(?:^|[/-])(?:(fish)|(t?csh)|((?:ba|da|z|a|ya|[mol]?k)?sh))[\d.-]*$/.exec(path ?? '') ?? [];
  if (fish) return 'fish';
  if (csh) return 'csh';
  return sh ? 'sh' : undefined;
}
