// The deliberate differences from ncurses, and the traps that Node sets.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, realpathSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { observeSetup, planClassic } from '../../src/engine/classic/plan-classic.ts';
import { plainRequest } from '../../src/engine/classic/request.ts';
import { findEntry } from '../../src/engine/terminfo/database.ts';
import { outcome } from '../../src/engine/tty/steps.ts';
import { observeLine } from '../../src/engine/tty/terminal.ts';
import { has } from '../../src/engine/tty/termios.ts';
import { compile } from '../support/descriptions.ts';
import { bin, needs, skipIf, temporaryFolder } from '../support/environment.ts';
import { observeCase } from '../support/oracle.ts';
import { openPty } from '../support/pty.ts';

for (const [rule, stty, expected] of [
  ['dialup>9600:vt100', '19200', 'vt100'],
  ['dialup>9600:vt100', '9600', 'xterm'],
  ['@B115200:vt100', '115200', 'vt100'],
  ['<4000000:vt100', '57600', 'vt100'],
  ['@134.5:vt100', '134', 'vt100'],
  ['!@9600:vt100', '300', 'vt100'],
  ['!@9600:vt100', '9600', 'xterm'],
  ['!9600:vt100', '38400', 'vt100'],
  ['!9600:vt100', '9600', 'xterm'],
]) {
  test(`-m ${rule} at ${stty} baud gives ${expected}`, async () => {
    const { stdout } = await observeCase({
      command: ['tset', '-q', '-m', rule, '-m', 'xterm'],
      stty,
      env: { TERM: 'dialup' },
    });
    assert.equal(stdout, `${expected}\n`);
  });
}

test('-n is ignored, and -V names this program', async () => {
  assert.deepEqual(await observeCase({ command: ['tset', '-n'] }), await observeCase({ command: ['tset'] }));
  assert.match(
    (await observeCase({ command: ['tset', '-V'] })).stdout,
    /^tset-repair \d+\.\d+\.\d+ .*ncurses 6\.6.*\n$/,
  );
});

const canUnshare = spawnSync('unshare', ['-rm', 'true']).status === 0;
test('without TERM the type comes from /etc/ttys, and is mapped', skipIf(!canUnshare, 'needs unshare'), async (t) => {
  const pty = openPty(t);
  const etc = temporaryFolder();
  writeFileSync(join(etc, 'ttys'), `# a comment\r\n${pty.path.slice(5)}\t"/sbin/getty std.9600"\tdialup on\r\n`);
  const script = `mount --bind ${etc} /etc && tset -q -d vt100`;
  const { stdout } = await pty.run(['unshare', '-rm', 'sh', '-c', script], {
    env: { TERM: undefined },
    redirect: '>&4',
  });
  assert.equal(stdout, 'vt100\n');
});

test('descriptions are found in hexadecimal subfolders and in ~/.terminfo', needs('tic'), async () => {
  const HOME = temporaryFolder();
  mkdirSync(join(HOME, '.terminfo'));
  renameSync(join(compile('mine|my own,\n\tis2=hello,\n'), 'm'), join(HOME, '.terminfo/6d'));
  assert.equal((await observeCase({ command: ['tset', 'mine'], env: { HOME } })).terminal, 'hello\r');
});

test('only a serial line or console is waited for, and a modem line keeps CLOCAL', (t) => {
  const pty = openPty(t);
  pty.stty('clocal');
  const line = observeLine({ fd: pty.slave, isOwn: true });
  const summarize = (subject) => {
    const setup = observeSetup(subject, findEntry('xterm', {}).description, true, {});
    const plan = planClassic(subject, setup, { ...plainRequest, isReset: true });
    return [plan.flatMap((step) => step.milliseconds ?? []), has(outcome(subject, plan).termios, 'clocal')];
  };
  assert.deepEqual(summarize(line), [[], false]);
  assert.deepEqual(summarize({ ...line, isPseudo: false, hasModemLines: true }), [[1000], true]);
});

test('as in ncurses 6.6, reset clears echoprt and tset does not', async (t) => {
  const pty = openPty(t);
  pty.stty('echoprt');
  await pty.run(['tset']);
  assert.ok(pty.shows('echoprt'));
  await pty.run(['reset']);
  assert.ok(pty.shows('-echoprt'));
});

test('as in ncurses 6.6, LINES and COLUMNS give at most 512', async () => {
  const sizeFrom = async (LINES: string, COLUMNS: string) =>
    (await observeCase({ command: ['tset'], size: [0, 0], env: { LINES, COLUMNS } })).size;
  assert.deepEqual(
    [await sizeFrom('600', '1000'), await sizeFrom('70000', '511')],
    [
      [512, 512],
      [512, 511],
    ],
  );
});

test('the name decides, through a link or a shim', async () => {
  const folder = temporaryFolder();
  for (const kind of ['link', 'shim']) mkdirSync(join(folder, kind));
  symlinkSync(join(bin, 'tset'), join(folder, 'link/reset'));
  symlinkSync(join(bin, 'reset'), join(folder, 'link/other'));
  writeFileSync(join(folder, 'shim/reset'), `#!/bin/sh\nexec node ${realpathSync(join(bin, 'reset'))} "$@"\n`, {
    mode: 0o755,
  });
  const resets = async (path: string) =>
    (await observeCase({ command: [join(folder, path)] })).terminal.includes('\x1bc');
  assert.deepEqual(
    [await resets('link/reset'), await resets('shim/reset'), await resets('link/other')],
    [true, true, false],
  );
});

test('Node undoes a change of modes when it exits; reset does not', async (t) => {
  const pty = openPty(t);
  pty.stty('-echo');
  await pty.run(['node', '-e', 'child_process.execSync("stty echo", { stdio: "inherit" })']);
  assert.ok(pty.shows('-echo'));
  await pty.run(['reset']);
  assert.ok(pty.shows('echo'));
});

test('a run under npm that changed modes says that npm will undo it', async (t) => {
  const pty = openPty(t);
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { start: 'reset -I' } }));
  pty.stty('-echo');
  await pty.run(['npm', '--prefix', folder, '--no-update-notifier', 'start']);
  assert.match(pty.output, /reset: npm will put the old terminal settings back/);
  assert.ok(pty.shows('-echo'));

  pty.output = '';
  await pty.run(['reset', '-I'], { env: { npm_lifecycle_event: 'inherited' } });
  assert.equal(pty.output, '');
});

for (const word of ['-fix', '-help']) {
  test(`${word} gets the usage, and then the two dashes`, async (t) => {
    const { status, stderr } = await openPty(t).run(['tset', word], { redirect: '2>&5' });
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`Usage: tset[\\s\\S]*\\nLong options have two dashes. Try: tset -${word}\\n$`));
  });
}
