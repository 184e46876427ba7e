import { readdirSync } from 'node:fs';
import { type Bytes, toBuffer } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { readStart } from '../base/files.ts';
import { searchPath } from './database.ts';
import { HEADER_SIZE } from './format.ts';

const list = (folder: Bytes): Bytes[] => attempt(() => readdirSync(toBuffer(folder), 'latin1')) ?? [];

/** Every installed name and alias, with the first file that has it. No file is opened. */
export function* listInstalled(env: Environment): Generator<[name: Bytes, path: Bytes]> {
  const seen = new Set<Bytes>();
  for (const place of searchPath(env)) {
    for (const subfolder of list(place).filter((name) => name.length <= 2)) {
      for (const name of list(`${place}/${subfolder}`)) {
        if (seen.has(name) || name.startsWith('.')) continue;
        seen.add(name);
        yield [name, `${place}/${subfolder}/${name}`];
      }
    }
  }
}

const longestNames = 512;

/** A description's long name, read from the start of its file alone. */
export function longNameIn(path: Bytes): Bytes {
  const names = attempt(() => readStart(path, HEADER_SIZE + longestNames))?.toString('latin1', HEADER_SIZE) ?? '';
  return names.split('\0')[0]?.split('|').at(-1) ?? '';
}
