import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CTRL_C, startUi } from '../../support/ui.ts';

async function startKeys(t, options = {}) {
  const ui = await startUi(t, 'tset --keys', { size: [40, 120], ...options });
  await ui.sees(/To leave,\spress\sCtrl-C\stwice[\s\S]*acted on by/);
  return ui;
}

test('each key, click or paste gets its name, bytes, capability and who acts on it', async (t) => {
  const ui = await startKeys(t);
  for (const [bytes, row] of [
    ['a', /^a +a +- +line editor: inserts it$/m],
    ['\xe6\x97\xa5', /^日 +\\346\\227\\245 /m],
    ['\x7f', /^Backspace +\^\? +kbs +line editor: erases$/m],
    ['\x1b[A', /^Up +\\E\[A +\(kcuu1\) +line editor: history$/m],
    ['\x1b[3~', /^Delete +\\E\[3~ +kdch1 /m],
    ['\x1a', /^Ctrl\+z +\^Z +- +driver: sends SIGTSTP$/m],
    ['\x13', /driver: pauses output/],
    ['\x1b', /^Escape /m],
    ['\x1b\x1b[D', /^Alt\+Left /m],
    ['\x1b[', /^Alt\+\[ /m],
    ['\x1b[<0;5;7M', /^left button pressed at column 5, row 7 .*emulator/m],
    ['\x1b[200~1\x03\x03\r\x1b[201~', /^a paste +\\E\[200~1\^C\^C\^M\\E\[201~ /m],
  ] as const) {
    ui.pty.type(bytes);
    await ui.sees(row);
  }
  assert.equal(ui.emulator.terminal.modes.applicationCursorKeysMode, false);
});

for (const ending of ['Ctrl-C twice', 'SIGTERM', 'SIGHUP', 'SIGINT'] as const) {
  test(`${ending} restores the driver and the modes as they were found`, async (t) => {
    const prepare = (pty) => {
      pty.stty('-ixon');
      pty.print('\x1b[?1h');
    };
    const ui = await startKeys(t, { prepare });
    await ui.press('123', /application keys: off[\s\S]*modifyOtherKeys: on[\s\S]*mouse reports: on/);
    const modes = () => {
      const { applicationCursorKeysMode, mouseTrackingMode, bracketedPasteMode } = ui.emulator.terminal.modes;
      return [applicationCursorKeysMode, mouseTrackingMode, bracketedPasteMode];
    };
    assert.deepEqual(modes(), [false, 'drag', true]);
    if (ending === 'Ctrl-C twice') await ui.press(`${CTRL_C}x${CTRL_C}\x1b[27;5;99~`, /once more[\s\S]*once more/);
    else ui.child.kill(ending);
    const { status, signal } = await ui.finish();
    assert.deepEqual(
      [signal ?? status, ui.pty.termios, modes()],
      [ending.startsWith('SIG') ? ending : 0, ui.found, [true, 'none', false]],
    );
    assert.match(ui.pty.output, /\x1b\[>4;2m[\s\S]*\x1b\[>4m/);
  });
}

test('in a narrow window a key takes two lines, and no word is cut', async (t) => {
  const ui = await startKeys(t, { size: [24, 40] });
  ui.pty.type('\x7f');
  await ui.sees(/^Backspace +\^\? +kbs\n +line editor: erases$/m);
});
