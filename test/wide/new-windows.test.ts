// A new window of each emulator, with each shell as the emulator itself starts it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { needs } from '../support/environment.ts';
import { hookShells } from '../support/hooked.ts';
import { programsFor, windowNames } from '../support/launchers.ts';
import { openShellWindow } from '../support/shell-window.ts';

describe('a new window gets no finding, twice over, and no blame', { concurrency: 3 }, () => {
  for (const name of windowNames) {
    for (const shell of hookShells) {
      test(`${name}, with ${shell}`, needs(...programsFor(name), shell), async (t) => {
        const { output } = await openShellWindow(t, name, shell);
        const doctor = async () => JSON.parse(await output('tset --doctor --json'));
        const [first, blame, second] = [await doctor(), await output('tset --guard true'), await doctor()];
        const found = first.findings.filter(({ status }) => status !== 'unchecked');
        assert.deepEqual([first.answered, found.map(({ id, detail }) => `${id}: ${detail}`), blame], [true, [], '']);
        assert.deepEqual(second, first);
      });
    }
  }
});

test("a bad prompt is seen in kitty's bash, which starts in POSIX mode", needs(...programsFor('kitty')), async (t) => {
  const { output } = await openShellWindow(t, 'kitty', 'bash', { '.bashrc': String.raw`PS1='\e[32mme\e[0m\$ '` });
  assert.match(await output("tr '\\0' ' ' </proc/$$/cmdline"), /--posix/);
  assert.match(
    await output('tset --doctor --all'),
    /overwrites its own line.*\n.*~\/.bashrc:\n +PS1='\\\[\\e\[32m\\\]me\\\[\\e\[0m\\\]\\\$ '\n/,
  );
});
