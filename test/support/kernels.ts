// The two kinds of kernel: one lets a program put input back with TIOCSTI, and one refuses.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { needs, root, skipIf, temporaryFolder } from './environment.ts';

let refuser: string | undefined;

/** The words that run a command with TIOCSTI refused. */
export function refusing() {
  if (!refuser) {
    refuser = join(temporaryFolder(), 'refuse-tiocsti');
    execFileSync('gcc', ['-o', refuser, join(root, 'test/support/refuse-tiocsti.c')]);
  }
  return [refuser];
}

export const kernels = [
  { kernel: 'TIOCSTI allowed', isAllowed: true, prefix: () => [], ...skipIf(process.getuid() !== 0, 'needs root') },
  { kernel: 'TIOCSTI refused', isAllowed: false, prefix: refusing, ...needs('gcc') },
];
