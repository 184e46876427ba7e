// What the hook does when a command has crashed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { until } from '../../support/async.ts';
import { baseEnv, needs, temporaryFolder } from '../../support/environment.ts';
import { openHeadless } from '../../support/headless.ts';
import { openTmux, shells } from '../../support/tmux.ts';

const prompts = {
  bash: "PS1='ready '",
  zsh: "PS1='ready '; unsetopt prompt_sp",
  fish: "set fish_greeting; set fish_autosuggestion_enabled 0; function fish_prompt; echo -n 'ready '; end",
};

const others = {
  bash: { 'a hook that overwrites the status': "PROMPT_COMMAND='true'", 'a DEBUG trap': 'trap : DEBUG' },
  zsh: { 'a hook that overwrites the status': 'precmd() { true; }' },
  fish: { 'a hook that overwrites the status': 'function own --on-event fish_postexec; true; end' },
};

function script(text: string) {
  const file = join(temporaryFolder(), 'script');
  writeFileSync(file, `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  return file;
}

const crash = script(String.raw`stty raw -echo; printf '\033[?1049h\033[?1003hPANIC\r\n'; exit 255`);

for (const [shell, prompt] of Object.entries(prompts)) {
  describe(shell, { ...needs(shell), concurrency: 2 }, () => {
    const hook = execFileSync('tset', ['--hook', shell], { env: baseEnv, encoding: 'utf8' });

    async function open(t, lines: string[], env = {}) {
      const { pty, emulator } = openHeadless(t, 100, 120);
      const ZDOTDIR = temporaryFolder();
      const file = join(ZDOTDIR, '.zshrc');
      writeFileSync(file, [prompt, ...lines, ''].join('\n'));
      const command = { bash: `bash --rcfile ${file}`, zsh: 'zsh -d', fish: 'fish --no-config -C' }[shell].split(' ');
      pty.start(shell === 'fish' ? [...command, `source ${file}`] : command, { env: { ZDOTDIR, ...env } });
      const count = () => emulator.screen.match(/^ready/gm)?.length ?? 0;
      await until(count);
      /** Runs a line, and returns how often the terminal was greeted. */
      async function run(line: string) {
        const before = count();
        pty.output = '';
        pty.type(`${line}\r`);
        await until(
          () => count() > before && /ready\s*$/.test(emulator.screen),
          () => emulator.screen,
        );
        return pty.output.split('\x1b[c\x1b[6n').length - 1;
      }
      return { pty, emulator, run };
    }

    for (const [name, other] of Object.entries({ 'no other hook': '', ...others[shell] })) {
      test(`with ${name}, it runs --fix once after each crash and after nothing else`, async (t) => {
        const { run } = await open(t, [other, hook]);
        const ending = (how: string) => `sh -c 'ulimit -c 0; ${how}'`;
        const lines = [ending('exit 255'), '', '', ending('exit 255'), ending('kill -SEGV $$'), 'true'];
        const runs = [];
        for (const line of [...lines, ...[1, 127, 130, 141, 148].map((status) => ending(`exit ${status}`))])
          runs.push(await run(line));
        assert.deepEqual(runs, [1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0]);
      });
    }

    test('it says what it mended, keeps the status, and never runs the tset on PATH', async (t) => {
      const folder = temporaryFolder();
      writeFileSync(join(folder, 'tset'), `#!/bin/sh\ntouch ${folder}/ran\n`, { mode: 0o755 });
      const { emulator, run } = await open(t, [hook], {
        PATH: `${folder}:${baseEnv.PATH}`,
        NODE_OPTIONS: '--nonesuch',
      });
      await run(crash);
      await run(`echo "status ${shell === 'fish' ? '$status' : '$?'}"; stty -a`);
      assert.match(
        emulator.screen,
        /^tset mended: alternate-screen, .*mouse-reports\n.*2>errors.txt\n[\s\S]*^status 255/m,
      );
      assert.match(emulator.screen, / icanon .* echo /);
      assert.ok(!existsSync(join(folder, 'ran')));
    });

    test("it says nothing, and keeps the user's settings, when all is well", async (t) => {
      const { emulator, run } = await open(t, [shell === 'fish' ? '' : 'stty -iexten werase undef', hook]);
      await run("sh -c 'exit 255'");
      assert.match(emulator.screen, /^ready sh -c 'exit 255'\nready\s*$/);
      await run('stty -a');
      if (shell !== 'fish') assert.match(emulator.screen, /werase = <undef>[\s\S]*-iexten/);
    });

    test('it is silent if Node cannot start', async (t) => {
      for (const node of [script('echo broken >&2; exit 9'), '/nowhere/node']) {
        const { emulator, run } = await open(t, [hook.replace(process.execPath, node), 'export PATH=/nowhere']);
        await run("/bin/sh -c 'exit 255'");
        assert.match(emulator.screen, /^ready \S+ -c 'exit 255'\nready\s*$/);
      }
    });

    test("in tmux, a program's last words are printed again", needs('tmux'), async (t) => {
      const pane = openTmux(t, shells[shell]);
      pane.enter(`${shell === 'fish' ? 'tset --hook fish | source' : `eval "$(tset --hook ${shell})"`}; expr 40 + 2`);
      await pane.sees(/^42$/m);
      pane.enter(crash);
      await pane.sees(/^42\n[\s\S]*^tset mended: alternate-screen[\s\S]*\| PANIC$/m);
    });
  });
}
