// A bundle of its own, with meow in it: a command line whose long options are all bare switches does not load it.
import '../process/inert-streams.ts';
import meow from 'meow';
import type { Bytes } from '../engine/base/bytes.ts';
import { longOptions } from './options.ts';

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Each long option among the words, with its value or an empty string. */
export function parseLong(argv: readonly Bytes[]): Map<string, Bytes> {
  const { flags } = meow({
    argv,
    // meow wants this only to find package.json, which `pkg` spares it.
    importMeta: { url: 'file:///' } as ImportMeta,
    pkg: { name: 'tset' },
    autoHelp: false,
    autoVersion: false,
    flags: Object.fromEntries(
      longOptions.map(({ name, value }) => [camelCase(name), { type: value ? 'string' : 'boolean' } as const]),
    ),
  });
  const given = new Map<string, Bytes>();
  for (const { name } of longOptions) {
    const value = flags[camelCase(name)];
    if (value === true) given.set(name, '');
    else if (typeof value === 'string') given.set(name, value);
  }
  return given;
}
