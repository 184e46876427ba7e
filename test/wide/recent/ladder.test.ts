// The rescue steps after neovim has died with key releases on.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { until } from '../../support/async.ts';
import { needs, root, skipIf } from '../../support/environment.ts';
import { isAsleep, isInForeground } from '../../support/idle.ts';
import { programsFor } from '../../support/launchers.ts';
import { openPty } from '../../support/pty.ts';
import { shells } from '../../support/tmux.ts';
import { openWindow } from '../../support/window.ts';

const [, pasted] = /```text\n(:\n.*?)\n```/s.exec(readFileSync(`${root}/README.md`, 'utf8'));

async function openDamaged(t, name, shell: string) {
  const window = await openWindow(name);
  t.after(window.close);
  const file = (base: string) => `${window.folder}/${base}`;
  const pidIn = (base: string) => until(() => existsSync(file(base)) && Number(readFileSync(file(base), 'utf8')));
  window.start(`cd ${window.folder}; sh -c 'echo $$ >shell; exec ${shells[shell]}'`);
  const pid = await pidIn('shell');
  const atPrompt = async () => {
    await window.stillPixels();
    await until(() => isAsleep(pid, () => isInForeground(pid) && window.stty('-a').includes('-icanon')));
  };
  const enter = async (line: string) => {
    await window.xdotool('type', '--delay', '5', line);
    await window.xdotool('key', 'Return');
  };
  await atPrompt();
  await window.print(`\x1b]52;c;${btoa(pasted)}\x07`);
  await enter(`nvim --clean -n -c 'call timer_start(500, {_ -> writefile([getpid()], "nvim")})'`);
  await pidIn('nvim');
  // That is its server. The shell's child is the one that has the terminal.
  process.kill(Number(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')), 'SIGKILL');
  await atPrompt();

  /** Whether a command can be typed. */
  async function works() {
    await enter('touch typed');
    await atPrompt();
    return existsSync(file('typed'));
  }
  assert.ok(!(await works()), 'keys type junk');
  return { window, atPrompt, works };
}

// The neovim of Debian 13 does not ask for key releases.
const [, minor] = /v0\.(\d+)/.exec(spawnSync('nvim', ['--version'], { encoding: 'utf8' }).stdout ?? '') ?? [];

describe('after kill -9 of neovim', { concurrency: 2, ...skipIf(!(Number(minor) >= 12), 'needs neovim 0.12') }, () => {
  for (const name of ['kitty', 'foot', 'Alacritty', 'Konsole'] as const) {
    for (const shell of ['bash', 'zsh']) {
      const options = needs(...programsFor(name), shell, 'nvim');

      test(`the README's paste works in ${name}, with ${shell}`, options, async (t) => {
        const { window, atPrompt, works } = await openDamaged(t, name, shell);
        await window.xdotool('type', '--delay', '5', 'ls');
        for (const key of ['ctrl+shift+v', 'Return']) {
          await window.xdotool('key', key);
          await atPrompt();
        }
        assert.ok(await works());
      });

      test(`step 3 works in ${name}, with ${shell}`, options, async (t) => {
        const { window, works } = await openDamaged(t, name, shell);
        await openPty(t).run(['tset', '--fix', '--tty', window.path]);
        await window.stillPixels();
        await window.xdotool('key', 'ctrl+u');
        assert.ok(await works());
      });
    }
  }
});
