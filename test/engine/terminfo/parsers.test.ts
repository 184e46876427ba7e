import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { TerminalError } from '../../../src/engine/base/errors.ts';
import { findEntry } from '../../../src/engine/terminfo/database.ts';
import { matchesSpeed, parseMapping } from '../../../src/engine/terminfo/mapping.ts';
import { expand } from '../../../src/engine/terminfo/parameters.ts';
import { readCompiled } from '../../../src/engine/terminfo/read-compiled.ts';
import { typeInTtys } from '../../../src/engine/terminfo/ttys.ts';
import { compile } from '../../support/descriptions.ts';
import { needs } from '../../support/environment.ts';

fc.configureGlobal({ seed: 1978, numRuns: 1000 });
const joined = (pieces: string) =>
  fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 20 }).map((list) => list.join(''));

describe('compiled descriptions', () => {
  test('both number formats, and extended and cancelled capabilities', needs('tic'), () => {
    for (const colors of [256, 16777216]) {
      const TERMINFO = compile(
        `one|two|the long name,\n\tam, Xb, colors#${colors}, Xn#7, bel=^G, cr@, Xs=\\E\\377, Xt=t,\n`,
      );
      const { names, booleans, numbers, strings, cancelled } = findEntry('two', { TERMINFO }).description;
      assert.deepEqual(names, ['one', 'two', 'the long name']);
      assert.deepEqual(
        { ...booleans, ...numbers, ...strings },
        { am: true, Xb: true, colors, Xn: 7, bel: '\x07', Xs: '\x1b\xff', Xt: 't' },
      );
      assert.deepEqual(cancelled.strings, ['cr']);
    }
  });

  const good = readFileSync(findEntry('xterm', {}).path);

  test('damage is refused or gives well-formed values', () => {
    const edit = fc.tuple(fc.oneof(fc.nat(11), fc.nat(good.length - 1)), fc.nat(255));
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        const data = Buffer.from(good);
        for (const [offset, byte] of edits) data[offset] = byte;
        const { numbers = {}, strings = {} } = readCompiled(data) ?? {};
        return Object.values(numbers).every((n) => n >= 0) && Object.values(strings).every((s) => !s.includes('\0'));
      }),
    );
  });

  test('a truncated file never gives a wrong value', () => {
    const whole = readCompiled(good);
    for (let length = 0; length < good.length; length++) {
      for (const [name, value] of Object.entries(readCompiled(good.subarray(0, length))?.strings ?? {})) {
        assert.equal(value, whole.strings[name]);
      }
    }
  });
});

describe('parameters', () => {
  test('strings, and the termcap style', () => {
    assert.equal(expand('%p1%l%d:%p1%:-5s|%p1%.2s', 'abc'), '3:abc  |ab');
    assert.equal(expand('%d;%d', 3, 4), '3;4');
  });

  test('random programs give what tput gives', needs('tic', 'tput'), () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom('%p1', '%p2', '%{0}', '%{7}', '%{300}', "%'a'", '%ga', '%gZ'),
        fc.tuple(tie('value'), tie('value'), fc.constantFrom(...'+-*/m&|=<>AO')).map(([a, b, op]) => `${a}${b}%${op}`),
        fc.tuple(tie('value'), fc.constantFrom('%!', '%~', '%{5}%^')).map((pair) => pair.join('')),
      ),
    }));
    const use = fc.constantFrom('%d', '%3d', '%03d', '%:-4d', '% d', '%.3d', '%x', '%#x', '%04X', '%#o', '%Pa', '%PZ');
    const { statement } = fc.letrec((tie) => ({
      statement: fc.oneof(
        { depthSize: 'small' },
        fc.tuple(value, use).map((pair) => pair.join('')),
        fc.constantFrom('%i', '%%', 'x', "%p1%'0'%+%c"),
        fc.tuple(value, tie('statement'), tie('statement')).map(([c, a, b]) => `%?${c}%t${a}%e${b}%;`),
      ),
    }));
    const programs = fc.sample(fc.array(statement, { minLength: 2 }), 150).map((list) => `%p1%d%p2%d${list.join('')};`);
    const TERMINFO = compile(programs.map((program, n) => `p${n}|program ${n},\n\tcup=${program},\n`).join(''));
    programs.forEach((_, n) => {
      const { cup } = findEntry(`p${n}`, { TERMINFO }).description.strings;
      const expected = execFileSync('tput', [`-Tp${n}`, 'cup', '5', '12'], {
        encoding: 'latin1',
        env: { ...process.env, TERMINFO },
      });
      assert.equal(expand(cup, 5, 12), expected, cup);
    });
  });

  test('nonsense gives bounded bytes', () => {
    fc.assert(
      fc.property(joined("% %p1 %p %? %t %e %; %{ } 99999999 ' d s c : - . %/ %m %i %P %g l"), (template) => {
        const output = expand(template, 1, 'a');
        return output.length <= 200_000 && !/[^\0-\xff]/.test(output);
      }),
    );
  });
});

describe('mappings', () => {
  test('any text is a mapping or one of the two classic errors', () => {
    fc.assert(
      fc.property(joined('< > @ = ! : B 9600 134.5 x ?'), (text) => {
        try {
          return text.endsWith(parseMapping(text).type);
        } catch (error) {
          return error instanceof TerminalError && /^(illegal -m option format|unknown baud rate)/.test(error.message);
        }
      }),
    );
  });

  test('operators compare as they read, and ! inverts them', () => {
    const rate = fc.constantFrom(50, 300, 9600, 38400, 115200);
    const meanings = {
      '<': (a, b) => a < b,
      '>': (a, b) => a > b,
      '@': (a, b) => a === b,
      '>=': (a, b) => a >= b,
      '@<': (a, b) => a <= b,
    };
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(meanings)), rate, rate, (operator, limit, speed) => {
        const expected = meanings[operator](speed, limit);
        assert.equal(matchesSpeed(parseMapping(`${operator}${limit}:x`), speed), expected);
        assert.equal(matchesSpeed(parseMapping(`!${operator}${limit}:x`), speed), !expected);
      }),
    );
  });
});

describe('/etc/ttys', () => {
  const text =
    'console none\tunknown off\n#ttyu0 none wrong\n\n  ttyu0\t"/usr/libexec/getty #3 std"  "vt100"# dial-in\nttyu1 none\n';
  const forms = {
    LF: Buffer.from(text),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    'UTF-8 with a byte-order mark': Buffer.from(`\ufeff${text}`),
    'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
  };
  for (const [form, file] of Object.entries(forms)) {
    test(form, () => {
      const types = ['console', 'ttyu0', 'ttyu1', 'ttyu'].map((name) => typeInTtys(file, `/dev/${name}`));
      assert.deepEqual(types, ['unknown', 'vt100', undefined, undefined]);
    });
  }
});
