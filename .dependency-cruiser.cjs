// The order of the layers, from the top. A layer may import only from itself and from those below it.
const layers = [
  'launcher.ts',
  'cli/',
  'ui/',
  'compat/',
  'process/',
  'report/',
  'library/',
  'teaching/',
  'engine/guard/',
  'engine/(fix/|learn-terminfo/|export-terminfo.ts)',
  'engine/(observe|plan|apply).ts',
  'engine/(classic|faults)/',
  'engine/shell/',
  'engine/state/',
  'engine/emulator/',
  'engine/terminfo/',
  'engine/tty/',
  'engine/base/',
];

const inSource = (...paths) => `^src/(${paths.join('|')})`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** The only files that may load each of these libraries. */
const users = { koffi: 'engine/tty/ffi.ts', meow: 'cli/option-values.ts', '(ink|react)': 'ui/' };

module.exports = {
  forbidden: [
    forbid('no-cycle', {}, { circular: true }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
    forbid('every-file-has-a-layer', {}, { path: '^src/', pathNot: inSource(...layers) }),
    ...layers
      .slice(1)
      .map((layer, index) =>
        forbid('imports-point-down', { path: inSource(layer) }, { path: inSource(...layers.slice(0, index + 1)) }),
      ),
    forbid('front-ends-stand-apart', { pathNot: inSource('library/') }, { path: inSource('library/') }),
    forbid('front-ends-stand-apart', { path: inSource('ui/') }, { path: inSource('compat/') }),
    forbid(
      'the-classic-path-is-small',
      { path: inSource('compat/', 'engine/classic/') },
      { path: inSource('teaching/', 'engine/(faults|fix|guard)/'), reachable: true },
    ),
    ...Object.entries(users).map(([library, path]) =>
      forbid('one-home-for-each-library', { pathNot: inSource(path) }, { path: `node_modules/(@types/)?${library}/` }),
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
