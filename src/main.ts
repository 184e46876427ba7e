import { tokenize } from './compat/getopt.ts';
import { runClassic } from './compat/main.ts';
import { readInvocation } from './runtime/invocation.ts';
import { leave } from './runtime/leave.ts';

const invocation = readInvocation();

// The long options are a bundle of their own, which the classic command never loads.
if (tokenize(invocation.words).some(({ kind }) => kind === 'long')) {
  import('./cli/main.ts').then(({ main }) => main(invocation));
} else {
  leave(runClassic(invocation));
}
