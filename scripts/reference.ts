// Writes the two pages of docs/ that are made from the engine's tables. With --check, fails if they are out of date.

import { readFileSync, writeFileSync } from 'node:fs';
import { modeTable } from '../src/engine/emulator/modes.ts';
import { repairCommand } from '../src/engine/faults/diagnose.ts';
import { faultGroups } from '../src/engine/faults/table.ts';
import { platforms } from '../src/engine/tty/platforms/index.ts';
import { capabilityMeanings } from '../src/teaching/explain/capabilities.ts';
import { flagGroups, type Meaning } from '../src/teaching/explain/flags.ts';
import { keyMeanings, otherWords } from '../src/teaching/explain/settings.ts';

const generated = '<!-- Made by `npm run docs` from the tables in src/engine. Edit those. -->';

const code = (text: string) => `\`${text.replaceAll('|', '\\|')}\``;
const prose = (text: string) => text.replace(/[\\|<*[]/g, '\\$&');
const section = (title: string, head: string[], rows: string[][]) =>
  `## ${title}\n\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`;

const systems = { linux: 'Linux', darwin: 'macOS', freebsd: 'FreeBSD', openbsd: 'OpenBSD' };

function label(name: string) {
  const having = Object.entries(platforms).filter(([, { flags, characters }]) =>
    [characters, ...Object.values(flags)].some((table) => name in table),
  );
  return having.length % Object.keys(systems).length === 0
    ? code(name)
    : `${code(name)} (${having.map(([system]) => systems[system]).join(', ')})`;
}

const meaningRow = ([name, { brief, more = '', whenWrong }]: [string, Meaning]) => [
  label(name),
  prose(`${brief}. ${more}`.trim()),
  prose(whenWrong),
];
const head = ['name', 'what it does', 'when it is wrong'];

const unwatched = Object.entries(modeTable).filter(([, { fault }]) => !fault);

const pages = {
  'docs/reference.md': [
    `${generated}\n\n# Terminal settings\n`,
    'These are the words of `stty -a`, and the capabilities that `tset` uses. `tset --explain WORD` prints one.',
    "Switch a flag on with `stty echo` and off with `stty -echo`; set a key with `stty erase '^H'`.\n",
    section('Special keys', head, [...keyMeanings].map(meaningRow)),
    ...Object.entries(flagGroups).map(([group, flags]) =>
      section(
        group,
        [...head, 'usually'],
        Object.entries(flags).map((entry) => [...meaningRow(entry), entry[1].usual]),
      ),
    ),
    section('Other words of stty', head, [...otherWords].map(meaningRow)),
    section('Terminfo capabilities', head, [...capabilityMeanings].map(meaningRow)),
  ],
  'docs/symptoms.md': [
    `${generated}\n\n# From symptom to command\n`,
    '`tset --doctor` finds these, and `tset --fix` [mends them](mending.md). The last column does the same by hand; where',
    'it names a key, a size or a type, that is an example, and the doctor prints the command for your terminal.',
    'A line for a file is [advice](mending.md#advice): the doctor prints it, and never edits the file.',
    'If commands do not run, start with [the three steps](../README.md#if-your-terminal-is-broken).\n',
    ...Object.entries(faultGroups).map(([group, faults]) =>
      section(
        group,
        ['you see', 'why', 'id', 'by hand'],
        faults.map(({ symptom, cause, id, repair }) => [
          prose(symptom),
          prose(cause),
          code(id),
          repairCommand(repair).split('\n').map(code).join(' and ') + (repair.file ? ` in ${code(repair.file)}` : ''),
        ]),
      ),
    ),
    section(
      'Modes that are not faults',
      ['why not', 'modes'],
      [...new Set(unwatched.map(([, { whyNot }]) => whyNot))].map((reason) => [
        reason,
        unwatched
          .flatMap(([mode, { name, whyNot }]) => (whyNot === reason ? [`${code(mode)} ${name}`] : []))
          .join('; '),
      ]),
    ),
    '[Emulators](emulators.md#states-that-are-left-alone) lists the other states that are left alone.\n',
  ],
};

for (const [path, parts] of Object.entries(pages)) {
  const text = parts.join('\n');
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) throw new Error(`${path} is out of date: run npm run docs`);
}
