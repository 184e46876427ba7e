// A driver's settings, as a table in plain words.
import {
  character,
  defaultCharacter,
  findFlag,
  has,
  keyNames,
  keyNotation,
  type Termios,
} from '../../engine/tty/termios.ts';
import { blank, heading, type Row } from '../../report/lay-out.ts';
import { plural } from '../../report/words.ts';
import { flagGroups } from '../../teaching/explain/flags.ts';
import { keyMeanings, otherWords } from '../../teaching/explain/settings.ts';

interface Setting {
  readonly name: string;
  readonly group: string;
  readonly value: string;
  /** Absent where systems disagree. */
  readonly usual: string | undefined;
  readonly meaning: string;
}

export function settingsOf(termios: Termios): Setting[] {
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

export const differs = ({ usual, value }: Setting): boolean => usual !== undefined && usual !== value;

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
const screenful = 15;

/** What differs, and then as many of the settings that matter most as fit a screen. */
export function briefRows(settings: readonly Setting[], isLive: boolean): Row[] {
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

export const allRows = (settings: readonly Setting[]): Row[] =>
  [...new Set(settings.map(({ group }) => group))].flatMap((group) => [
    blank,
    heading(group),
    ...settings.filter((setting) => setting.group === group).map(settingRow),
  ]);
