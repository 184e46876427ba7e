import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fittedTermios, saneTermios } from '../../../src/engine/classic/sane-termios.ts';
import { findEntry } from '../../../src/engine/terminfo/database.ts';
import { EINTR, F_GETFL, F_SETFD, F_SETFL } from '../../../src/engine/tty/libc.ts';
import { platforms } from '../../../src/engine/tty/platforms/index.ts';
import { character, has } from '../../../src/engine/tty/termios.ts';
import { needs, temporaryFolder } from '../../support/environment.ts';
import { openPty } from '../../support/pty.ts';

/** Each fact of the Linux table, as a C expression and the value that it must have. */
function linuxFacts(): [string, number][] {
  const { struct, flags, characters, disabled, speedCodes, constants } = platforms.linux;
  const maskOf = (name: string) => (name.startsWith('cs') ? 'CSIZE' : `${name.slice(0, -1).toUpperCase()}DLY`);
  const suffixOf = (name: string) => ({ rprnt: 'REPRINT', swtch: 'SWTC' })[name] ?? name.toUpperCase();
  return [
    ['sizeof(struct termios)', struct.size],
    ['NCCS', struct.ccCount],
    ['_POSIX_VDISABLE', disabled],
    ['CBAUD', speedCodes.mask],
    ...['iflag', 'oflag', 'cflag', 'lflag', 'cc', 'ospeed'].map((member) => [
      `offsetof(struct termios, c_${member})`,
      struct[member],
    ]),
    ...Object.values(flags)
      .flatMap(Object.entries)
      .flatMap(([name, bits]) =>
        typeof bits === 'number'
          ? [[name.toUpperCase(), bits]]
          : [
              [maskOf(name), bits[0]],
              [name.toUpperCase(), bits[1]],
            ],
      ),
    ...Object.entries(characters).flatMap(([name, [index, initial]]) => [
      [`V${suffixOf(name)}`, index],
      ...(initial ? [[`C${suffixOf(name)}`, initial]] : []),
    ]),
    ...Object.entries(speedCodes.rates).map(([code, rate]) => [`B${rate}`, Number(code)]),
    ...Object.entries({ ...constants, EINTR, F_GETFL, F_SETFD, F_SETFL }),
  ] as [string, number][];
}

for (const compiler of ['gcc', 'musl-gcc', 'aarch64-linux-gnu-gcc']) {
  test(`the Linux table is what ${compiler} finds in the headers`, needs(compiler), () => {
    const headers = [
      'errno',
      'fcntl',
      'locale',
      'signal',
      'spawn',
      'stddef',
      'sys/ioctl',
      'sys/ttydefaults',
      'termios',
      'unistd',
    ];
    const compile = (facts: [string, number][]) => {
      const source = [
        '#define _GNU_SOURCE',
        ...headers.map((header) => `#include <${header}.h>`),
        '#ifndef __GLIBC__\n#define c_ospeed __c_ospeed\n#endif',
        ...facts.map(
          ([expression, value]) => `_Static_assert((unsigned)(${expression}) == ${value}u, "${expression}");`,
        ),
      ];
      execFileSync(compiler, ['-fsyntax-only', '-xc', '-'], { input: source.join('\n'), stdio: 'pipe' });
    };
    compile(linuxFacts());
    assert.throws(() => compile([['ECHO', 9]]), /static assertion failed/);
  });
}

test('no two flags, and no two characters, of a platform overlap', () => {
  for (const [name, { flags, characters, struct }] of Object.entries(platforms)) {
    for (const table of Object.values(flags)) {
      // On the BSDs, oxtabs is another name for tab3.
      const masks = [
        ...new Set(Object.entries(table).flatMap(([flag, bits]) => (flag === 'oxtabs' ? [] : [bits[0] ?? bits]))),
      ];
      assert.equal(
        masks.reduce((all, mask) => (all | mask) >>> 0),
        masks.reduce((all, mask) => all + mask),
        name,
      );
    }
    const indexes = Object.values(characters).map(([index]) => index);
    assert.ok(new Set(indexes).size === indexes.length && Math.max(...indexes) < struct.ccCount, name);
  }
});

test("spawn's flag for default signals is each system's own", () => {
  assert.deepEqual(
    Object.entries(platforms)
      .map(([name, { constants }]) => `${name} ${constants.POSIX_SPAWN_SETSIGDEF}`)
      .sort(),
    ['darwin 4', 'freebsd 16', 'linux 4', 'openbsd 16'],
  );
});

for (const platform of ['darwin', 'freebsd', 'openbsd'] as const) {
  test(`on ${platform}, reset plans the BSD values`, () => {
    const termios = saneTermios({
      termios: { platform, iflag: 0, oflag: 0, cflag: 0, lflag: 0, cc: Array(20).fill(0xff) },
    } as never);
    assert.deepEqual([termios.iflag, termios.oflag, termios.cflag, termios.lflag], [0x2306, 0x3, 0xb00, 0x1cf]);
    assert.deepEqual(
      ['erase', 'intr', 'reprint', 'eol', 'erase2'].map((name) => character(termios, name)),
      [0x7f, 3, 0x12, 0xff, platform === 'freebsd' ? 8 : 0xff],
    );
    const expandsTabs = (type: string) => has(fittedTermios(termios, findEntry(type, {}).description, {}), 'oxtabs');
    assert.deepEqual([expandsTabs('xterm'), expandsTabs('dumb')], [false, true]);
  });
}

for (const [property, value] of [
  ['platform', 'sunos'],
  ['arch', 'ppc64'],
]) {
  test(`${value} is refused before any library is loaded`, async (t) => {
    const disguise = join(temporaryFolder(), 'disguise.cjs');
    writeFileSync(
      disguise,
      `Object.defineProperty(process, '${property}', { value: '${value}' }); process.dlopen = () => process.abort();`,
    );
    const pty = openPty(t);
    for (const [command, expected] of [
      ['reset', 1],
      ['tset --fix', 2],
      ['tset --ui', 2],
    ] as const) {
      const { status, stderr } = await pty.run(command.split(' '), {
        env: { NODE_OPTIONS: `--require ${disguise}` },
        redirect: '2>&5',
      });
      assert.match(stderr, new RegExp(`^\\w+: .*${value}.* is not supported: only Linux, macOS, FreeBSD and OpenBSD`));
      assert.deepEqual([status, pty.output], [expected, '']);
    }
  });
}

test('native Windows, imitated, gets one line from every command', async (t) => {
  const disguise = join(temporaryFolder(), 'disguise.cjs');
  writeFileSync(disguise, "Object.defineProperty(process, 'platform', { value: 'win32' });");
  for (const command of ['reset', 'tset --help', 'tset --fix', 'tset --ui', 'tset --hook bash']) {
    const options = { env: { NODE_OPTIONS: `--require ${disguise}` }, redirect: '>&4 2>&5' };
    const { status, stdout, stderr } = await openPty(t).run(command.split(' '), options);
    assert.deepEqual([status, stdout], [command === 'reset' ? 1 : 2, '']);
    assert.match(stderr, /^\w+: Windows .* WSL\n$/);
  }
});
