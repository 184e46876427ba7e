// Ink and meow look at process.stdin, stdout and stderr even when they are not to use them. The first look makes libuv
// reopen the terminal, which puts the shell's own open file out of reach. So this module, imported first, replaces them.
for (const name of ['stdin', 'stdout', 'stderr']) {
  Object.defineProperty(process, name, { value: { write: () => true, on: () => {}, off: () => {} } });
}
