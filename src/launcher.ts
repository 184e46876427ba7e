// The file behind both commands. It runs the bundles with V8's compiled code for them, where the build left some for
// this very Node; compiling is the larger part of their start-up.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { tokenize } from './compat/getopt.ts';
import { cachePath } from './runtime/code-cache.ts';

const folder = __dirname.slice(0, __dirname.lastIndexOf('/'));

function load(name: string): unknown {
  // The same object that node:module exports, without the source map support that loading it brings in.
  if (name === 'node:module') return module.constructor;
  if (!name.startsWith('./')) return require(name);
  const filename = folder + name.slice(1);
  const cache = cachePath(filename);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const bundle = { exports: {} };
  new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(
    bundle,
    load,
    filename,
    folder,
  );
  return bundle.exports;
}

const words = process.argv.slice(2);
// The cheap test comes first, so that the classic command need not compile this copy of getopt.
const hasLongOption =
  words.some((word) => word.startsWith('--')) && tokenize(words).some(({ kind }) => kind === 'long');

(load(hasLongOption ? './cli.js' : './classic.js') as { main(): unknown }).main();
