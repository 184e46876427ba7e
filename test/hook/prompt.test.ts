import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { needs } from '../support/environment.ts';
import { openShell } from '../support/hooked.ts';
import { openPty } from '../support/pty.ts';
import { shells } from '../support/tmux.ts';

// How each shell loads the hook, gets a prompt hook of the user's that shows the last status, and names that status.
const setUps = {
  bash: { load: 'eval "$(tset --hook bash)"', own: `PS1=; PROMPT_COMMAND='printf "<%s>" $?;'` },
  zsh: {
    load: 'eval "$(tset --hook zsh)"',
    own: 'PS1=; unsetopt prompt_sp prompt_cr; own() { PS1="<$?>" }; precmd_functions=(own)',
  },
  fish: { load: 'tset --hook fish | source', own: 'function fish_prompt; printf "<%s>" $status; end' },
};

const MOUSE_OFF = '\x1b[?1003l';

for (const [shell, { load, own }] of Object.entries(setUps)) {
  describe(shell, needs(shell), () => {
    const command = shells[shell].split(' ');

    test('loaded twice, it runs once a prompt on built-ins, and keeps the status, the cursor and paste mode', async (t) => {
      const play = async (...loading: string[]) => {
        const { pty, emulator, run, atPrompt } = await openShell(t, shell, [own, ...loading]);
        // With no PATH, any program that the hook started would be reported as not found.
        await run(`${shell === 'fish' ? 'set PATH /nowhere' : 'PATH=/nowhere'}; echo a`);
        const sent = await run('/bin/sh -c "printf b; exit 3"');
        pty.type('typed');
        await atPrompt();
        const { cursorX, cursorY } = emulator.terminal.buffer.active;
        return {
          runs: sent.split(MOUSE_OFF).length - 1,
          seen: [emulator.screen, cursorX, cursorY, emulator.terminal.modes],
        };
      };
      const [without, hooked] = [await play(), await play(load, load)];
      assert.match(without.seen[0], /<3>typed/);
      assert.deepEqual([without.runs, hooked.runs, hooked.seen], [0, 1, without.seen]);
    });

    test('it is silent in a script, and sends a terminal only what it can take', async (t) => {
      const sent = async (options: string, env = {}, redirect = '') => {
        const pty = openPty(t);
        const call = options === '-c' ? 'echo >/dev/null' : shell === 'bash' ? '__tset_hook 9>&2' : '__tset_hook';
        await pty.run([...command, options, `${load}; true; ${call}`], { env, redirect });
        return pty.output;
      };
      assert.equal(await sent('-c'), '');
      assert.match(await sent('-ic', { TERM: 'xterm-kitty' }), /\x1b\[<99u/);
      assert.match(await sent('-ic', { TERM_PROGRAM: 'WezTerm' }), /\x1b\[<99u/);
      assert.match(await sent('-ic', { XTERM_VERSION: 'XTerm(379)' }), /^[^<]*\x1b\[>4m[^<]*$/);
      for (const TERM of ['dumb', 'vt52', 'vt100']) assert.ok(!(await sent('-ic', { TERM })).includes(MOUSE_OFF));
      assert.ok(!(await sent('-ic', {}, '2>&5')).includes(MOUSE_OFF));
      for (const env of [
        {},
        { TERM: 'linux' },
        { TERM: 'screen' },
        { STY: '1.x' },
        { TERM_PROGRAM: 'Apple_Terminal' },
        // There they would switch off "Report keys using CSI u".
        { TERM_PROGRAM: 'iTerm.app' },
        { LC_TERMINAL: 'iTerm2' },
      ]) {
        const output = await sent('-ic', env);
        assert.deepEqual([output.includes(MOUSE_OFF), /\x1b\[[<=>]/.test(output)], [true, false]);
      }
    });
  });
}
