import type { Environment } from './environment.ts';

const ordinaryWord = /^[\w.+,:@%/-]+$/;

/** One word for sh, quoted only if it has to be. */
export const quote = (word: string): string => (ordinaryWord.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** csh expands history inside single quotes, and file names in the output of a command, so those bytes go as octal. */
function quoteForCsh(word: string): string {
  if (!/[!*?[{~\s]/.test(word)) return quote(word);
  const octal = word.replace(/\W/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `"\`printf '${octal}'\`"`;
}

export const usesCsh = (env: Environment): boolean => env.SHELL?.endsWith('csh') ?? false;

/** What `-s` prints, for a shell to evaluate. */
export const termAssignment = (type: string, isCsh: boolean): string =>
  isCsh ? `set noglob;\nsetenv TERM ${quoteForCsh(type)};\nunset noglob;\n` : `TERM=${quote(type)};\n`;

/** The command that a person types to set TERM. */
export const termCommand = (type: string, isCsh: boolean): string =>
  isCsh ? `setenv TERM ${quoteForCsh(type)}` : `export TERM=${quote(type)}`;
