import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mustAskAgain, nextRound, resultsOf } from '../../../src/engine/fix/rounds.ts';

const check = (id: string, status: string, repair = {}, fault = {}) =>
  ({ fault: { id, ...fault }, status, detail: '', repair }) as never;

const mouse = (status: string) => check('mouse', status, { bytes: 'off', otherwise: { bytes: 'harder' } });
const link = (bytes: string) => check('link', 'unchecked', { bytes });
const shape = check('shape', 'unusual', { bytes: 'block' }, { precaution: 'never' });
const clash = check('clash', 'broken', { keys: { kill: 21 } });
const echo = check('echo', 'broken', { flags: 'echo' });

for (const [name, checks, history, wishes, expected] of [
  ['first come faults and precautions, and no choice', [mouse('broken'), link('end'), shape], [], {}, ['off', 'end']],
  ['--all takes in the choices', [shape], [], { overridesChoices: true }, ['block']],
  ['a fault that has outlasted its repair gets the other', [mouse('broken')], [[mouse('broken')]], {}, ['harder']],
  ['a fault that has come to light gets its first repair', [mouse('broken')], [[echo]], {}, ['off']],
  ['a precaution is not sent twice', [link('end')], [[link('end')]], {}, []],
  ['a precaution that the terminal now takes more of is', [link('end, fully')], [[link('end')]], {}, ['end, fully']],
  ['a clash is mended', [clash], [[echo]], {}, ['keys']],
  ['but not of keys that were asked for', [clash], [[echo]], { hasChosenKeys: true }, []],
  ['four rounds are enough', [mouse('broken')], Array(4).fill([mouse('broken')]), {}, []],
] as const) {
  test(`next round: ${name}`, () =>
    assert.deepEqual(
      nextRound(checks, history, wishes).map(({ repair }) => repair.bytes ?? 'keys'),
      expected,
    ));
}

for (const [name, history, wishes, expected] of [
  ['a repair of the emulator', [[mouse('broken')]], {}, true],
  ['precautions and the driver', [[link('end'), echo]], {}, false],
  ['the first round of --all', [[link('end')]], { overridesChoices: true }, true],
  ['its second', [[], [link('end')]], { overridesChoices: true }, false],
] as const) {
  test(`the terminal is ${expected ? '' : 'not '}asked again after ${name}`, () =>
    assert.equal(mustAskAgain(history, wishes), expected));
}

for (const [first, last, expected] of [
  ['broken', 'healthy', [1, 0]],
  ['broken', 'broken', [0, 0]],
  ['broken', 'unchecked', [0, 1]],
  ['unchecked', 'healthy', [0, 0]],
  ['unchecked', 'unchecked', [0, 1]],
] as const) {
  test(`${first} and then ${last}: ${expected[0]} mended, ${expected[1]} a precaution`, () => {
    const { mended, precautions } = resultsOf([[mouse(first)]], [mouse(last)]);
    assert.deepEqual([mended.length, precautions.length], expected);
  });
}
