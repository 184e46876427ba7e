import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { makeCourse } from '../../../src/teaching/course/lessons.ts';
import { until } from '../../support/async.ts';
import { temporaryFolder } from '../../support/environment.ts';
import { CTRL_C, DOWN, ENTER, ESC, RIGHT, startUi, TAB, type Ui } from '../../support/ui.ts';

const BACKSPACE = '\x7f';
const command = (line: string) => `${TAB}${line}${ENTER}`;

/** A row of the table: sent, echoed, read and signal. */
const trace = (...cells: string[]) =>
  new RegExp(`^[ │]+${cells.map((cell) => cell.replace(/[\\^?()[]/g, '\\$&')).join(' +')}( |$)`, 'm');

// For each lesson: what to type, what the fault then looks like, and the mend.
const plays: Record<string, [string, RegExp, string]> = {
  'Typing in the dark': [`a${ENTER}`, trace('^M', 'a^J'), command('stty echo')],
  'Keys or lines': [`a${BACKSPACE}`, trace('^?', '^?', '^?'), command('stty icanon')],
  'Enter is dead': [`a${ENTER}`, trace('^M', '^M'), '\x15stty icrnl\n'],
  'The staircase': [`a${ENTER}`, / {6}got it.*\n.* {12}lab\$/, `stty onlcr${ENTER}`],
  '^H against ^?': [`a${BACKSPACE}`, trace('^?', '^?'), command("stty erase '^?'")],
  'Ctrl-C does nothing': [CTRL_C + ENTER, trace('^M', '^M^J', '^C^J'), command('stty sane')],
  'Frozen by Ctrl-S': [`\x11a${ENTER}`, trace('^M', 'a^J'), '\x11'],
  'Half a letter': [BACKSPACE + ENTER, /caf\\303/, command('stty iutf8')],
  'Escape sequences and colour': [`a${ENTER}`, /got it/, command(String.raw`printf '\e[0m'`)],
  'Binary output': [`cat photo${ENTER}`, /┌▒␉\$/, command(String.raw`printf "\033(B"`)],
  'Mouse garbage': [RIGHT, /\\E\[<0;7;2M/, command(String.raw`printf '\e[?1000l'`)],
  'The alternate screen': [`a${ENTER}`, /Killed[\s\S]*got it/, command(String.raw`printf '\e[?1049l'`)],
  'TERM and terminfo': [`draw${ENTER}`, /! ?\| 30|" \+--/, command('export TERM=xterm')],
  'Window size and SIGWINCH': [`draw${ENTER}`, /44 columns/, command('stty columns 30')],
  'Your turn': [
    `${CTRL_C}${RIGHT}\x15a${ENTER}`,
    /For each fault/,
    `${command('stty sane')}${String.raw`printf '\e[m\e[?1000l'`}${ENTER}`,
  ],
};

const afterwards: Record<string, RegExp> = {
  'The alternate screen': /your earlier output/,
  'TERM and terminfo': /\| 30 columns +\|/,
  'Window size and SIGWINCH': /\| 30 columns +\|[\s\S]*SIGWINCH lab/,
};

test('every lesson has a play', () => {
  assert.deepEqual(
    makeCourse().flatMap(({ isSolved, title }) => (isSolved ? [title] : [])),
    Object.keys(plays),
  );
});

async function startLesson(t, index: number, options = {}) {
  const ui = await startUi(t, 'tset --learn', options);
  await ui.sees(/keyboard[\s\S]*emulator[\s\S]*pty[\s\S]*driver[\s\S]*program[\s\S]*enter start/);
  await ui.press(ENTER, /Lessons/);
  await ui.press(DOWN.repeat(index) + ENTER, /esc lessons/);
  return ui;
}

describe('the whole course, Enter leading on from each lesson', { concurrency: 2 }, () => {
  for (const size of [
    [24, 80],
    [12, 40],
  ]) {
    test(`at ${size[1]}x${size[0]}`, async (t) => {
      const HOME = temporaryFolder();
      const ui = await startLesson(t, 0, { size, env: { HOME } });
      for (const [index, [title, [typing, fault, mend]]] of Object.entries(plays).entries()) {
        const { task, moral } = makeCourse()[index];
        const shows = (text: string) =>
          until(
            () => ui.emulator.screen.replace(/\s+/g, ' ').includes(text),
            () => `${text} on\n${ui.emulator.screen}`,
          );
        await shows(`${index + 1}. ${title}`);
        await ui.press(typing, fault);
        await shows(task);
        assert.doesNotMatch(ui.emulator.screen, /✓ solved/);
        await ui.press(mend, /✓ solved/);
        await shows(moral);
        await ui.sees(afterwards[title] ?? /enter next lesson/);
        await ui.type(ENTER);
      }
      await ui.sees(/15 of 15 solved/);
      assert.deepEqual([(await ui.finish('q')).status, ui.pty.termios, readdirSync(HOME)], [0, ui.found, []]);
    });
  }
});

test('a lesson cannot be solved before its symptom has been seen, nor by a wrong command, and has hints', async (t) => {
  const ui = await startLesson(t, 0);
  await ui.press(command('stty echo'), /not solved[\s\S]*First see what is wrong/);
  await ui.press(`${TAB}a${ENTER}`, /Make typing visible/);
  await ui.press(command('stty ecco'), /not solved[\s\S]*stty: invalid argument 'ecco'/);
  await ui.press(`stty -F ${ui.pty.path} echo${ENTER}`, /only on the lab's own terminal/);
  await ui.press(`touch x; ls${ENTER}`, /Known here: stty/);
  await ui.press('?', /Hint 1 of 2/);
  await ui.press(' ?', /Hint 2 of 2[\s\S]*stty echo/);
  await ui.press(` stty -a${ENTER}`, /The command said[\s\S]*-echo /);
});

test('the last lesson has faults of both halves, and not always the same', () => {
  const faultsWith = (value: number) => makeCourse(() => value).at(-2).faults;
  assert.notDeepEqual(faultsWith(0), faultsWith(0.99));
  for (const value of [0, 0.4, 0.99])
    assert.deepEqual(
      faultsWith(value).map(({ flags }) => flags !== undefined),
      [true, true, false],
    );
});

test('free play shows end of file and each signal, and its screen is a real emulator', async (t) => {
  const ui = await startLesson(t, 15);
  await ui.press('\x04', trace('^D', '(EOF)'));
  await ui.press('\x1a', /SIGTSTP/);
  await ui.press('\x1c', /SIGQUIT/);
  await ui.press(command(String.raw`printf '\e[2J\e[2;5H\e[4mx\e[2by\e[m'`), /││ {5}xxxylab/);
  assert.equal(ui.emulator.cells.filter((cell) => cell.isUnderline()).length, 4);
});

describe('nothing is left behind', () => {
  const childrenOf = (pid: number) =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  const descriptorsOf = (pid: number) =>
    readdirSync(`/proc/${pid}/fd`).map((fd) => readlinkSync(`/proc/${pid}/fd/${fd}`));
  const isRunning = (pid: string) => existsSync(`/proc/${pid}/fd/3`);

  async function enterLesson(ui: Ui) {
    if (!/Lessons/.test(ui.emulator.screen)) await ui.press(ENTER, /Lessons/);
    await ui.press(`${ENTER}a${ENTER}`, /a\^J/);
    const [program] = childrenOf(ui.child.pid);
    assert.notEqual(readlinkSync(`/proc/${program}/fd/3`), ui.pty.path);
    return program;
  }

  test('on going back to the wizard', async (t) => {
    const ui = await startUi(t, 'tset --ui');
    await ui.ready();
    await ui.press('\t', /What a terminal is/);
    const visit = async () => {
      await enterLesson(ui);
      await ui.press(ESC, /Lessons/);
      assert.deepEqual(childrenOf(ui.child.pid), []);
      return descriptorsOf(ui.child.pid);
    };
    // The first child process makes Node open descriptors that it keeps.
    const afterOne = await visit();
    assert.deepEqual(
      afterOne.filter((path) => /pt[sm]/.test(path) && path !== ui.pty.path),
      [],
    );
    assert.deepEqual(await visit(), afterOne);
    await ui.press(ESC, /● Check-up/);
  });

  const waysOut: Record<string, [(ui: Ui) => unknown, number | string]> = {
    'Esc twice': [async (ui) => ui.press(ESC, /Lessons/).then(() => ui.pty.type(ESC)), 130],
    'Ctrl-C at the command line': [(ui) => ui.pty.type(TAB + CTRL_C), 130],
    SIGTERM: [(ui) => ui.child.kill('SIGTERM'), 'SIGTERM'],
    SIGHUP: [(ui) => ui.child.kill('SIGHUP'), 'SIGHUP'],
    'the death of the program': [(ui) => process.kill(Number(childrenOf(ui.child.pid)[0]), 'SIGKILL'), 2],
  };
  for (const [name, [leave, ending]] of Object.entries(waysOut)) {
    test(`on ${name}`, async (t) => {
      const ui = await startUi(t, 'tset --learn', { prepare: (pty) => pty.stty('-ixon erase ^H') });
      await ui.ready();
      const program = await enterLesson(ui);
      await leave(ui);
      const { status, signal, stdout } = await ui.finish();
      assert.deepEqual(
        [status ?? signal, stdout, ui.pty.termios, existsSync(`/proc/${program}`)],
        [ending, '', ui.found, false],
      );
    });
  }

  test('on SIGKILL, the program ends by itself', async (t) => {
    const ui = await startUi(t, 'tset --learn');
    await ui.ready();
    const program = await enterLesson(ui);
    assert.ok(isRunning(program));
    ui.child.kill('SIGKILL');
    await until(() => !isRunning(program));
  });
});
