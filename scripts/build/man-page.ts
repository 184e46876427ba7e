import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ladder, longOptions, shortOptions } from '../../src/cli/options.ts';

const roff = (text: string) => text.replaceAll('-', '\\-').replaceAll('^', '\\(ha').replaceAll("'", '\\(aq');

const entry = (flag: string, value: string | undefined, summary: string) =>
  `.TP\n\\fB${roff(flag)}\\fR${value ? ` \\fI${value}\\fR` : ''}\n${roff(summary[0].toUpperCase() + summary.slice(1))}.`;

/** Fills the option tables into docs/tset.1.in. The page is also installed under the name reset. */
export function writeManPages(folder: string, version: string) {
  const page = readFileSync('docs/tset.1.in', 'utf8')
    .replace('@VERSION@', version)
    .replace('@LADDER@', () => ladder.map((rung, index) => `.IP ${index + 1}. 4\n${roff(rung)}`).join('\n'))
    .replace('@LONG_OPTIONS@', () =>
      longOptions.map(({ name, value, summary }) => entry(`--${name}`, value, summary)).join('\n'),
    )
    .replace('@SHORT_OPTIONS@', () =>
      shortOptions.map(({ letter, value, summary }) => entry(`-${letter}`, value, summary)).join('\n'),
    );
  mkdirSync(folder);
  for (const name of ['tset', 'reset']) writeFileSync(`${folder}/${name}.1`, page);
}
