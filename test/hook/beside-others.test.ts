// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are shell code.
// The hook beside other hooks, in small. test/wide has the real programs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { bin, needs } from '../support/environment.ts';
import { assertMends, type Framework, lastLine, testBeside } from '../support/frameworks.ts';
import { hookLine, hookShells, killed, openShell } from '../support/hooked.ts';

/** Each of these puts the last status in the prompt. */
const showsStatus = (load: string): Framework => ({
  load: `show() { PS1="[$?] "; }; ${load}`,
  async works(shell) {
    await shell.run('(exit 42)');
    assert.equal(lastLine(shell), '[42]');
  },
});

/** Each of these puts the command that its DEBUG trap took for the user's in the prompt. */
const timesCommands = (arming: string, install: string): Framework => ({
  load: `show() { PS1="[$? $started] "; }
    trap '[[ -z $armed ]] || { armed=; started=$BASH_COMMAND; }; ${arming} && armed=1 || :' DEBUG; ${install}`,
  async works(shell) {
    await shell.run('false one');
    assert.equal(lastLine(shell), '[1 false one]');
  },
});

const frameworks = {
  'a hook that runs the others itself, as starship does': showsStatus(
    'others=$PROMPT_COMMAND; wrap() { show; eval "$others"; }; PROMPT_COMMAND=wrap',
  ),
  'a hook that puts itself first at the first prompt, as Bash-it does': showsStatus(
    `first() { PROMPT_COMMAND="show"$'\\n'"\${PROMPT_COMMAND%first}"; }; PROMPT_COMMAND="\${PROMPT_COMMAND:+$PROMPT_COMMAND; }first"`,
  ),
  'a hook that replaces the string': showsStatus('PROMPT_COMMAND=show'),
  'a hook that goes to the front of the array, as direnv does': showsStatus(
    'PROMPT_COMMAND=(show "${PROMPT_COMMAND[@]}")',
  ),
  'a DEBUG trap that looks for the string, as liquidprompt 2.1 does': timesCommands(
    '[[ $BASH_COMMAND == "$PROMPT_COMMAND" ]]',
    'PROMPT_COMMAND=show',
  ),
  'a DEBUG trap that looks for the last element, as liquidprompt 2.3 does': timesCommands(
    '[[ ${PROMPT_COMMAND+x} && ${PROMPT_COMMAND[-1]} == *"$BASH_COMMAND" ]]',
    'PROMPT_COMMAND+=(show)',
  ),
};

describe('bash', { ...needs('bash'), concurrency: 2 }, () => {
  for (const [name, framework] of Object.entries(frameworks)) testBeside(name, 'bash', framework);

  test('the start-up file is read again', async (t) => {
    const lines = [hookLine('bash'), 'PROMPT_COMMAND="history -a; $PROMPT_COMMAND"'];
    const shell = await openShell(t, 'bash', lines);
    await shell.run('. ~/.bashrc');
    await assertMends(shell);
    assert.equal((await shell.run(':')).split('[?1003l').length, 2);
  });

  test('a line editor that holds raw mode during PROMPT_COMMAND keeps it, as ble.sh does', async (t) => {
    const editor = `BLE_VERSION=0.4; blehook() { after=\${1#*=}; }
      PROMPT_COMMAND[0]='eval "$after"; stty -icanon -echo'; PS0='$(stty icanon echo)'`;
    const shell = await openShell(t, 'bash', [editor, hookLine('bash'), `PROMPT_COMMAND+=('stty -a >~/held')`]);
    assert.doesNotMatch(await shell.run("sh -c 'exit 255'"), /mended/);
    assert.match(readFileSync(join(shell.HOME, 'held'), 'utf8'), /-icanon iexten -echo/);
    await shell.run(killed);
    assert.deepEqual(shell.leftovers(), []);
  });

  test('a read-only PROMPT_COMMAND does not end the start-up file', async (t) => {
    const { emulator } = await openShell(t, 'bash', ['readonly PROMPT_COMMAND=:', hookLine('bash'), 'echo went on']);
    assert.match(emulator.screen, /went on/);
  });

  test('before 5.1, it goes first in the string and passes the status on', async (t) => {
    const [file] = /\S+tset-repair\.bash/.exec(hookLine('bash'));
    const asOlder = `. <(sed 's/>= 501/>= 999/' ${file}); __tset_mend=${file.replace(/[^/]*$/, 'mend.sh')}`;
    const { load, works } = showsStatus('PROMPT_COMMAND=show');
    const shell = await openShell(t, 'bash', [load, asOlder, asOlder]);
    await works(shell);
    await assertMends(shell);
    assert.match(await shell.run('declare -p PROMPT_COMMAND'), /declare -- PROMPT_COMMAND=[^_]*__tset_hook[^_]*show/);
  });
});

for (const shell of hookShells) {
  describe(`${shell}, with text that was pasted from`, { ...needs(shell), concurrency: 2 }, () => {
    for (const release of ['014eb19', '5716edf', '3414446']) {
      const pasted = readFileSync(new URL(`released/${release}.${shell}`, import.meta.url), 'utf8')
        .replace('@TSET@', join(bin, 'tset'))
        .replace('@NODE@', process.execPath);

      test(`${release}: it still works, and asks the terminal nothing`, async (t) => {
        const { run, leftovers } = await openShell(t, shell, [pasted]);
        const sent = await run(killed);
        // The first two only switched reports off.
        assert.deepEqual(leftovers(), release === '3414446' ? [] : ['alternate screen']);
        assert.ok(!sent.includes('\x1b[c\x1b[6n'));
      });

      test(`${release}: the hook works beside it`, async (t) => {
        const evaluated = shell === 'fish' ? 'tset --hook fish | source' : `eval "$(tset --hook ${shell})"`;
        await assertMends(await openShell(t, shell, [pasted, evaluated]), shell);
        await assertMends(await openShell(t, shell, [hookLine(shell), pasted]), shell);
      });
    }
  });
}
