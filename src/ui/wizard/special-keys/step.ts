import { parseCharacter, visible } from '../../../engine/base/notation.ts';
import { type Draft, draftTermios } from '../../../engine/fix/draft.ts';
import { character, defaultCharacter, disabledValue, keyNames } from '../../../engine/tty/termios.ts';
import { keyMeanings } from '../../../teaching/explain/settings.ts';
import { keyTopic } from '../../../teaching/explain/topics.ts';
import type { Hint } from '../../components/frame.tsx';
import { type Notice, noticeOf } from '../../components/notice.tsx';
import type { Key } from '../../key.ts';
import type { Context, Move, Progress, Reaction, Step } from '../progress.ts';

const setting = (name: string, value: number, draft: Draft): Move => ({
  changed: { entry: undefined, draft: { ...draft, keys: { ...draft.keys, [name]: value } } },
});

const refusing = (complaint: string): Move => ({ changed: { entry: undefined, complaint } });

/** The key after Space or `^` gives the special key its value. */
function endingEntry(name: string, key: Key, entry: NonNullable<Progress['entry']>, draft: Draft): Move {
  const { bytes } = key;
  if (key.name === 'escape' || key.name === 'enter') return { changed: { entry: undefined } };
  if (entry === 'hat') {
    if (!/^[?-_a-z]$/.test(bytes)) return refusing(`^${visible(bytes)} is not a control character.`);
    return setting(name, parseCharacter(`^${bytes}`), draft);
  }
  if (bytes.length !== 1) return refusing(`That key sends ${visible(bytes)}, and a special key is one byte.`);
  return setting(name, bytes.charCodeAt(0), draft);
}

/** Notes what Backspace sends, and makes that the erase character unless it already is. */
function followingBackspace({ bytes }: Key, draft: Draft, context: Context): Move {
  const backspace = bytes.charCodeAt(0);
  const erasesAlready = character(draftTermios(context, draft), 'erase') === backspace;
  const keys = erasesAlready ? draft.keys : { ...draft.keys, erase: backspace };
  return { changed: { cursor: 0, draft: { ...draft, backspace, keys } } };
}

export const keysStep: Step = {
  title: 'Keys',
  commandLetters: () => 'xdcql',
  rowCount: (_, { state }) => keyNames(state.driver.termios).length,

  press(progress, key, context): Reaction | undefined {
    const { termios } = context.state.driver;
    const { cursor, draft, entry } = progress;
    const name = keyNames(termios)[cursor] ?? '';
    if (entry && key.name !== 'paste') return endingEntry(name, key, entry, draft);

    switch (key.name) {
      case 'backspace':
        return followingBackspace(key, draft, context);
      case 'delete':
        return {
          changed: {
            complaint: `That key sends ${visible(key.bytes)}. If it was Backspace, set the emulator to send ^?.`,
          },
        };
      case 'space':
        return { changed: { entry: 'press' } };
      case '^':
        return { changed: { entry: 'hat' } };
      case 'x':
        return setting(name, disabledValue(termios), draft);
      case 'd':
        return setting(name, defaultCharacter(termios, name), draft);
      case 'c':
        return setting(name, character(termios, name), draft);
      default:
        return undefined;
    }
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
