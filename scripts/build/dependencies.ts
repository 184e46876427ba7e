// How the bundled libraries are adapted. None of this changes what a library does, and each item says what it buys.
// A time is what the first frame loses with that item alone left out: `WITHOUT=NAME npm run build`, then the benchmark.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';

const isUsed = (name: string) => !process.env.WITHOUT?.split(',').includes(name);

/** Modules that Ink gets through a file of src/ui/shims. */
const shims: Record<string, string> = {
  // Needed at all: its own entry point awaits at the top level, which a CommonJS bundle cannot.
  'yoga-layout': 'yoga-layout.ts',
  // 68 ms: Unicode's tables are loaded only for text that needs them.
  'string-width': 'string-width.ts',
  // 30 ms: narrow text is not searched for graphemes, and a run of one style is handled once.
  '@alcalzone/ansi-tokenize': 'ansi-tokenize.ts',
};

export const dependencyOptions = {
  // 13 ms: two libraries make a segmenter as they load.
  inject: isUsed('segmenter') ? ['src/ui/shims/lazy-segmenter.ts'] : [],
  // 48 ms: with no fetch, Yoga decodes its data: URL itself, and does not load Node's HTTP client.
  define: isUsed('fetch') ? { fetch: 'undefined' } : {},
} satisfies BuildOptions;

// Needed at all, and the one edit of a library's text: two awaits at the top level, both for React's developer tools.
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
        /node_modules\/(ink|widest-line|cli-truncate)\//.test(importer)
          ? { path: resolve('src/ui/shims', shims[name]) }
          : undefined,
      );
    }
    onLoad({ filter: /ink\/build\/reconciler\.js$/ }, ({ path }) => ({ contents: withoutDeveloperTools(path) }));
  },
};
