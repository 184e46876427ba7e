// Builds dist/: the two commands and the bundles behind them.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** Keeps a lazily imported front end out of the bundle that imports it. */
const separateFrontEnds: Plugin = {
  name: 'separate-front-ends',
  setup({ onResolve }) {
    onResolve({ filter: /\/(cli|ui)\/main\.ts$/ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./${path.split('/').at(-2)}.js`, external: true } : undefined,
    );
  },
};

/** Removes the top-level awaits that keep Ink out of a CommonJS bundle. Two are only for React's developer tools. */
const inkAsCommonJs: Plugin = {
  name: 'ink-as-commonjs',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^yoga-layout$/ }, () => ({ path: resolve('src/ui/yoga.ts') }));
    onLoad({ filter: /ink.build.reconciler\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/await (import\('.\/devtools.js'\)|loadPackageJson\(\))/g, '({})'),
    }));
  },
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/bin', { recursive: true });

await build({
  entryPoints: {
    classic: 'src/main.ts',
    cli: 'src/cli/main.ts',
    ui: 'src/ui/main.ts',
    'lab-program': 'src/engine/lab/program.ts',
  },
  outdir: 'dist',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  // CommonJS, because starting Node's ES module loader costs more than the whole classic command.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__filename', 'process.env.NODE_ENV': '"production"' },
  plugins: [separateFrontEnds, inkAsCommonJs],
});

writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
// Each name has a file of its own: a package manager's shim runs the file, and the name of the shim is lost.
for (const name of ['tset', 'reset']) {
  writeFileSync(`dist/bin/${name}`, "#!/usr/bin/env node\nrequire('../classic.js');\n", { mode: 0o755 });
}
