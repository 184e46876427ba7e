import type { Bytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { nearest } from '../base/nearest.ts';
import type { Answers } from '../emulator/answers.ts';
import { listInstalled } from '../terminfo/catalogue.ts';
import { addOnFolderOf } from '../terminfo/database.ts';
import { lookUpType } from '../terminfo/resolve.ts';

/** An installed type to use in place of one that is not, and why. */
export interface Suggestion {
  readonly type: Bytes;
  readonly basis: 'emulator' | 'name' | 'fallback';
}

const withColours = (stem: Bytes): Bytes[] => [`${stem}-256color`, stem];

function typesOf(answers: Answers | undefined): readonly Bytes[] {
  const name = /^\w+/.exec(answers?.identity ?? '')?.[0].toLowerCase();
  return answers?.quirks?.types ?? (name ? withColours(name) : []);
}

/** A short name is only one edit away from those of quite different terminals. */
function editsAllowedIn({ length }: Bytes): number {
  if (length < 5) return 0;
  return length < 12 ? 1 : 2;
}

function namesLike(type: Bytes, env: Environment): Bytes[] {
  if (!type) return [];
  const parts = type.split('-').slice(0, 8);
  const stems = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  return [
    type.replace(/^xterm-/, ''),
    ...nearest(
      type,
      Array.from(listInstalled(env), ([name]) => name),
      editsAllowedIn(type),
    ),
    ...stems.flatMap(withColours),
  ];
}

/** Whether the system's own programs find a usable description of that name. */
export function isFoundByAll(type: Bytes, env: Environment): boolean {
  const { entry } = lookUpType(type, env);
  return entry !== undefined && addOnFolderOf(entry, env) === undefined;
}

/** Usable installed types for a terminal that calls itself `type`, best first. */
export function suggestTypes(
  type: Bytes,
  answers: Answers | undefined,
  isPseudo: boolean,
  env: Environment,
): Suggestion[] {
  const candidates: [Suggestion['basis'], readonly Bytes[]][] = [
    ['emulator', typesOf(answers)],
    ['name', namesLike(type, env)],
    ['fallback', [...(isPseudo ? withColours('xterm') : []), 'vt100', 'dumb']],
  ];
  return candidates
    .flatMap(([basis, types]) => types.map((name) => ({ type: name, basis })))
    .filter((item, index, all) => all.findIndex((other) => other.type === item.type) === index)
    .filter((item) => isFoundByAll(item.type, env));
}
