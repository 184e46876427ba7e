import { sttyCommand } from '../base/notation.ts';
import { platforms } from './platforms/index.ts';
import { outcome, type Plan } from './steps.ts';
import { character, flagFields, has, keyNames, keyNotation, type Termios, withoutPending } from './termios.ts';
import { type Size, sameSize } from './window-size.ts';

export interface Settings {
  readonly termios: Termios;
  readonly size: Size;
}

/** One setting that differs. */
export interface Change {
  /** Its stty name. */
  readonly setting: string;
  readonly before: string;
  readonly after: string;
  /** The stty arguments that make the change. */
  readonly words: readonly string[];
}

export const showSize = ({ rows, columns }: Size): string => `${columns}x${rows}`;

export const sizeWords = ({ rows, columns }: Size): string[] => ['rows', String(rows), 'columns', String(columns)];

function switchChange(name: string, isOn: boolean): Change {
  if (isOn) return { setting: name, before: 'off', after: 'on', words: [name] };
  return { setting: name, before: 'on', after: 'off', words: [`-${name}`] };
}

function flagChanges(before: Termios, after: Termios): Change[] {
  return flagFields.flatMap((field) => {
    const flags = Object.entries(platforms[before.platform].flags[field]);
    return flags.flatMap(([name, bits]): Change[] => {
      const isOn = has(after, name);
      if (isOn === has(before, name)) return [];
      if (typeof bits === 'number') return [switchChange(name, isOn)];
      // This is one of several choices under a mask, as cs8 is. The choice that is on now stands for the change.
      if (!isOn) return [];
      const rivals = flags.filter(([, choice]) => typeof choice !== 'number' && choice[0] === bits[0]);
      const replaced = rivals.find(([rival]) => has(before, rival))?.[0] ?? '';
      return [{ setting: name, before: replaced, after: name, words: [name] }];
    });
  });
}

function keyChange(setting: string, before: Termios, after: Termios): Change {
  const was = keyNotation(before, character(before, setting));
  const now = keyNotation(after, character(after, setting));
  return { setting, before: was, after: now, words: [setting, now] };
}

/** How the keys and flags differ. */
export function termiosChanges(before: Termios, after: Termios): Change[] {
  const keys = keyNames(before).map((name) => keyChange(name, before, after));
  const changedKeys = keys.filter((key) => key.before !== key.after);
  return [...changedKeys, ...flagChanges(withoutPending(before), withoutPending(after))];
}

/** How the keys, flags and size differ. */
export function changesBetween(before: Settings, after: Settings): Change[] {
  const changes = termiosChanges(before.termios, after.termios);
  if (sameSize(before.size, after.size)) return changes;
  const words = sizeWords(after.size);
  return [...changes, { setting: 'size', before: showSize(before.size), after: showSize(after.size), words }];
}

/** What a plan would change in these settings. */
export const plannedChanges = (found: Settings, plan: Plan): Change[] => changesBetween(found, outcome(found, plan));

/** The one stty command that makes these changes, if there are any. */
export const commandFor = (changes: readonly Change[]): string | undefined =>
  changes.length > 0 ? sttyCommand(changes.flatMap((change) => change.words)) : undefined;

/** Changes as programs get them, in JSON or from the library. */
export const withoutWords = (changes: readonly Change[]): Omit<Change, 'words'>[] =>
  changes.map(({ words: _, ...change }) => change);
