import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { until } from '../../support/async.ts';
import { openEmulator } from '../../support/emulators.ts';
import { baseEnv, needs, temporaryFolder } from '../../support/environment.ts';
import { openHeadless } from '../../support/headless.ts';
import { openPty } from '../../support/pty.ts';
import { shells } from '../../support/tmux.ts';

// How each shell loads the hook, gets a prompt hook of the user's that shows the last status, and names that status.
const setUps = {
  bash: { load: 'eval "$(tset --hook bash)"', own: `PS1=; PROMPT_COMMAND='printf "<%s>" $?;'` },
  zsh: {
    load: 'eval "$(tset --hook zsh)"',
    own: 'PS1=; unsetopt prompt_sp prompt_cr; own() { PS1="<$?>" }; precmd_functions=(own)',
  },
  fish: { load: 'tset --hook fish | source', own: 'function fish_prompt; printf "<%s>" $status; end' },
};

const crash = join(temporaryFolder(), 'crash');
writeFileSync(crash, String.raw`printf '\033[?1003h\033[?1006h\033[?1004h\033[>31u'; exit 37`);

const MOUSE_OFF = '\x1b[?1003l';

for (const [shell, { load, own }] of Object.entries(setUps)) {
  describe(shell, needs(shell), () => {
    const command = shells[shell].split(' ');

    test(
      'in kitty, a program that ends with mouse, focus and keyboard reports on leaves a usable prompt',
      needs('Xvfb', 'kitty'),
      async (t) => {
        const kitty = await openEmulator('kitty');
        t.after(kitty.close);
        const pty = await kitty.fresh();
        pty.start(command, { env: { TERM: kitty.term } });
        const leaksAfterCrash = async () => {
          pty.output = '';
          pty.type(`sh ${crash}\r`);
          await pty.waitForOutput('<37>');
          return kitty.ask('\x1b[?1003$p\x1b[?1006$p\x1b[?1004$p\x1b[?u');
        };
        pty.type(`${own}\r`);
        await pty.waitForOutput('<0>');
        assert.equal(await leaksAfterCrash(), '\x1b[?1003;1$y\x1b[?1006;1$y\x1b[?1004;1$y\x1b[?31u');
        pty.type(`${load}\r`);
        await pty.waitForOutput(MOUSE_OFF);
        // The user's own hook may print before this one has run.
        await leaksAfterCrash();
        await until(() => pty.output.split('[>31u').at(-1).includes(MOUSE_OFF));
        assert.equal(
          await kitty.ask('\x1b[?1003$p\x1b[?1006$p\x1b[?1004$p\x1b[?u'),
          '\x1b[?1003;2$y\x1b[?1006;2$y\x1b[?1004;2$y\x1b[?0u',
        );
      },
    );

    test('loaded twice, it runs once a prompt on built-ins, and keeps the status, other hooks, the cursor and paste mode', async (t) => {
      const run = async (loading: string) => {
        const { pty, emulator } = openHeadless(t);
        pty.start(command);
        pty.type(`${own}; ${loading}; clear\r`);
        await emulator.sees(/^<0>/);
        // With no PATH, any program that the hook started would be reported as not found.
        pty.type(`${shell === 'fish' ? 'set PATH /nowhere' : 'PATH=/nowhere'}; echo a\r`);
        await emulator.sees(/^a\n<0>/m);
        pty.output = '';
        pty.type('/bin/sh -c "printf b; exit 3"\r');
        await emulator.sees(/<3>/);
        await until(() => loading === 'true' || pty.output.includes(MOUSE_OFF));
        pty.type('typed');
        await emulator.sees(/<3>typed/);
        const { cursorX, cursorY } = emulator.terminal.buffer.active;
        return {
          runs: pty.output.split(MOUSE_OFF).length - 1,
          seen: [emulator.screen, cursorX, cursorY, emulator.terminal.modes],
        };
      };
      const [without, hooked] = [await run('true'), await run(`${load}; ${load}`)];
      assert.deepEqual([without.runs, hooked.runs, hooked.seen], [0, 1, without.seen]);
    });

    test('it is silent in a script, and sends a terminal only what it can take', async (t) => {
      const sent = async (options: string, env = {}, redirect = '') => {
        const pty = openPty(t);
        const call = options === '-c' ? 'echo >/dev/null' : '__tset_repair';
        await pty.run([...command, options, `${load}; ${call}`], { env, redirect });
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
      ]) {
        const output = await sent('-ic', env);
        assert.deepEqual([output.includes(MOUSE_OFF), /\x1b\[[<=>]/.test(output)], [true, false]);
      }
    });
  });
}

test('another shell gets a clear error', () => {
  assert.throws(
    () => execFileSync('tset', ['--hook', 'tcsh'], { env: baseEnv, stdio: 'pipe' }),
    /no hook for "tcsh"; the shells are bash, zsh, fish/,
  );
});
