import { readdirSync } from 'node:fs';
import { type Bytes, toBuffer } from '../bytes.ts';
import type { Environment } from '../environment.ts';
import { attempt } from '../errors.ts';
import { searchPath } from './database.ts';

const list = (folder: Bytes): Bytes[] => attempt(() => readdirSync(toBuffer(folder), 'latin1')) ?? [];

/** Every installed name and alias, with the first file that has it. No file is opened. */
export function installedFiles(env: Environment): Map<Bytes, Bytes> {
  const files = new Map<Bytes, Bytes>();
  for (const place of searchPath(env)) {
    for (const subfolder of list(place).filter((name) => name.length <= 2)) {
      for (const name of list(`${place}/${subfolder}`)) {
        if (!files.has(name) && !name.startsWith('.')) files.set(name, `${place}/${subfolder}/${name}`);
      }
    }
  }
  return files;
}
