import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from '@alcalzone/ansi-tokenize';
import fc from 'fast-check';
import realWidth from 'string-width';
import * as shim from '../../src/ui/shims/ansi-tokenize.ts';
import { narrowText } from '../../src/ui/shims/narrow.ts';
import { compile } from '../support/descriptions.ts';
import { needs } from '../support/environment.ts';
import { ENTER, startUi } from '../support/ui.ts';

test('every character that the fast paths call narrow is one grapheme of one column to the libraries', () => {
  const narrow = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
    .filter(narrowText)
    .join('');
  assert.ok(narrow.length > 200);
  assert.deepEqual([realWidth(narrow), shim.tokenize(narrow)], [narrow.length, library.tokenize(narrow)]);
});

test("the tokenizer's fast paths give what the library gives", () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    '─',
    '日',
    'e\u0301',
    '👍🏽',
    '\x1b',
    ...['', 0, 1, 2, 4, 7, 22, 24, 27, 31, 39, '38;5;75', '1;7'].map((code) => `\x1b[${code}m`),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const tokens = library.tokenize(pieces.join(''));
    const cells = library.styledCharsFromTokens(tokens);
    assert.deepEqual(
      [
        shim.tokenize(pieces.join('')),
        shim.styledCharsFromTokens(tokens),
        shim.styledCharsToString(shim.styledCharsFromTokens(tokens)),
      ],
      [tokens, cells, library.styledCharsToString(cells)],
    );
  });
  fc.assert(property, { seed: 1981, numRuns: 300 });
});

test('wide and combining characters line up, also where they are cut off', needs('tic'), async (t) => {
  const longNames = ['plain words', '日本語の端末', 'cafe\u0301 👍 ok', `x${'語'.repeat(40)}`];
  // A hard-copy type is marked at the right edge, which shows where the row ends.
  const TERMINFO = compile(longNames.map((name, index) => `zzq${index}|${name} ,\n\thc,\n`).join(''));
  const ui = await startUi(t, 'tset --ui', { env: { TERMINFO } });
  ui.emulator.terminal.unicode.register({
    version: 'wide',
    wcwidth: (code) => realWidth(String.fromCodePoint(code)),
    charProperties: (code, before) => {
      const width = realWidth(String.fromCodePoint(code));
      return width === 0 ? (before & 6) | 1 : width << 1;
    },
  });
  ui.emulator.terminal.unicode.activeVersion = 'wide';
  await ui.ready();
  await ui.press(`${ENTER}zzq`, /(zzq\d.*unusable[\s\S]*){4}/);
  const rows = ui.emulator.screen.split('\n').filter((line) => line.endsWith('unusable'));
  assert.deepEqual(
    rows.map((row) => realWidth(row)),
    [79, 79, 79, 79],
  );
  assert.match(
    rows.sort((a, b) => (a.slice(3) < b.slice(3) ? -1 : 1)).join('\n'),
    /日本語の端末.*\n.*cafe\u0301 👍 ok.*\n.*語+…/,
  );
});
