// Real keys, pressed in real emulators, in each mode that `--keys` can switch on.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { toText } from '../../src/engine/base/bytes.ts';
import { keystrokes, split } from '../../src/engine/emulator/splitter.ts';
import { inputOf } from '../../src/teaching/explain/input/describe.ts';
import { delay, until } from '../support/async.ts';
import { needs } from '../support/environment.ts';
import { programsFor } from '../support/launchers.ts';
import { openWindow } from '../support/window.ts';

const same = (names: string[]) => names.map((name) => [name, name]);
const signs =
  "minus - equal = bracketleft [ bracketright ] semicolon ; apostrophe ' grave ` backslash \\ comma , period . slash /".split(
    ' ',
  );

// X's name for each key of a PC keyboard that sends something, and ours.
const characters = [
  ...same([...'abcdefghijklmnopqrstuvwxy0123456789']),
  ...signs.flatMap((name, index) => (index % 2 ? [] : [[name, signs[index + 1]]])),
];
const specials = [
  ...same([
    'Up',
    'Down',
    'Left',
    'Right',
    'Home',
    'End',
    'Insert',
    'Delete',
    ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
  ]),
  ...Object.entries({ Prior: 'Page Up', Next: 'Page Down' }),
];
const others = Object.entries({
  Return: 'Enter',
  Tab: 'Tab',
  BackSpace: 'Backspace',
  Escape: 'Escape',
  space: 'Space',
  Menu: 'Menu',
});
const keypad = Object.entries({
  KP_Enter: 'Enter',
  KP_Add: '+',
  KP_Subtract: '-',
  KP_Multiply: '*',
  KP_Divide: '/',
  KP_Begin: 'Begin',
  KP_Up: 'Up',
  KP_Delete: 'Delete',
});
const holding = (modifiers: string, keys: string[][]) =>
  keys.map(([key, name]) => [`${modifiers.toLowerCase()}+${key}`, `${modifiers}+${name}`]);

// The emulators keep these for themselves: scrolling, pasting, and most of what has Ctrl and Shift.
const isKept = (key: string) => /^shift\+(Prior|Next|Insert)$/.test(key);
const letters = characters.slice(0, 25);

const keys = [
  ...characters,
  ...specials,
  ...others,
  ...keypad,
  ...['Shift', 'Ctrl', 'Alt', 'Alt+Shift'].flatMap((modifier) =>
    holding(modifier, modifier.startsWith('Alt+') ? specials.slice(0, 6) : specials),
  ),
  ...holding('Ctrl', letters),
  ...holding('Alt', characters),
  ...holding('Ctrl+Alt', specials.slice(0, 6)),
  ...holding('Shift', [['Tab', 'Tab']]),
].filter(([key]) => !isKept(key));

const modes = {
  xterm: { plain: '', 'application keys': '\x1b[?1h\x1b=', modifyOtherKeys: '\x1b[>4;2m' },
  kitty: { plain: '', 'application keys': '\x1b[?1h\x1b=', "kitty's protocol": '\x1b[=9u' },
};

describe('every key is named rightly', { concurrency: 2 }, () => {
  for (const [name, switches] of Object.entries(modes) as ['xterm' | 'kitty', Record<string, string>][]) {
    for (const [mode, bytes] of Object.entries(switches)) {
      test(`${name}, ${mode}`, needs(...programsFor(name)), async (t) => {
        const window = await openWindow(name);
        t.after(window.close);
        await window.print(bytes);
        await delay(200);
        // z, which is not among the keys, marks the end of each.
        const end = mode.startsWith('kitty') ? '\x1b[122u' : 'z';
        const press = () => window.xdotool('key', '--delay', '6', ...keys.flatMap(([key]) => [key, 'z']));
        const sent = (await window.listen(press, (heard) => heard.split(end).length > keys.length, 5000)).split(end);
        const wrong = keys.flatMap(([key, expected], index) => {
          const named = split(sent[index] ?? '', keystrokes)
            .map(inputOf)
            .filter((input) => !/(Left|Right) (Shift|Ctrl|Alt)$|Num Lock/.test(input?.name));
          const names = named.flatMap((input) => [input?.name, input?.also?.replace(/ in xterm|, on .*/, '')]);
          const isRight = named.length === 1 && (names.includes(expected) || names.includes(`Keypad ${expected}`));
          return isRight ? [] : [`${key} sent ${JSON.stringify(toText(sent[index] ?? ''))}: ${names}`];
        });
        assert.deepEqual(wrong, []);
        t.diagnostic(`${keys.length} keys`);
      });
    }
  }
});

test(
  "in kitty, `--keys` switches kitty's protocol and the mouse on, and off again on leaving",
  needs(...programsFor('kitty'), 'script'),
  async (t) => {
    const window = await openWindow('kitty');
    t.after(window.close);
    const log = `${window.folder}/log`;
    await window.run(`: >${log}`);
    const ended = window.start(`script -qefc 'tset --keys' ${log}`);
    const shows = (pattern: RegExp) =>
      until(
        () => pattern.test(readFileSync(log, 'utf8')),
        () => readFileSync(log, 'utf8'),
      );
    await shows(/acted on by/);
    await window.xdotool('key', '--delay', '150', '2', 'ctrl+i', '3', 'sleep', '0.2', 'click', '1');
    await shows(/Ctrl\+i +\\E\[105;5u[\s\S]*left button pressed/);
    await window.xdotool('key', '--delay', '100', 'ctrl+c', 'ctrl+c');
    assert.equal(await ended(), 0);
    assert.equal(
      await window.listen(
        () => window.xdotool('click', '1', 'key', 'ctrl+i', 'z'),
        (heard) => heard.endsWith('z'),
      ),
      '\tz',
    );
  },
);
