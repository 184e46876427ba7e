// Ink looks at process.stdin, stdout and stderr even when given other streams. The first look makes libuv reopen the
// terminal, which puts the shell's own open file out of reach. So this module, imported before Ink, replaces them.
for (const name of ['stdin', 'stdout', 'stderr']) {
  Object.defineProperty(process, name, { value: { write: () => true, on: () => {}, off: () => {} } });
}
