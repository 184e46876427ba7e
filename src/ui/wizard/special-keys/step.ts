import { parseCharacter, visible } from '../../../engine/base/notation.ts';
import { draftTermios } from '../../../engine/fix/draft.ts';
import { character, defaultCharacter, disabledValue, keyNames } from '../../../engine/tty/termios.ts';
import { keyMeanings } from '../../../teaching/explain/settings.ts';
import { keyTopic } from '../../../teaching/explain/topics.ts';
import type { Hint } from '../../components/frame.tsx';
import { type Notice, noticeOf } from '../../components/notice.tsx';
import type { Key } from '../../key.ts';
import type { Progress, Reaction, Step } from '../progress.ts';

/** The value that a key gives to a special character, or why it gives none. */
function valueOfKey({ bytes }: Key, entry: NonNullable<Progress['entry']>): number | string {
  if (entry === 'hat')
    return /^[?-_a-z]$/.test(bytes) ? parseCharacter(`^${bytes}`) : `^${visible(bytes)} is not a control character.`;
  return bytes.length === 1 ? bytes.charCodeAt(0) : `That key sends ${visible(bytes)}, and a special key is one byte.`;
}

export const keysStep: Step = {
  title: 'Keys',
  commandLetters: () => 'xdcql',
  rowCount: (_, { state }) => keyNames(state.driver.termios).length,

  press({ cursor, draft, entry }, key, context): Reaction | undefined {
    const { termios } = context.state.driver;
    const name = keyNames(termios)[cursor] ?? '';
    const set = (value: number): Reaction => ({
      changed: { entry: undefined, draft: { ...draft, keys: { ...draft.keys, [name]: value } } },
    });
    if (entry && key.name !== 'paste') {
      if (key.name === 'escape' || key.name === 'enter') return { changed: { entry: undefined } };
      const value = valueOfKey(key, entry);
      return typeof value === 'number' ? set(value) : { changed: { entry: undefined, complaint: value } };
    }
    if (key.name === 'backspace') {
      const backspace = key.bytes.charCodeAt(0);
      const erase = character(draftTermios(context, draft), 'erase');
      return {
        changed: {
          cursor: 0,
          draft: { ...draft, backspace, keys: erase === backspace ? draft.keys : { ...draft.keys, erase: backspace } },
        },
      };
    }
    if (key.name === 'delete')
      return {
        changed: {
          complaint: `That key sends ${visible(key.bytes)}. If it was Backspace, set the emulator to send ^?.`,
        },
      };
    if (key.name === 'space' || key.name === '^') return { changed: { entry: key.name === '^' ? 'hat' : 'press' } };
    if (key.name === 'x') return set(disabledValue(termios));
    if (key.name === 'd') return set(defaultCharacter(termios, name));
    return key.name === 'c' ? set(character(termios, name)) : undefined;
  },

  hints: ({ entry }): Hint[] =>
    entry
      ? [['esc', 'leave it as it is']]
      : [
          ['enter', 'next'],
          ['esc', 'back'],
          ['space', 'set'],
          ['x', 'off'],
          ['?', 'explain'],
          ['q', 'quit'],
          ['d', 'default'],
          ['c', 'current'],
          ['^', 'spell it, as in ^H'],
        ],

  explain({ cursor }, { state }): Notice | undefined {
    const name = keyNames(state.driver.termios)[cursor] ?? '';
    const meaning = keyMeanings.get(name);
    return meaning && noticeOf(keyTopic(name, meaning));
  },
};
