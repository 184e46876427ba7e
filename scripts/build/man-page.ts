import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ladder, ladderShortcut, longOptions, shortOptions } from '../../src/cli/options.ts';

const roff = (text: string) => text.replaceAll('-', '\\-').replaceAll('^', '\\(ha').replaceAll("'", '\\(aq');

const heading = (flag: string, value: string | undefined) =>
  `.TP\n\\fB${roff(flag)}\\fR${value ? ` \\fI${value}\\fR` : ''}`;

/** Each long option has a paragraph in the template, under a line that names it. */
function withLongOptions(template: string) {
  return longOptions.reduce((page, { name, value }) => {
    if (!page.includes(`@--${name}@`)) throw new Error(`docs/tset.1.in has no paragraph for --${name}`);
    return page.replace(`@--${name}@`, () => heading(`--${name}`, value));
  }, template);
}

/** Fills the option tables into docs/tset.1.in. The page is also installed under the name reset. */
export function writeManPages(folder: string, version: string) {
  const sentence = (summary: string) => `${roff(summary[0].toUpperCase() + summary.slice(1))}.`;
  const page = withLongOptions(readFileSync('docs/tset.1.in', 'utf8'))
    .replace('@VERSION@', version)
    .replace('@LADDER@', () => ladder.map((rung, index) => `.IP ${index + 1}. 4\n${roff(rung)}`).join('\n'))
    .replace('@LADDER_SHORTCUT@', () => roff(ladderShortcut))
    .replace('@SHORT_OPTIONS@', () =>
      shortOptions
        .map(({ letter, value, summary }) => `${heading(`-${letter}`, value)}\n${sentence(summary)}`)
        .join('\n'),
    );
  mkdirSync(folder);
  for (const name of ['tset', 'reset']) writeFileSync(`${folder}/${name}.1`, page);
}
