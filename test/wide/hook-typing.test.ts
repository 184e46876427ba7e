// The hook can never cost a key.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { delay, until } from '../support/async.ts';
import { needs } from '../support/environment.ts';
import { exception, hookLine, hookShells, killed, openShell } from '../support/hooked.ts';
import { refusing } from '../support/kernels.ts';

const failures = ["sh -c 'exit 255'", 'false', killed, exception];
const count = 100;

describe('over a slow link, with TIOCSTI refused', { concurrency: 6 }, () => {
  for (const shell of hookShells) {
    for (const roundTrip of [30, 100]) {
      const name = `${shell}, ${roundTrip} ms: ${count} lines typed straight after failures arrive whole`;
      test(name, needs(shell, 'gcc'), async (t) => {
        const { emulator, HOME } = await openShell(t, shell, [hookLine(shell)], { prefix: refusing() });
        const { down, up } = emulator;
        emulator.down = (bytes) => setTimeout(down, roundTrip / 2, bytes);
        emulator.up = (bytes) => setTimeout(up, roundTrip / 2, bytes);
        const arrived = () =>
          readFileSync(join(HOME, 'arrived'), { encoding: 'utf8', flag: 'a+' }).split('\n').slice(0, -1);
        const numbers = Array.from({ length: count }, (_, index) => String(index));
        for (const [index, number] of numbers.entries()) {
          emulator.up(`${failures[index % failures.length]}\r`);
          // The first key comes at a different moment each time.
          await delay((index * 7) % 40);
          for (const keys of ['e', 'c', `ho ${number} >>arrived\r`]) await delay(2).then(() => emulator.up(keys));
          await until(
            () => arrived().length > index,
            () => emulator.screen,
          );
        }
        assert.deepEqual(arrived(), numbers);
      });
    }
  }
});
