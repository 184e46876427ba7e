// Advice on tmux is judged by the key's bytes and by the pixels, in real outer terminals.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { until } from '../support/async.ts';
import { needs } from '../support/environment.ts';
import { programsFor } from '../support/launchers.ts';
import { openShellWindow } from '../support/shell-window.ts';

const extendedKeys = "set -s extended-keys on\nset -as terminal-features '*:extkeys'";

const readKey = String.raw`printf '\033[>4;1m'; stty raw -echo; sleep 0.3; : >~/listening; dd bs=99 count=1 of=~/key; stty sane`;

async function openTmuxIn(t, name, configuration: string) {
  const window = await openShellWindow(t, name, 'bash', { '.tmux.conf': configuration, 'read-key': readKey });
  const socket = join(window.HOME, 'tmux');
  t.after(() => spawnSync('tmux', ['-S', socket, 'kill-server']));
  await window.enterShell(`tmux -S ${socket} new bash`);
  const hasColour = (blue: number, green: number, red: number) =>
    window.display.pixels({ x: 0, y: 0, width: 400, height: 300 }).includes(Buffer.from([blue, green, red]));
  return {
    findings: async (words: string) =>
      JSON.parse((await window.output(`tset --doctor ${words} --json`)).replace(/^[^{]*/, '')).findings,
    works: {
      async 'tmux-extended-keys'() {
        await window.enter('bash ~/read-key');
        await until(() => window.textOf('listening') === '');
        await window.display.xdotool('key', 'shift+Return');
        return /13;2u|27;2;13~/.test(await until(() => window.textOf('key')));
      },
      async 'tmux-true-colour'() {
        // The second colour is one of the 256, and shows that the line has been drawn.
        await window.enter(String.raw`clear; printf '\033[48;2;201;33;77m    \033[48;2;255;0;255m    \033[m\n'`);
        await until(() => hasColour(255, 0, 255));
        return hasColour(77, 33, 201);
      },
    },
  };
}

describe('in tmux', { concurrency: 3 }, () => {
  for (const name of ['xterm', 'foot', 'kitty', 'Alacritty', 'Konsole', 'VTE'] as const) {
    test(
      `under ${name}, the defaults get no advice unasked, and each verdict is true`,
      needs('tmux', 'bash', ...programsFor(name)),
      async (t) => {
        const before = await openTmuxIn(t, name, '');
        const ofTmux = (findings) => findings.filter(({ layer }) => layer === 'tmux');
        assert.deepEqual(
          ofTmux(await before.findings('')).filter(({ status }) => status !== 'unchecked'),
          [],
        );

        const findings = ofTmux(await before.findings('--all'));
        const after = await openTmuxIn(t, name, findings.map(({ command }) => command ?? '').join('\n'));
        for (const id of ['tmux-true-colour', 'tmux-extended-keys']) {
          const status = findings.find((finding) => finding.id === id)?.status ?? 'healthy';
          t.diagnostic(`${id}: ${status}`);
          if (status === 'unchecked') continue;
          assert.deepEqual([id, await before.works[id](), await after.works[id]()], [id, status === 'healthy', true]);
        }
        assert.equal(
          !findings.some(({ id, status }) => id === 'tmux-extended-keys' && status === 'unchecked'),
          name === 'xterm' || name === 'foot',
        );
      },
    );
  }

  test(
    'under kitty, the lines for extended keys do not help, and are not taken for a cure',
    needs('tmux', 'bash', ...programsFor('kitty')),
    async (t) => {
      const { findings, works } = await openTmuxIn(t, 'kitty', extendedKeys);
      const { status } = (await findings('--all')).find(({ id }) => id === 'tmux-extended-keys');
      assert.deepEqual([status, await works['tmux-extended-keys']()], ['unchecked', false]);
    },
  );
});
