// The hook in real emulators, ruled on by the neutral judge.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { type Damage, judged, killedPrograms, killedUnder, states } from '../support/damage.ts';
import { needs } from '../support/environment.ts';
import { openJudge } from '../support/judge.ts';
import { programsFor } from '../support/launchers.ts';
import { hookAfter } from '../support/unharmed.ts';

const neovim = killedUnder('sh -c', '', 'nvim --clean -n /etc/passwd');
const keyboardFlags: Damage = { name: 'keyboard flags', cause: (window) => window.print('\x1b[=1u') };
const scrollingRegion = states.find(({ name }) => name.startsWith('\\E[5;15r'));

describe('as good as new', { concurrency: 3 }, () => {
  for (const name of judged) {
    describe(name, { ...needs(...programsFor(name), 'bash', 'vim', 'nvim', 'htop'), concurrency: 1 }, () => {
      const judge = openJudge(name);
      after(judge.close);
      const crashes = [...killedPrograms.filter(({ name }) => /vim|htop/.test(name)), neovim, scrollingRegion];
      for (const [damage, status] of [...crashes.map((each) => [each, 255]), [keyboardFlags, 1]] as [
        Damage,
        number,
      ][]) {
        test(`after ${damage.name}, with status ${status}`, async () => {
          const trial = () => judge.trial(damage, hookAfter(status));
          const first = await trial();
          const { difference, keptScreen } = first.difference ? await trial() : first;
          assert.deepEqual([difference, keptScreen], [undefined, true]);
        });
      }
    });
  }
});
