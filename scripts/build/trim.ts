// Takes out of the bundled libraries the work that this program has no use for. An edit that no longer applies fails
// the build.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/** Loads a function's module on the first call. */
const lazily = (name: string) => `export default (...values) => require(${JSON.stringify(name)}).default(...values);`;

/** Modules that a source file stands in for. Each file says why. */
const ownModules = { 'yoga-layout': 'src/ui/yoga.ts', '@alcalzone/ansi-tokenize': 'src/ui/styled-cells.ts' };

/** Modules to replace, by the name they are imported under. */
const replacements: Record<string, string> = {
  // Everything that the UI draws is one column wide; Unicode's tables take 40 ms to load.
  'string-width': String.raw`export default (text) => text.replace(/\x1b\[[\d;]*m/g, '').length;`,
  // The UI wraps and cuts its own text.
  'wrap-ansi': lazily('wrap-ansi'),
  'slice-ansi': lazily('slice-ansi'),
  'cli-truncate': lazily('cli-truncate'),
  // The session handles signals, size and colour itself.
  'signal-exit': 'export default () => () => {};',
  'terminal-size': 'export default () => undefined;',
  'patch-console': 'export default () => () => {};',
  '#supports-color': 'export default {};',
  // Importing this as a module reads every property, and so opens the standard streams.
  'node:process': 'export default process; export const { env, cwd } = process;',
};

const letterClass = /\\p\{(Lu|Ll|Alpha|N|Uppercase_Letter|Lowercase_Letter)\}/g;
const asciiRanges = {
  Lu: 'A-Z',
  Ll: 'a-z',
  Alpha: 'A-Za-z',
  N: '0-9',
  Uppercase_Letter: 'A-Z',
  Lowercase_Letter: 'a-z',
};

type Edit = [from: string | RegExp, to: string | ((...groups: string[]) => string)];

/** Edits to make, by the end of the file's path. */
const edits: Record<string, Edit[]> = {
  // Top-level awaits cannot stand in CommonJS. These two are for React's developer tools.
  'ink/build/reconciler.js': [
    ["await import('./devtools.js')", ''],
    ['await loadPackageJson()', '{}'],
  ],
  'ink/build/render.js': [["import { Stream } from 'node:stream';", 'class Stream {}']],
  // Yoga would load Node's HTTP client to fetch its WebAssembly from a data: URL.
  'binaries/yoga-wasm-base64-esm.js': [
    ['var w;h.wasmBinary&&(w=h.wasmBinary);', "var w=require('node:fs').readFileSync(__dirname+'/yoga.wasm');"],
    [
      /(?<=base64,)[\w+/=]{1000,}/,
      (encoded) => {
        writeFileSync('dist/yoga.wasm', Buffer.from(encoded, 'base64'));
        return '';
      },
    ],
  ],
  // meow is given its package data, so it needs neither the SPDX licence tables nor a search for package.json.
  'meow/build/options.js': [
    [
      /^import .* from '\.\/dependencies\.js';/m,
      'const readPackageUpSync = () => {}, normalizePackageData = () => {};',
    ],
  ],
  // Marked pure, the parts that only those two need are left out. One of them would open process.stdout.
  'meow/build/dependencies.js': [
    [/^((?:var|const) \w+ = )((?:require[A-Z][\w$]*|getDefaultExportFromCjs)\()/gm, '$1/* @__PURE__ */ $2'],
    [/^promisify\(execFile\);|^import .* 'node:child_process';/gm, ''],
    // Option names are ASCII, and Unicode's letter classes take 10 ms to compile.
    [/\[\\p\{.*?\]/g, (set) => set.replace(letterClass, (_, name) => asciiRanges[name])],
    [letterClass, (_, name) => `[${asciiRanges[name]}]`],
  ],
};

function edit(path: string, list: Edit[]) {
  return list.reduce(
    (text, [from, to]) => {
      const result = text.replace(from, to as string);
      if (result === text) throw new Error(`${path} no longer contains ${from}`);
      return result;
    },
    readFileSync(path, 'utf8'),
  );
}

export const trim: Plugin = {
  name: 'trim',
  setup({ onResolve, onLoad }) {
    for (const [name, file] of Object.entries(ownModules))
      onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: resolve(file) }));
    onResolve({ filter: new RegExp(`^(${Object.keys(replacements).join('|')})$`), namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'trim',
    }));
    onLoad({ filter: /./, namespace: 'trim' }, ({ path }) => ({
      contents: replacements[path],
      resolveDir: 'node_modules/ink',
    }));
    for (const [end, list] of Object.entries(edits)) {
      onLoad({ filter: new RegExp(`${end}$`) }, ({ path }) => ({ contents: edit(path, list) }));
    }
  },
};
