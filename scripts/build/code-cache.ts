import { readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { cachePath, wrapBundle } from '../../src/runtime/code-cache.ts';

/** Compiles every function of a bundle ahead of time, for the Node that runs the build. */
export function writeCodeCache(bundle: string) {
  setFlagsFromString('--no-lazy');
  const script = new Script(wrapBundle(readFileSync(bundle, 'utf8')));
  // V8 accepts a cache only under the flags that it was saved with.
  setFlagsFromString('--lazy');
  writeFileSync(cachePath(bundle), script.createCachedData());
}
