// What must hold with the hook beside another program's, whichever is loaded first.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { delay } from './async.ts';
import { exception, hookLine, killed, openShell, type Shell } from './hooked.ts';

/** The start-up lines that load it, and a check that it does its own job. */
export interface Framework {
  load: string;
  works(shell: Shell): Promise<unknown>;
}

export async function assertMends({ run, leftovers }: Shell, shell = 'bash') {
  for (const crash of shell === 'fish' ? [killed] : [killed, exception]) {
    await run(crash);
    assert.deepEqual(leftovers(), []);
  }
  if (shell !== 'fish') assert.match(await run('stty -a'), /\sopost\s[\s\S]*\sisig icanon iexten echo /);
}

export function testBeside(name: string, shell: string, { load, works }: Framework, options = {}) {
  const hook = hookLine(shell);
  for (const [order, lines] of Object.entries({ before: [hook, load], after: [load, hook] })) {
    test(`${shell}: the hook, loaded ${order} ${name}`, options, async (t) => {
      const opened = await openShell(t, shell, lines, { env: { TERM: 'xterm-256color' } });
      await works(opened);
      await assertMends(opened, shell);
      await works(opened);
    });
  }
}

export const lastLine = ({ emulator }: Shell) => emulator.screen.trimEnd().split('\n').at(-1);

export const liquidprompt: Framework = {
  load: `mkdir -p ~/.config; echo 'LP_RUNTIME_THRESHOLD=2 LP_ENABLE_LOAD=0' >~/.config/liquidpromptrc
    . /usr/share/liquidprompt/liquidprompt`,
  async works(shell) {
    await shell.run('SECONDS=$((SECONDS + 100)); (exit 42)');
    assert.match(lastLine(shell), / 1m4\ds.* 42 /);
    // Time spent at the prompt is not the next command's.
    await delay(3000);
    await shell.run(':');
    assert.doesNotMatch(lastLine(shell), / \d+s\b| 42 /);
  },
};

export const direnv = (shell: string): Framework => ({
  load: shell === 'fish' ? 'direnv hook fish | source' : `eval "$(direnv hook ${shell})"`,
  async works({ run }) {
    await run('mkdir -p ~/project; cd ~/project; echo export FROM=direnv >.envrc; direnv allow');
    assert.match(await run('echo "<$FROM>"; cd'), /<direnv>/);
    assert.match(await run('echo "<$FROM>"'), /<>/);
  },
});
