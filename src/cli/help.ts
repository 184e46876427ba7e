import { ladder, ladderShortcut, longOptions, shortOptions } from './options.ts';

const summaryColumn = 21;

function entry(option: string, value: string | undefined, summary: string): string {
  const head = `  ${option} ${value ?? ''}`;
  if (head.length < summaryColumn) return head.padEnd(summaryColumn) + summary;
  return `${head}\n${' '.repeat(summaryColumn)}${summary}`;
}

const long = (choosesCommand: boolean): string =>
  longOptions
    .filter(({ takes }) => (takes !== undefined) === choosesCommand)
    .map(({ name, value, summary }) => entry(`--${name}`, value, summary))
    .join('\n');

export const help = (): string => `Set up, diagnose or mend a terminal.

Usage: tset [OPTION]... [TYPE]    initialize the terminal, as ncurses does
       reset [OPTION]... [TYPE]   set sane modes first, then reset it

If the terminal is broken, go down this list until it works:
${ladder.map((rung, index) => `  ${index + 1}. ${rung}`).join('\n')}
${ladderShortcut}

What to do:
${long(true)}

How to do it:
${long(false)}

Classic options:
${shortOptions.map(({ letter, value, summary }) => entry(`-${letter}`, value, summary)).join('\n')}

Examples:
  tset --doctor --all            check your shell's keys and prompt too
  tset --fix --all               also undo what may be your choice
  eval "$(tset --fix -s)"        mend, and set TERM to an installed type
  tset --hook                    how to have every crash mended for you
  tset --guard vim               find out what a program leaves behind
  tset --export-terminfo | ssh HOST sh
  tset --explain '35;10;20M'     what sent that garbage

With a long option the exit status is 0 if all is well, 1 if a fault is left,
2 if the command could not run, and 130 if it was cancelled.
`;
