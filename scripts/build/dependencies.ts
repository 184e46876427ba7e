// How the bundled libraries are adapted. None of this changes what a library does. Each item says what it buys: the
// times are those of the first frame, measured with that item alone left out (`WITHOUT=NAME npm run build`).
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

const isUsed = (name: string) => !process.env.WITHOUT?.split(',').includes(name);

/** Modules that Ink gets through a file of src/ui/shims. */
const shims: Record<string, string> = {
  'yoga-layout': 'yoga-layout.ts',
  'string-width': 'string-width.ts',
  '@alcalzone/ansi-tokenize': 'ansi-tokenize.ts',
};

const lazy = ['wrap-ansi', 'slice-ansi', 'cli-truncate'];

export const definitions: Record<string, string> = isUsed('fetch') ? { fetch: 'undefined' } : {};

// Needed at all: a CommonJS bundle cannot await at the top level. Both lines are for React's developer tools.
function withoutDeveloperTools(path: string) {
  return ["await import('./devtools.js')", 'await loadPackageJson()'].reduce(
    (text, awaited) => {
      if (!text.includes(awaited)) throw new Error(`${path} no longer has "${awaited}"; this edit may be needless now`);
      return text.replace(awaited, '({})');
    },
    readFileSync(path, 'utf8'),
  );
}

export const adaptDependencies: Plugin = {
  name: 'adapt-dependencies',
  setup({ onResolve, onLoad }) {
    for (const name of Object.keys(shims).filter(isUsed)) {
      onResolve({ filter: new RegExp(`^${name}$`) }, ({ importer }) =>
        /node_modules\/(ink|widest-line)\//.test(importer) ? { path: resolve('src/ui/shims', shims[name]) } : undefined,
      );
    }
    for (const name of lazy.filter(isUsed)) {
      onResolve({ filter: new RegExp(`^${name}$`), namespace: 'file' }, ({ path, importer }) =>
        importer.includes('node_modules/ink/') ? { path, namespace: 'lazy' } : undefined,
      );
    }
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `export default (...values) => require('${path}').default(...values);`,
      resolveDir: 'node_modules/ink',
    }));
    onLoad({ filter: /ink\/build\/reconciler\.js$/ }, ({ path }) => ({ contents: withoutDeveloperTools(path) }));
  },
};
