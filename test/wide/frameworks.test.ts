import { describe } from 'node:test';
import { needs } from '../support/environment.ts';
import { direnv, liquidprompt, testBeside } from '../support/frameworks.ts';
import { hookShells } from '../support/hooked.ts';

describe('beside real programs', { concurrency: 2 }, () => {
  testBeside('liquidprompt', 'bash', liquidprompt, needs('bash', '/usr/share/liquidprompt/liquidprompt'));
  for (const shell of hookShells) testBeside('direnv', shell, direnv(shell), needs(shell, 'direnv'));
});
