import { octal } from './bytes.ts';
import type { Environment } from './environment.ts';

/** The three languages of shells. bash, zsh and ksh speak the first. */
export type Shell = 'sh' | 'csh' | 'fish';

const ordinaryWord = /^[\w.+,:@%/-]+$/;

const bourneShells = ['sh', 'ash', 'bash', 'dash', 'ksh', 'lksh', 'mksh', 'oksh', 'yash', 'zsh'];

/** One word for any shell, quoted only if it has to be. */
export function quote(word: string): string {
  if (ordinaryWord.test(word)) return word;
  if (word === '') return "''";
  // Even inside single quotes, fish reads `\` and csh reads `!`. So those go outside the quotes, as `'` must.
  return word.replace(/(['\\!])|[^'\\!]+/g, (part, isSpecial) => (isSpecial ? `\\${part}` : `'${part}'`));
}

/** csh expands history inside single quotes, and file names in the output of a command, so those bytes go as octal. */
function quoteForCsh(word: string): string {
  if (!/[!*?[{~\s]/.test(word)) return quote(word);
  return `"\`printf '${word.replace(/\W/g, octal)}'\`"`;
}

export const usesCsh = (env: Environment): boolean => env.SHELL?.endsWith('csh') ?? false;

/** What the classic `-s` prints, for a shell to evaluate. */
export const classicAssignment = (type: string, isCsh: boolean): string =>
  isCsh ? `set noglob;\nsetenv TERM ${quoteForCsh(type)};\nunset noglob;\n` : `TERM=${quote(type)};\n`;

/** What `-s` prints beside a long option. */
export function termAssignment(type: string, shell: Shell, { TERM }: Environment): string {
  if (shell === 'fish') return `${setCommand('TERM', type, shell)};\n`;
  const assignment = classicAssignment(type, shell === 'csh');
  const needsExport = shell === 'sh' && TERM === undefined;
  return needsExport ? `${assignment}export TERM;\n` : assignment;
}

/** The command that a person types to set a variable of the environment. */
export function setCommand(name: string, value: string, shell: Shell): string {
  if (shell === 'csh') return `setenv ${name} ${quoteForCsh(value)}`;
  if (shell === 'fish') return `set -gx ${name} ${quote(value)}`;
  return `export ${name}=${quote(value)}`;
}

export function unsetCommand(names: readonly string[], shell: Shell): string {
  if (shell === 'sh') return `unset ${names.join(' ')}`;
  const unset = shell === 'csh' ? 'unsetenv' : 'set -e';
  return names.map((name) => `${unset} ${name}`).join('; ');
}

/** The command that sets a variable of the environment to what another command prints. */
export function setFromOutput(name: string, command: string, shell: Shell): string {
  if (shell === 'csh') return `setenv ${name} \`${command}\``;
  if (shell === 'fish') return `set -gx ${name} (${command})`;
  return `export ${name}="$(${command})"`;
}

/** The language of a program, if it is a shell. Its name may have a version after it, or a login shell's dash before. */
export function shellNamed(path: string | undefined): Shell | undefined {
  const name = /(?:^|[/-])([a-z]*sh)[\d.-]*$/.exec(path ?? '')?.[1] ?? '';
  if (name === 'fish') return 'fish';
  if (name === 'csh' || name === 'tcsh') return 'csh';
  return bourneShells.includes(name) ? 'sh' : undefined;
}
