// Set-ups that are sound, and were not judged so.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { repairCommand } from '../../../src/engine/faults/diagnose.ts';
import { faults } from '../../../src/engine/faults/table.ts';
import { startUpFileOf } from '../../../src/engine/state/start-up-files.ts';
import { suggestTypes } from '../../../src/engine/state/suggest.ts';
import { observeSurroundings } from '../../../src/engine/state/surroundings.ts';
import { lookUpType } from '../../../src/engine/terminfo/resolve.ts';
import { platforms } from '../../../src/engine/tty/platforms/index.ts';
import { report } from '../../support/commands.ts';
import { compile } from '../../support/descriptions.ts';
import { ncursesTerm, needs, temporaryFolder } from '../../support/environment.ts';
import { openHeadless } from '../../support/headless.ts';
import { openPersona, personas } from '../../support/new-windows.ts';
import { openHome } from '../../support/user.ts';

for (const words of ['intr ^Q -ixon', 'lnext undef', 'werase undef susp undef', 'start undef -ixon']) {
  test(`stty ${words} is a choice, which --fix keeps`, async (t) => {
    const { pty } = openHeadless(t);
    pty.stty(words);
    const { termios } = pty;
    assert.deepEqual((await report(pty, '--doctor')).broken, []);
    assert.deepEqual([(await report(pty, '--fix')).mended, pty.termios], [[], termios]);
  });
}

test('with flow control on, the same key is a clash', async (t) => {
  const { pty } = openHeadless(t);
  pty.stty('intr ^Q');
  assert.deepEqual((await report(pty, '--doctor')).broken, ['key-clash']);
});

for (const identity of [['62'], ['1;2', '0;276;0'], ['6', '0;2500;1']]) {
  for (const colour of ['0000/0000/0000', 'ffff/ffff/ffff']) {
    test(`${identity} is not believed when it answers ${colour} for every colour`, async (t) => {
      const { pty } = openPersona(t, { identity, colours: { 10: colour, 11: colour, 12: colour } } as never);
      assert.deepEqual((await report(pty, '--doctor')).broken, []);
    });
  }
}

test('under musl, no LANG is UTF-8, and no finding', needs('gcc', 'musl-gcc'), async (t) => {
  const folder = temporaryFolder();
  const build = (compiler: string, name: string, source: string, ...options: string[]) => {
    writeFileSync(
      join(folder, `${name}.c`),
      `#include <langinfo.h>\n#include <locale.h>\n#include <stdio.h>\n${source}`,
    );
    execFileSync(compiler, [...options, '-o', join(folder, name), join(folder, `${name}.c`)]);
    return join(folder, name);
  };
  const asking = 'int main() { printf("%s", nl_langinfo_l(14, newlocale(LC_CTYPE_MASK, "", 0))); }';
  const answer = execFileSync(build('musl-gcc', 'ask', asking), { env: {}, encoding: 'utf8' });
  // There is no Node for musl here, so glibc is made to give musl's answer.
  const LD_PRELOAD = build(
    'gcc',
    'answer',
    `char *nl_langinfo_l(nl_item i, locale_t l) { return "${answer}"; }`,
    '-shared',
    '-fPIC',
  );
  const isFound = async (env = {}) =>
    (await report(openHeadless(t).pty, '--doctor', { env })).unusual.includes('ascii-locale');
  assert.deepEqual(
    [await isFound(), await isFound({ LD_PRELOAD }), await isFound({ LD_PRELOAD, LANG: 'C' })],
    [true, false, true],
  );
});

test(
  'in iTerm2, TERM is renamed only to a type that fits every terminal, and that the system has',
  needs('tic'),
  async (t) => {
    const iTerm2 = personas[Object.keys(personas).find((name) => name.startsWith('iTerm2'))];
    const TERMINFO_DIRS = compile(
      'iTerm2.app|added,\n\tuse=xterm-256color,\nxterm-256color|old,\n\tsitm@, use=xterm-16color, colors#256,',
    );
    const cureFor = async (TERM: string) => {
      const { findings } = await report(openPersona(t, iTerm2).pty, '--doctor', {
        env: { TERM, TERMINFO_DIRS, LANG: 'C.UTF-8' },
      });
      return findings.find(({ id }) => id === 'weak-type')?.command ?? '';
    };
    assert.doesNotMatch(await cureFor('xterm-256color'), /iTerm2/);
    assert.match(await cureFor('vt100'), /TERM=xterm-256color/);
  },
);

describe('as on macOS', () => {
  function asDarwin(t) {
    const { platform } = process;
    const { terminfoFolders, addOnFolders } = platforms.darwin;
    Object.defineProperty(process, 'platform', { value: 'darwin' });
    t.after(() => {
      Object.defineProperty(process, 'platform', { value: platform });
      Object.assign(platforms.darwin, { terminfoFolders, addOnFolders });
    });
  }

  test("a type that is only in Homebrew's folder is not suggested", needs('tic'), (t) => {
    const [system, added] = ['screen-256color', 'tmux-256color'].map((name) => compile(`${name}|test,\n\tuse=vt100,`));
    asDarwin(t);
    Object.assign(platforms.darwin, { terminfoFolders: [system, added], addOnFolders: [added] });
    const answers = { quirks: { types: ['tmux-256color', 'screen-256color'] } } as never;
    assert.equal(suggestTypes('', answers, true, {})[0].type, 'screen-256color');
  });

  test('a line for bash goes in the profile that exists', (t) => {
    asDarwin(t);
    const fileWith = (files = {}) =>
      startUpFileOf({ name: 'bash', language: 'sh', options: ['-l'] }, openHome(files) as never);
    assert.deepEqual([fileWith(), fileWith({ '.profile': '' })], ['~/.bash_profile', '~/.profile']);
  });

  test('sudo keeps HOME, so a private type is no finding', needs(ncursesTerm), async (t) => {
    const HOME = temporaryFolder();
    mkdirSync(join(HOME, '.terminfo/m'), { recursive: true });
    copyFileSync(ncursesTerm, join(HOME, '.terminfo/m/mine'));
    const state = { device: undefined, type: 'mine', lookup: lookUpType('mine', { HOME }), answers: undefined };
    assert.ok((await observeSurroundings(state, { HOME })).privateType);
    asDarwin(t);
    assert.equal((await observeSurroundings(state, { HOME })).privateType, undefined);
  });
});

test("no printed command has a word that Ubuntu's stty refuses", async (t) => {
  const { pty } = openHeadless(t);
  pty.stty('iuclc xcase ofill');
  const { findings } = await report(pty, '--doctor');
  const commands = [...findings.map(({ command }) => command), ...faults.map(({ repair }) => repairCommand(repair))];
  assert.doesNotMatch(commands.join('\n'), /iuclc|xcase|ofill/);
  assert.equal(findings.find(({ id }) => id === 'wrong-case').command, 'tset --fix');
});
