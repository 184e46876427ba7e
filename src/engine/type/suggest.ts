import type { Bytes } from '../bytes.ts';
import type { Environment } from '../environment.ts';
import { nearest } from '../nearest.ts';
import { listInstalled } from '../terminfo/catalogue.ts';
import { lookUpType } from './resolve.ts';

/** An installed type to use in place of one that is not, and why. */
export interface Suggestion {
  readonly type: Bytes;
  readonly basis: 'emulator' | 'name' | 'fallback';
}

const typesOfEmulators: Readonly<Record<string, readonly Bytes[]>> = {
  kitty: ['xterm-kitty', 'kitty'],
  ghostty: ['xterm-ghostty', 'ghostty'],
  iterm2: ['iTerm2.app'],
};

const withColours = (stem: Bytes): Bytes[] => [`${stem}-256color`, stem];

function typesOf(emulator: Bytes | undefined): readonly Bytes[] {
  const name = /^\w+/.exec(emulator ?? '')?.[0].toLowerCase();
  if (!name) return [];
  return (Object.hasOwn(typesOfEmulators, name) && typesOfEmulators[name]) || withColours(name);
}

function namesLike(type: Bytes, env: Environment): Bytes[] {
  if (!type) return [];
  // Short names are one edit away from quite different terminals.
  const reach = type.length < 5 ? 0 : type.length < 12 ? 1 : 2;
  const parts = type.split('-').slice(0, 8);
  const stems = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  return [
    type.replace(/^xterm-/, ''),
    ...nearest(
      type,
      Array.from(listInstalled(env), ([name]) => name),
      reach,
    ),
    ...stems.flatMap(withColours),
  ];
}

/** Usable installed types for a terminal that calls itself `type`, best first. */
export function suggestTypes(
  type: Bytes,
  emulator: Bytes | undefined,
  isPseudo: boolean,
  env: Environment,
): Suggestion[] {
  const candidates: [Suggestion['basis'], readonly Bytes[]][] = [
    ['emulator', typesOf(emulator)],
    ['name', namesLike(type, env)],
    ['fallback', [...(isPseudo ? withColours('xterm') : []), 'vt100', 'dumb']],
  ];
  return candidates
    .flatMap(([basis, types]) => types.map((name) => ({ type: name, basis })))
    .filter(
      (item, index, all) =>
        all.findIndex((other) => other.type === item.type) === index && lookUpType(item.type, env).entry,
    );
}
