import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { lessons } from '../../../src/engine/features/learn/lessons.ts';
import { until } from '../../support/async.ts';
import { CTRL_C, ENTER, ESC, RIGHT, startUi, TAB, type Ui } from '../../support/ui.ts';

const BACKSPACE = '\x7f';

/** From typing: goes to the settings, changes the one at this place, and comes back. */
const change = (place: number, key = '') => `${TAB}${RIGHT.repeat(place)} ${key}${TAB}`;

/** A row of the table: sent, echoed, read and signal. */
const trace = (...cells: string[]) =>
  new RegExp(`│ ${cells.map((cell) => cell.replace(/[\\^?()]/g, '\\$&')).join(' +')} +││`);

// For each lesson: what to type, what the fault then looks like, the mend, and what the same typing looks like after.
const plays: Record<string, [string, RegExp, string, RegExp]> = {
  'Typing in the dark': [`a${ENTER}`, trace('^M', 'a^J'), change(0), trace('^M', '^M^J', 'a^J')],
  'Raw against canonical': [`a${BACKSPACE}`, trace('^?', '^?', '^?'), change(3), trace('^?', '^H ^H')],
  'The staircase': [`a${ENTER}`, /││ {2}got it/, change(11), trace('^M', '^M^J', 'a^J')],
  '^H against ^?': [`a${BACKSPACE}`, trace('^?', '^?'), change(12, BACKSPACE), trace('^?', '^H ^H')],
  'Ctrl-C does nothing': [CTRL_C + ENTER, trace('^M', '^M^J', '^C^J'), change(4), trace('^C', '^C', 'SIGINT')],
  'Frozen by Ctrl-S': [`a${ENTER}`, /paused[\s\S]*│ \^M +a\^J +││/, '\x11', /││ got it/],
  'Half a letter': [`\xc3\xa9${BACKSPACE}${ENTER}`, /\^M\^J +caf\\303\\251\\/, change(9), trace('^M', '^M^J', '^J')],
};

test('every lesson has a play', () => {
  assert.deepEqual(
    lessons.filter(({ isSolved }) => isSolved).map(({ title }) => title),
    Object.keys(plays),
  );
});

for (const [index, [title, [typing, fault, mend, mended]]] of Object.entries(plays).entries()) {
  test(`lesson: ${title}`, async (t) => {
    const ui = await startUi(t, 'tset --learn');
    await ui.ready();
    await ui.press(`${index + 1}${typing}`, fault);
    // A wrong change does not pass. Three more steps bring the cursor round to the first setting again.
    await ui.press(`${change(15, '\x18')}${TAB}${RIGHT.repeat(3)}${TAB}`, /eof \^X/);
    assert.match(ui.emulator.screen, /not solved/);
    await ui.press(mend, /✓ solved/);
    await ui.press(typing, mended);
    await ui.press(ESC, /1 of 7 solved/);
    assert.deepEqual([(await ui.finish('q')).status, ui.pty.termios], [0, ui.found]);
  });
}

test('free play shows end of file and each signal, and ? explains a setting', async (t) => {
  const ui = await startUi(t, 'tset --learn');
  await ui.ready();
  await ui.press('8\x04', trace('^D', '(EOF)'));
  await ui.press('\x1a', /SIGTSTP/);
  await ui.press('\x1c', /SIGQUIT/);
  await ui.press(`${TAB}?`, /echo: a flag/);
});

describe('nothing is left behind', () => {
  const childrenOf = (pid: number) =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  const descriptorsOf = (pid: number) =>
    readdirSync(`/proc/${pid}/fd`).map((fd) => readlinkSync(`/proc/${pid}/fd/${fd}`));
  const isRunning = (pid: string) => existsSync(`/proc/${pid}/fd/3`);

  async function enterLesson(ui: Ui) {
    await ui.press(`1a${ENTER}`, /a\^J/);
    const [program] = childrenOf(ui.child.pid);
    assert.notEqual(readlinkSync(`/proc/${program}/fd/3`), ui.pty.path);
    return program;
  }

  test('on going back to the guided repair', async (t) => {
    const ui = await startUi(t, 'tset --ui');
    await ui.ready();
    await ui.press('l', /Lessons/);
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
    'Ctrl-C in the settings': [(ui) => ui.pty.type(TAB + CTRL_C), 130],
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

test('a lesson can be played at 40x12, without colour, and follows a resize', async (t) => {
  const ui = await startUi(t, 'tset --learn', { size: [12, 40], env: { NO_COLOR: '1' } });
  await ui.ready();
  await ui.press(
    `5${CTRL_C}${ENTER}`,
    /not solved[\s\S]*signal\s+again[\s\S]*Sent +Echoed +Read +Signal[\s\S]*\^C\^J[\s\S]*tab settings/,
  );
  await ui.press(change(4) + CTRL_C, /✓ solved[\s\S]*SIGINT/);
  assert.ok(ui.emulator.cells.every((cell) => cell.isFgDefault()));
  ui.emulator.resize(24, 80);
  await ui.sees(/Keyboard sent.*Screen/);
});
