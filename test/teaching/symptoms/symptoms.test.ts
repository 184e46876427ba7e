import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { toBytes } from '../../../src/engine/base/bytes.ts';
import { faults } from '../../../src/engine/faults/table.ts';
import { answer } from '../../../src/teaching/answer.ts';
import { symptomTopic } from '../../../src/teaching/symptoms/answer.ts';
import { faultsOf, symptoms } from '../../../src/teaching/symptoms/catalogue.ts';
import { piped } from '../../support/commands.ts';
import { openHeadless } from '../../support/headless.ts';
import { openPty } from '../../support/pty.ts';
import { asked, offTopic } from './asked.ts';
import { paraphrases } from './paraphrases.ts';

function firstAnswer(text: string) {
  const found = answer(toBytes(text), {});
  return found && (found.topics[0]?.name ?? found.symptom.id);
}

for (const [name, table] of Object.entries({ 'messages and words': asked, paraphrases })) {
  test(`${name} get the right answer first`, () => {
    const cases = Object.entries(table).flatMap(([wanted, texts]) => texts.map((text) => [text, wanted]));
    assert.ok(cases.length >= 150);
    assert.deepEqual(
      cases.map(([text]) => [text, firstAnswer(text)]),
      cases,
    );
  });
}

test('what is not about terminals gets no answer', () => assert.deepEqual(offTopic.filter(firstAnswer), []));

test('every message is found among a host name, a path and a time', () => {
  for (const { id, messages = '' } of symptoms) {
    for (const message of messages.split('|').filter((text) => text.trim()))
      assert.equal(firstAnswer(`Mar 3 10:02:11 web-7 /opt/app/run.sh[811]: ${message.trim()}.`), id, message);
  }
});

test('every fault is reached from a symptom, and every symptom by its id, with a cure', () => {
  assert.deepEqual(new Set(symptoms.flatMap(faultsOf)), new Set(faults.map(({ id }) => id)));
  assert.equal(new Set(symptoms.map(({ id }) => id)).size, symptoms.length);
  for (const symptom of symptoms) {
    assert.equal(firstAnswer(symptom.id), symptom.id);
    const { name, parts } = symptomTopic(symptom);
    assert.ok(parts.length <= 6 && parts.at(-1)[0] === 'Cure', symptom.id);
    assert.match(name + parts.flat().join(''), /^[ -~]+$/, symptom.id);
  }
});

test('any text gets an answer in printable ASCII, or none', () => {
  const pieces = [
    'stty ',
    'erase ',
    'PS1=',
    '\\u',
    '\x1b[',
    'DECSET ',
    'di=',
    '1;34',
    'what is ',
    'Ã',
    '©',
    'x|y,\n\t',
    'am,',
    'constructor',
    ' ',
  ];
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 6,
  });
  fc.assert(
    fc.property(text, (parts) => {
      const topics = answer(toBytes(parts.join('')), {})?.topics ?? [];
      assert.match(topics.map((topic) => topic.name + topic.parts.flat().join('')).join(''), /^[ -~]*$/);
    }),
    { seed: 21, numRuns: 2000 },
  );
});

describe('the command', () => {
  const idOf = ({ stdout }) => JSON.parse(stdout).topics[0].id;
  const message = 'WARNING: terminal is not fully functional';

  test('takes a message as one word, as several, or piped', () => {
    const runs = [
      piped('', '--json', '--explain', message),
      piped('', '--json', '--explain', ...message.split(' ')),
      piped(`${message}\r\nPress RETURN to continue\r\n`, '--json', '--explain'),
      piped(`${'building\n'.repeat(200)}less: ${message}\ndone\n`, '--json', '--explain'),
    ];
    assert.deepEqual(runs.map(idOf), Array(4).fill('not-fully-functional'));
  });

  test('gives status 1 to other matters, piped too, and hints at < for a file', () => {
    assert.deepEqual(
      [piped('', '--explain', 'disk is full'), piped('disk is full\nso sorry\n', '--explain')].map(
        ({ status }) => status,
      ),
      [1, 1],
    );
    assert.match(piped('', '--explain', '/etc/passwd').stderr, /tset --explain < \/etc\/passwd/);
  });

  test('says whether this terminal has the fault, and changes nothing', async (t) => {
    const { pty, emulator } = openHeadless(t);
    const explain = async (text: string) => (await pty.run(['tset', '--explain', text], { redirect: '>&4' })).stdout;
    assert.match(await explain('the mouse types garbage'), /Here +Not found in this terminal now: mouse-reports/);
    emulator.down('\x1b[?1003h');
    pty.stty('-echo');
    assert.match(
      await explain('the mouse types garbage'),
      /Here +Found in this .*\[mouse-reports\][\s\S]*tset --fix\n/,
    );
    assert.match(await explain('35;10;20M'), /Here +Found in this /);
    assert.match(await explain("I can't see what I type"), /Here +Found in this .*\[no-echo\]/);
    assert.deepEqual([pty.shows('-echo'), emulator.terminal.modes.mouseTrackingMode], [true, 'any']);
  });

  test('leaves what was typed ahead, and says that it did not look', async (t) => {
    const { pty } = openHeadless(t);
    pty.type('ls -l\recho next');
    const { stdout } = await pty.run(['tset', '--explain', 'cursor is gone'], { redirect: '>&4' });
    assert.match(stdout, /Not checked: cursor-hidden.*input was waiting/);
    pty.type('\r');
    assert.equal(pty.takeInput(), 'ls -l\necho next\n');
  });

  test('sends no question about a fault of the driver', async (t) => {
    const pty = openPty(t);
    await pty.run(['tset', '--explain', 'output is a staircase'], { redirect: '>&4' });
    assert.equal(pty.output, '');
  });
});
