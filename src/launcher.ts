// The file behind both commands. It runs the bundles with V8's compiled code for them, where the build left some for
// this very Node; compiling is the larger part of their start-up.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { cachePath, wrapBundle } from './runtime/code-cache.ts';

const folder = __dirname.slice(0, __dirname.lastIndexOf('/'));

function load(name: string): unknown {
  if (!name.startsWith('./')) return require(name);
  const filename = folder + name.slice(1);
  const cache = cachePath(filename);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const bundle = { exports: {} };
  new Script(wrapBundle(readFileSync(filename, 'utf8')), { filename, cachedData }).runInThisContext()(
    bundle,
    load,
    filename,
    folder,
  );
  return bundle.exports;
}

load('./classic.js');
