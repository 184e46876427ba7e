// Every command that the catalogue prints is typed into real shells. None may fail, or leave the terminal worse.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { answer } from '../../../src/teaching/answer.ts';
import { assess } from '../../../src/teaching/symptoms/assess.ts';
import { causesOf, symptoms } from '../../../src/teaching/symptoms/catalogue.ts';
import { until } from '../../support/async.ts';
import { piped } from '../../support/commands.ts';
import { baseEnv, findProgram, needs, temporaryFolder } from '../../support/environment.ts';
import { hookShells, openShell, type Shell } from '../../support/hooked.ts';
import { isAsleep, isInForeground } from '../../support/idle.ts';

const cures = symptoms.flatMap((symptom) => [...causesOf(symptom), ...(symptom.elsewhere ? [symptom.elsewhere] : [])]);
const withCommand = [...new Map(cures.flatMap((each) => (each.command ? [[each.command, each]] : []))).values()];
const isForFile = ({ cure }) => /(?:Add to|like this in) ~\/\S+:$/.test(cure);
const isForVim = ({ command }) => command.startsWith(':');
const isForShell = ({ cure }, shell: string) =>
  !/\bIn (bash|zsh)/.test(cure) || new RegExp(`\\b${shell}\\b`).test(cure);

/** Programs that would reach beyond the test, or wait for keys. Each only takes its input. ssh checks its options. */
const standIns = {
  ...Object.fromEntries(
    'docker sudo rlwrap gpg git tmux vim less file PROGRAM COMMAND'.split(' ').map((name) => [name, '']),
  ),
  ssh: `exec ${findProgram('ssh')} -G "$@" >/dev/null`,
};

/** They list other people's terminals, or wait for keys. Their own tests run them. */
const interactive = ['tset --fix --tty', 'tset --keys'];
const startsShell = ['script /dev/null', 'env INPUTRC=/dev/null bash'];
const absent = findProgram('script') ? [] : ['script /dev/null'];
/** Here the change is the cure. */
const undoings = { 'stty -ixon': 'stty ixon', 'stty -echoctl': 'stty echoctl', "stty erase '^H'": "stty erase '^?'" };

function pathWithStandIns() {
  const bin = temporaryFolder();
  for (const [name, ending] of Object.entries(standIns))
    writeFileSync(join(bin, name), `#!/bin/sh\n[ -t 0 ] || cat >/dev/null\n${ending}\n`, { mode: 0o755 });
  return `${bin}:${baseEnv.PATH}`;
}

async function follow(command: string, { pty, child, run, atPrompt }: Shell) {
  if (command === 'fg') await run(`sh -c 'kill -STOP $$'`);
  if (!startsShell.includes(command)) return run(command.replace('SETTING', '-icrnl'));
  pty.type(`${command}\r`);
  await until(() => isAsleep(child.pid, () => !isInForeground(child.pid) && !pty.hasInput));
  pty.type('exit\r');
  return atPrompt();
}

for (const name of hookShells) {
  test(`every command works in ${name}, and leaves the terminal as it was`, needs(name, 'perl', 'ssh'), async (t) => {
    const shell = await openShell(t, name, [], { env: { PATH: pathWithStandIns(), SHELL: '/bin/sh' } });
    const { HOME, run, leftovers } = shell;
    writeFileSync(join(HOME, 'FILE'), 'text\n');
    async function outcome() {
      await run(`echo ${name === 'fish' ? '$status' : '$?'} >outcome; stty -g >>outcome`);
      return [readFileSync(join(HOME, 'outcome'), 'utf8'), leftovers()];
    }
    await run('tset --fix --all; stty ixon');
    const before = await outcome();

    const typed = withCommand.filter((each) => !isForFile(each) && !isForVim(each) && isForShell(each, name));
    assert.ok(typed.length > 40);
    for (const { command } of typed.filter(({ command }) => ![...interactive, ...absent].includes(command))) {
      await follow(command, shell);
      const undoing = undoings[command];
      if (undoing) assert.notDeepEqual(await outcome(), before, command);
      if (undoing) await run(undoing);
      assert.deepEqual(await outcome(), before, `${command}\n${shell.emulator.screen.slice(-600)}`);
    }
  });
}

test('tmux takes its commands, and the lines for its file', needs('tmux'), (t) => {
  const socket = join(temporaryFolder(), 'socket');
  const tmux = (words: string) =>
    execFileSync('sh', ['-c', `tmux -S ${socket} -f /dev/null ${words}`], { env: baseEnv });
  tmux('new-session -d sh');
  t.after(() => tmux('kill-server'));
  const lines = withCommand.filter(({ cure, command }) => /tmux\.conf:$/.test(cure) || command.startsWith('tmux '));
  assert.ok(lines.length > 4);
  for (const line of lines.flatMap(({ command }) => command.split('\n'))) tmux(line.replace(/^tmux /, ''));
});

test('vim takes its commands', needs('vim'), () => {
  const lines = withCommand.filter((each) => isForVim(each) || each.cure.includes('.vimrc'));
  assert.equal(lines.length, 3);
  for (const { command } of lines) execFileSync('vim', ['-N', '-u', 'NONE', '-es', '-c', command, '-c', 'q']);
});

describe('a cure does its job', () => {
  const cureFor = (text: string) => assess(answer(text, {}).trouble.symptom).causes;
  function runOn(content: Buffer | string, command: string) {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'FILE'), content, { mode: 0o755 });
    return execFileSync('sh', ['-c', command], { cwd, encoding: 'utf8' });
  }

  test('text that was converted twice comes back whole, curly quotes and all', needs('perl'), () => {
    const twice = 'cafÃ© â€œquotedâ€\u009d itâ€™s\n';
    assert.equal(runOn(twice, cureFor('mojibake')[1].command), 'café “quoted” it’s\n');
  });

  test('a script from Windows runs, and the old one is kept', needs('perl'), () => {
    const [{ command }] = cureFor("env: 'sh\\r': No such file or directory");
    assert.equal(runOn('#!/usr/bin/env sh\r\necho ran\r\n', `${command}; ./FILE; ls`), 'ran\nFILE\nFILE.bak\n');
  });

  for (const [message, wanted, unwanted] of [
    ['client_loop: send disconnect: Broken pipe', /ssh -o ServerAliveInterval/, /~/],
    ['Error: Cannot perform an interactive login from a non TTY device', /empty/, /ssh -t/],
    ['No more PTYs.', /All ptys are in use/, /server|sshd/],
    ['sudo: sorry, you must have a tty to run sudo', /!requiretty[\s\S]*visudo/, /Allow that one command/],
    ['error: gpg failed to sign the data', /1\. The key is missing/, /1\. gpg's agent/],
    ['true colour is not working', /ssh does not pass/, /sudo/],
    ['less shows ESC[31m', /less -R/, /export LESS/],
    ['ctrl-c does not stop the program', /Ctrl-Z/, /kill %/],
  ] as const) {
    test(message, () => {
      const { stdout } = piped('', '--explain', message);
      assert.match(stdout, wanted);
      assert.doesNotMatch(stdout, unwanted);
    });
  }
});
