// Builds dist/: the two commands and the bundles behind them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/bin', { recursive: true });

await build({
  entryPoints: { classic: 'src/main.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  // CommonJS, because starting Node's ES module loader costs more than the whole classic command.
  format: 'cjs',
  define: { 'import.meta.url': '__filename' },
});

writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
// Each name has a file of its own: a package manager's shim runs the file, and the name of the shim is lost.
for (const name of ['tset', 'reset']) {
  writeFileSync(`dist/bin/${name}`, "#!/usr/bin/env node\nrequire('../classic.js');\n", { mode: 0o755 });
}
