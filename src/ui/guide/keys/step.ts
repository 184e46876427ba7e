import { parseCharacter, visible } from '../../../engine/base/notation.ts';
import { keyMeanings } from '../../../engine/features/explain/settings.ts';
import { keyTopic } from '../../../engine/features/explain/topics.ts';
import { character, defaultCharacter, disabledValue, keyNames } from '../../../engine/tty/modes.ts';
import type { Hint } from '../../components/frame.tsx';
import { type Notice, noticeOf } from '../../components/notice.tsx';
import type { Key } from '../../keys.ts';
import { commonHints, type Reaction, type Step, type Wizard } from '../wizard.ts';

/** The value that a key gives to a special character, or why it gives none. */
export function valueOfKey({ bytes }: Key, entry: NonNullable<Wizard['entry']>): number | string {
  if (entry === 'hat')
    return /^[?-_a-z]$/.test(bytes) ? parseCharacter(`^${bytes}`) : `^${visible(bytes)} is not a control character.`;
  return bytes.length === 1 ? bytes.charCodeAt(0) : `That key sends ${visible(bytes)}, and a special key is one byte.`;
}

export const keysStep: Step = {
  title: 'Keys',
  rowCount: (_, { state }) => keyNames(state.modes).length,

  press({ cursor, draft, entry }, key, { state: { modes } }): Reaction | undefined {
    const name = keyNames(modes)[cursor] ?? '';
    const set = (value: number): Reaction => ({
      changed: { entry: undefined, draft: { ...draft, keys: { ...draft.keys, [name]: value } } },
    });
    if (entry) {
      if (key.name === 'escape' || key.name === 'enter') return { changed: { entry: undefined } };
      const value = valueOfKey(key, entry);
      return typeof value === 'number' ? set(value) : { changed: { entry: undefined, complaint: value } };
    }
    if (key.name === 'space' || key.name === '^') return { changed: { entry: key.name === '^' ? 'hat' : 'press' } };
    if (key.name === 'x' || key.name === 'delete') return set(disabledValue(modes));
    if (key.name === 'd') return set(defaultCharacter(modes, name));
    return key.name === 'c' ? set(character(modes, name)) : undefined;
  },

  hints: ({ entry }): Hint[] =>
    entry
      ? [['esc', 'leave it as it is']]
      : [
          ['enter', 'next'],
          ['esc', 'back'],
          ['space', 'set'],
          ['^', 'hat'],
          ['x', 'off'],
          ['?', 'explain'],
          ['d', 'default'],
          ['c', 'current'],
          ...commonHints.slice(1),
        ],

  explain({ cursor }, { state }): Notice | undefined {
    const name = keyNames(state.modes)[cursor] ?? '';
    const meaning = keyMeanings.get(name);
    return meaning && noticeOf(keyTopic(name, meaning));
  },
};
