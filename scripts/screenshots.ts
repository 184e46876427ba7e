// Photographs the UI in a real xterm: docs/ui.png, and with a folder as argument every screen, light and dark.
// Needs Xvfb, xterm, xdotool, ImageMagick and the DejaVu fonts.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { delay } from '../test/support/async.ts';
import { temporaryFolder } from '../test/support/environment.ts';
import { openDisplay } from '../test/support/x11.ts';

const damage = "stty raw -echo intr undef iutf8; printf '\\033(0\\033[?1003h'";

/** Each command, and then each picture's name with the keys that lead to it from the one before. */
const tours: [command: string, ...pictures: [name: string, keys: string][]][] = [
  [
    `${damage}; tset --ui`,
    ['check-up', ''],
    ['explain', 'question'],
    ['type', 'Escape Return'],
    ['search', 'x t 2 5 6'],
    ['keys', 'Return'],
    ['backspace', 'BackSpace'],
    ['clash', 'space ctrl+c'],
    ['review', 'd Return'],
    ['summary', 'Return'],
  ],
  [
    'tset --ui',
    ['healthy', ''],
    ['unchecked', 'Right'],
    ['anyway', 'Escape Return w y 5 0 Return'],
    ['nothing', 'Escape ctrl+u Return Return'],
  ],
  ["TERM=network tset --ui -m 'network>300:?vt220'", ['confirm', '']],
  ["tset --ui '?wy50'", ['contradicted', '']],
  [
    'tset --learn',
    ['intro', ''],
    ['lessons', 'Return'],
    ['lesson', 'Return h i Return'],
    ['hint', 'ctrl+g'],
    ['solved', 's t t y space e c h o Return'],
  ],
  ['tset --learn lines', ['predict', ''], ['table', '3 h i BackSpace o Return']],
  ['tset --learn binary', ['binary', 'c a t space p h o t o Return']],
  ['tset --learn size', ['size', 'd r a w Return']],
  ['tset --ui', ['symptom', 't e r m i n a l space h a n g s'], ['cure', 'Return']],
  ['tset --keys', ['what-keys-send', 'a Up BackSpace ctrl+z F5 1 Up 2 ctrl+j 3 Return']],
];

const looks = {
  dark: ['-bg', '#16161e', '-fg', '#d8d8e0', '-geometry', '80x24'],
  light: ['-bg', 'white', '-fg', 'black', '-geometry', '80x24'],
  small: ['-bg', 'black', '-fg', 'white', '-geometry', '40x12'],
};

async function photograph(look: keyof typeof looks, folder: string, [command, ...tour]: (typeof tours)[number]) {
  const display = await openDisplay();
  const run = (program: string, ...words: string[]) =>
    execFileSync(program, words, { env: display.env, encoding: 'utf8' }).trim();
  try {
    display.start([
      'xterm',
      '-fa',
      'DejaVu Sans Mono',
      '-fs',
      '10',
      '-b',
      '12',
      ...looks[look],
      '-e',
      'sh',
      '-c',
      `export XDG_STATE_HOME=${temporaryFolder()}; sleep 1; ${command}; sleep 60`,
    ]);
    await delay(2200);
    const window = run('xdotool', 'search', '--class', 'xterm');
    run('xdotool', 'mousemove', '--window', window, '5', '5');
    for (const [name, keys] of tour) {
      for (const key of keys.split(' ').filter(Boolean)) {
        run('xdotool', 'key', key);
        await delay(150);
      }
      await delay(400);
      run('import', '-window', window, join(folder, `${look}-${name}.png`));
    }
  } finally {
    display.close();
  }
}

const [, , given] = process.argv;
const folder = given ?? temporaryFolder();
mkdirSync(folder, { recursive: true });
await Promise.all(
  (given ? (['dark', 'light', 'small'] as const) : (['dark'] as const)).flatMap((look) =>
    tours.map((tour) => photograph(look, folder, tour)),
  ),
);

const chosen = ['check-up', 'symptom', 'search', 'table'].map((name) => join(folder, `dark-${name}.png`));
execFileSync('montage', [
  ...chosen,
  '-tile',
  '2x2',
  '-geometry',
  '+6+6',
  '-background',
  'none',
  '-strip',
  '-colors',
  '255',
  'docs/ui.png',
]);
