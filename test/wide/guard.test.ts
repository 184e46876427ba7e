// Programs killed under the guard, in real shells and real emulators, ruled on by the neutral judge.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { killedUnder } from '../support/damage.ts';
import { needs } from '../support/environment.ts';
import { openJudge } from '../support/judge.ts';
import { programsFor } from '../support/launchers.ts';
import type { Window } from '../support/window.ts';

const programs = {
  vim: "vim -u NONE -N -n -c 'set mouse=a' /etc/passwd",
  htop: 'htop',
  'a program with mouse, kitty keys and colours of its own': String.raw`sh -c 'stty raw -echo intr ^C
    printf "\033[?1049h\033[?1003h\033[?1006h\033[>31u\033[>4;2m\033[6 q\033]104\007\033]11;#405060\007\033[31mhello"; exec sleep 60'`,
};

async function customize(window: Window) {
  window.stty('intr ^X');
  await window.print('\x1b]4;1;#ff8800;2;#0088ff\x07\x1b]11;#fff8e0\x07\x1b]10;#202020\x07\x1b[4 q');
}

describe('as good as before, with a custom palette, cursor and intr', { concurrency: 2 }, () => {
  for (const name of ['xterm', 'kitty'] as const) {
    describe(name, { ...needs(...programsFor(name), 'bash', 'zsh', 'vim', 'htop'), concurrency: 1 }, () => {
      const judge = openJudge(name, customize);
      after(judge.close);
      for (const shell of ['bash --norc', 'zsh -f']) {
        for (const [program, command] of Object.entries(programs)) {
          test(`${program}, in ${shell}`, async () => {
            const trial = () => judge.trial(killedUnder(`${shell} -ic`, 'tset --guard', command), 'stty -a >"$REPORT"');
            const first = await trial();
            const { difference, keptScreen, output } = first.difference ? await trial() : first;
            assert.deepEqual([difference, keptScreen, output.includes('intr = ^X')], [undefined, true, true]);
          });
        }
      }

      test('and not without the guard', async () => {
        assert.ok((await judge.trial(killedUnder('bash --norc -ic', '', programs.htop), 'true')).difference);
      });
    });
  }
});
