import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { until } from '../support/async.ts';
import { compile } from '../support/descriptions.ts';
import { needs, temporaryFolder } from '../support/environment.ts';
import { openTmux, shells } from '../support/tmux.ts';

for (const shell of ['bash', 'zsh', 'tcsh'] as const) {
  describe(`in ${shell}`, needs('tmux', shell), () => {
    const SHELL = `/bin/${shell}`;

    test('reset mends stty raw -echo', async (t) => {
      const pane = openTmux(t, shells[shell]);
      const record = join(temporaryFolder(), 'modes');
      await pane.sees(/[#$%>]/);
      pane.enter('stty raw -echo; expr 40 + 2');
      await pane.sees(/42/);
      pane.press('C-j');
      pane.enter('reset', 'C-j');
      await until(() => !pane.screen().includes('42') && /[#$%>]/.test(pane.screen()));

      // head has no line editor, so it shows what the driver does with Enter and Backspace.
      pane.enter(`stty -a > ${record}; expr 50 + 5; head -1`);
      await pane.sees(/^55$/m);
      pane.press('abx', 'BSpace', 'c', 'Enter');
      await pane.sees(/^55\nabc\nabc$/m);
      const words = execFileSync('cat', [record], { encoding: 'utf8' }).split(/\s+/);
      for (const word of ['icanon', 'echo', 'isig', 'opost', 'icrnl']) assert.ok(words.includes(word), word);
    });

    test('eval of tset -s sets TERM, even to a name full of metacharacters', needs('tic'), async (t) => {
      const odd = "a;b'$(c)!d*";
      const TERMINFO = compile('plain|a description,\n\tam,\n');
      mkdirSync(join(TERMINFO, 'a'));
      copyFileSync(join(TERMINFO, 'p/plain'), join(TERMINFO, 'a', odd));
      const pane = openTmux(t, `env SHELL=${SHELL} ${shells[shell]}`, { TERMINFO });
      await pane.sees(/[#$%>]/);
      pane.enter("eval `tset -s -I -m ':vt100'`");
      pane.enter('printenv TERM');
      await pane.sees(/^vt100$/m);
      pane.enter("eval `tset -s -I '?'`");
      await pane.sees(/Terminal type\?/);
      pane.enter(odd);
      pane.enter('printenv TERM | sed s/^/is:/');
      await pane.sees(/is:a;b'\$\(c\)!d\*$/m);
    });
  });
}
