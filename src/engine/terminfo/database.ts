import { existsSync } from 'node:fs';
import { type Bytes, toBuffer, toBytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { readStart } from '../base/files.ts';
import { host } from '../tty/platforms/index.ts';
import type { Description } from './description.ts';
import { LARGEST_ENTRY } from './format.ts';
import { readCompiled } from './read-compiled.ts';

/** A description, and the file it was read from. */
export interface Entry {
  readonly description: Description;
  readonly path: Bytes;
}

/** Where descriptions are looked for, in order. An item is a folder, or an entry spelt out after `hex:` or `b64:`. */
export function searchPath(env: Environment): Bytes[] {
  const system = host().terminfoFolders;
  const listed = env.TERMINFO_DIRS?.split(/(?<!(?:^|:)(?:hex|b64)):/) ?? [];
  const places = [
    env.TERMINFO,
    env.HOME && `${env.HOME}/.terminfo`,
    ...listed.map((item) => item || system[0]),
    ...system,
  ];
  return [...new Set(places)].flatMap((place) => (place ? [toBytes(place)] : []));
}

const inlineEncodings: Readonly<Record<Bytes, BufferEncoding>> = { 'hex:': 'hex', 'b64:': 'base64' };

/** The entry that an item of the search path spells out, if it is of that kind and well formed. */
function inlineEntry(place: Bytes): Entry | undefined {
  const encoding = inlineEncodings[place.slice(0, 4)];
  const description = encoding && readCompiled(Buffer.from(place.slice(4), encoding));
  return description && { description, path: `(${place.slice(0, 4)} entry in the environment)` };
}

// Most commands look one type up several times, and decoding it is the larger part of that.
const decoded = new Map<Bytes, { readonly data: Buffer; readonly description: Description | undefined }>();
const mostDecoded = 16;

function readEntry(path: Bytes): Entry | undefined {
  const data = attempt(() => readStart(path, LARGEST_ENTRY + 1));
  if (!data) return undefined;
  const known = decoded.get(path);
  const description = known?.data.equals(data) ? known.description : readCompiled(data);
  if (decoded.size < mostDecoded) decoded.set(path, { data, description });
  return description && { description, path };
}

/** The two subfolders that may hold a name: its first letter, and that letter in hexadecimal. */
export const subfolders = (name: Bytes): [letter: Bytes, hexadecimal: Bytes] => [
  name.charAt(0),
  name.charCodeAt(0).toString(16).padStart(2, '0'),
];

/** The first readable description of that name. A damaged file is passed over, and a name is never a path. */
export function findEntry(name: Bytes, env: Environment): Entry | undefined {
  if (['', '.', '..'].includes(name) || ['/', ':', '\0'].some((byte) => name.includes(byte))) return undefined;
  for (const place of searchPath(env)) {
    const inline = inlineEntry(place);
    if (inline?.description.names.includes(name)) return inline;
    for (const subfolder of subfolders(name)) {
      const path = `${place}/${subfolder}/${name}`;
      // To test whether the file exists is far quicker than to catch the exception of a failed open.
      const entry = existsSync(toBuffer(path)) ? readEntry(path) : undefined;
      if (entry) return entry;
    }
  }
  return undefined;
}

/** The package manager's folder in which an entry was found, unless the environment sends every program there. */
export const addOnFolderOf = ({ path }: Entry, env: Environment, { addOnFolders = [] } = host()): string | undefined =>
  addOnFolders.find(
    (folder) => path.startsWith(`${folder}/`) && !`${env.TERMINFO}:${env.TERMINFO_DIRS}`.split(':').includes(folder),
  );
