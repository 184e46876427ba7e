// A driver's settings in plain words: this terminal's, or those in pasted output of stty.

import { examineLine, findingsOf } from '../../engine/faults/diagnose.ts';
import { showSize } from '../../engine/tty/changes.ts';
import {
  character,
  defaultCharacter,
  findFlag,
  has,
  keyNames,
  keyNotation,
  type Termios,
} from '../../engine/tty/termios.ts';
import { plural } from '../../report/change-rows.ts';
import { blank, heading, printJson, printRows, type Row } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import { flagGroups } from '../../teaching/explain/flags.ts';
import { keyMeanings, otherWords } from '../../teaching/explain/settings.ts';
import type { SttyOutput } from '../../teaching/explain/stty-output.ts';
import type { Arguments } from '../arguments.ts';
import { findingRows } from '../finding-rows.ts';

interface Setting {
  readonly name: string;
  readonly group: string;
  readonly value: string;
  /** Absent where systems disagree. */
  readonly usual: string | undefined;
  readonly meaning: string;
}

function settingsOf(termios: Termios): Setting[] {
  const key = (name: string, show: (value: number) => string, meaning = ''): Setting => ({
    name,
    group: 'Special keys',
    value: show(character(termios, name)),
    usual: show(defaultCharacter(termios, name)),
    meaning,
  });
  const flags = Object.entries(flagGroups).flatMap(([group, meanings]) =>
    Object.entries(meanings).flatMap(([name, { usual, brief }]): Setting[] => {
      const flag = findFlag(termios, name);
      // Of several choices, only the one in force is shown.
      if (!flag || (flag.isChoice && !has(termios, name))) return [];
      return [
        {
          name,
          group,
          value: has(termios, name) ? 'on' : 'off',
          usual: usual === 'either' ? undefined : usual,
          meaning: brief,
        },
      ];
    }),
  );
  return [
    ...keyNames(termios).map((name) => key(name, (value) => keyNotation(termios, value), keyMeanings.get(name)?.brief)),
    ...['min', 'time'].map((name) => key(name, String, otherWords.get(name)?.brief)),
    ...flags,
  ];
}

const differs = ({ usual, value }: Setting): boolean => usual !== undefined && usual !== value;

const settingRow = (setting: Setting): Row => ({
  label: `${differs(setting) ? '*' : ' '} ${setting.name.padEnd(9)}${setting.value.padEnd(6)}`,
  tone: differs(setting) ? 'bad' : 'accent',
  text: differs(setting) ? `${setting.meaning} (usually ${setting.usual})` : setting.meaning,
});

const essentials = [
  'erase',
  'intr',
  'kill',
  'eof',
  'susp',
  'echo',
  'icanon',
  'isig',
  'icrnl',
  'ixon',
  'opost',
  'onlcr',
];
const screenful = 16;

/** What differs, and then as many of the settings that matter most as fit a screen. */
function briefRows(settings: readonly Setting[], isLive: boolean): Row[] {
  const different = settings.filter(differs);
  const shown = isLive ? different.slice(0, screenful) : different;
  const main = isLive
    ? settings
        .filter((setting) => essentials.includes(setting.name) && !differs(setting))
        .slice(0, Math.max(screenful - 2 - shown.length, 0))
    : [];
  return [
    {
      text:
        different.length > 0
          ? `${plural(different.length, 'difference')} from the usual:`
          : 'Nothing differs from the usual.',
    },
    ...shown.map(settingRow),
    ...(main.length > 0 ? [blank, { text: 'As usual, among others:' }, ...main.map(settingRow)] : []),
  ];
}

const allRows = (settings: readonly Setting[]): Row[] =>
  [...new Set(settings.map(({ group }) => group))].flatMap((group) => [
    blank,
    heading(group),
    ...settings.filter((setting) => setting.group === group).map(settingRow),
  ]);

/** Prints settings, which for pasted ones ends with the doctor's findings. */
export function explainSettings({ given }: Arguments, source: string, line: SttyOutput, isLive: boolean): void {
  const settings = settingsOf(line.termios);
  const checks = examineLine(line).filter(({ status }) => status !== 'unchecked');
  if (given.has('json')) {
    const listed = settings.filter((setting) => given.has('all') || differs(setting));
    printJson(STDOUT, {
      kind: 'settings',
      settings: listed.map(({ name, value, usual = null, meaning }) => ({ name, value, usual, meaning })),
      findings: findingsOf(checks, line),
    });
    return;
  }
  const broken = checks.filter(({ status }) => status === 'broken');
  const facts = [source, line.size && showSize(line.size), line.speed !== undefined && `${line.speed} baud`];
  const more = given.has('all')
    ? 'To read about a setting: tset --explain WORD'
    : 'Add --all to list every setting. To read about one: tset --explain WORD';
  const verdict: Row[] =
    broken.length === 0
      ? [{ text: 'These settings show no fault. They say nothing of the emulator.' }]
      : [
          {
            label: `${plural(broken.length, 'fault')}. `,
            tone: 'bad',
            text: `To mend${isLive ? '' : ', type in that terminal'}:`,
            command: 'tset --fix',
          },
        ];
  printRows(STDOUT, [
    heading(facts.filter(Boolean).join(', ')),
    ...(given.has('all') ? allRows(settings) : briefRows(settings, isLive)),
    blank,
    ...(isLive ? [] : broken.flatMap((check) => findingRows(check, line))),
    { text: more },
    ...(isLive && broken.length === 0 ? [] : verdict),
  ]);
}
