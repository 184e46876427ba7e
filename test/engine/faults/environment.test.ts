// Faults of the environment: only the user's shell can mend them, so the command given for it must work.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { report } from '../../support/commands.ts';
import { ncursesTerm, needs, temporaryFolder } from '../../support/environment.ts';
import { openHeadless } from '../../support/headless.ts';
import { openPty } from '../../support/pty.ts';
import { openTmux, shells } from '../../support/tmux.ts';

const cases = [
  ['stale-size-variables', { COLUMNS: '40', LINES: '10' }],
  ['wrong-type', { TERM: 'dumb' }],
  ['unknown-type', { TERM: 'nonesuch' }],
  ['missing-locale', { LANG: 'xx_XX.UTF-8', LC_TIME: 'yy_YY' }],
] as const;

for (const [shell, command] of Object.entries({ ...shells, dash: 'dash' })) {
  describe(shell, needs(shell), () => {
    for (const [id, env] of cases) {
      // bash, tcsh and fish put these right themselves when they start.
      const setting = Object.entries(env).map(([name, value]) =>
        shell === 'tcsh'
          ? `setenv ${name} ${value}`
          : shell === 'fish'
            ? `set -gx ${name} ${value}`
            : `export ${name}=${value}`,
      );
      test(`${id} is named, and its command mends it`, async (t) => {
        const { pty } = openHeadless(t);
        pty.stty('iutf8');
        async function doctorAfter(...lines: string[]) {
          const script = [...setting, ...lines, 'tset --doctor --json', 'true'].join('\n');
          const { stdout } = await pty.run([...command.split(' '), '-c', script], { redirect: '>&4' });
          return JSON.parse(stdout.slice(stdout.indexOf('{'))).findings.filter(({ status }) => status === 'broken');
        }
        const found = await doctorAfter();
        assert.deepEqual(
          found.map((finding) => finding.id),
          [id],
        );
        assert.deepEqual(await doctorAfter(found[0].command), []);
      });
    }
  });
}

test(
  'a type in another language is wrong for a terminal that answers, and not for a silent one',
  needs(ncursesTerm),
  async (t) => {
    const env = { TERM: 'wy50' };
    const { broken, bestType } = await report(openHeadless(t).pty, '--fix', { env });
    assert.deepEqual([broken, bestType], [['wrong-type'], 'xterm-256color']);
    assert.deepEqual((await report(openPty(t), '--fix', { env })).broken, []);
  },
);

test("xterm's type is wrong in tmux, and screen's is not", needs('tmux', 'bash'), async (t) => {
  const pane = openTmux(t, shells.bash);
  pane.enter('TERM=screen tset --doctor >/dev/null; echo "status $?"; TERM=xterm-256color tset --doctor');
  await pane.sees(/status 0[\s\S]*not a type for tmux[\s\S]*\n +export TERM=tmux-256color/);
});

test('variables that agree with the window, and an installed locale, are no fault', async (t) => {
  const env = { COLUMNS: '80', LINES: '24', LC_ALL: 'C', LANG: 'xx_XX' };
  assert.deepEqual((await report(openHeadless(t).pty, '--doctor', { env })).broken, []);
});

test('no-terminfo: a missing database is named', needs('unshare'), async (t) => {
  const hide = `for folder in /etc/terminfo /lib/terminfo /usr/share/terminfo; do mount --bind ${temporaryFolder()} $folder; done`;
  const { stdout } = await openHeadless(t).pty.run(['unshare', '-rm', 'sh', '-c', `${hide}; tset --doctor`], {
    redirect: '>&4',
  });
  assert.match(stdout, /No type of terminal is known.*\n.*\n +Type:\n +tset --learn-terminfo/);
});
