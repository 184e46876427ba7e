import { type Bytes, toBytes } from '../../engine/base/bytes.ts';
import { hatNotation, sttyCommand, visible } from '../../engine/base/notation.ts';
import type { State } from '../../engine/state/state.ts';
import { character } from '../../engine/tty/termios.ts';
import { actingOn, twinsOf } from '../explain/input/actor.ts';
import { inputOf } from '../explain/input/describe.ts';
import type { Part } from '../explain/topic.ts';

/** What a key that the user pressed has sent, who acts on that at the prompt, and any cure. */
export function pressedParts(bytes: Bytes, state: State): Part[] {
  const input = inputOf(bytes);
  if (!input) return [['That key', `It sends ${visible(bytes)}, which is no key that is known.`]];
  const { actor, remedy } = actingOn(input, bytes, state);
  const name = visible(toBytes(input.also ? `${input.name} (or ${input.also})` : input.name));
  const erase = character(state.termios, 'erase');
  const mismatch = /^[\b\x7f]$/.test(bytes) && bytes.charCodeAt(0) !== erase;
  const [advice, ...lines] = mismatch
    ? [
        `The erase character is ${hatNotation(erase)}. To make it this key, run:`,
        sttyCommand(['erase', visible(bytes)]),
      ]
    : (remedy ?? twinsOf(bytes, state)?.map((text) => text.replace(/: press 2\.$/, '.')) ?? []);
  return [
    [
      'That key',
      `It sends ${visible(bytes)}, which is ${name}. At a prompt it goes to ${actor.replace(/^(?=driver|line)/, 'the ')}.`,
    ],
    ...(advice ? [['', advice, lines[0]] as const, ...lines.slice(1).map((line): Part => ['', '', line])] : []),
  ];
}
