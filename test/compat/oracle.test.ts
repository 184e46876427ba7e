import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { compile, installedNames } from '../support/descriptions.ts';
import { ncursesTerm, needs, temporaryFolder } from '../support/environment.ts';
import { assertSameAsNcurses, type Case, needsOracle } from '../support/oracle.ts';
import { sweep } from '../support/sweep.ts';

const EOF = '\x04';
const asBoth = (words: string[], rest: Partial<Case> = {}): Case[] =>
  ['tset', 'reset'].map((name) => ({ command: [name, ...words], input: EOF.repeat(3), ...rest }));
const lines = (list: string[], rest?: Partial<Case>) =>
  list.flatMap((line) => asBoth(line.split(' ').filter(Boolean), rest));

describe('the same as ncurses', needsOracle, () => {
  test('every description, as tset and as reset', needs(ncursesTerm), async (t) => {
    const names = sweep(installedNames(), 20);
    const casesFor = (name: string, index: number) =>
      asBoth(['-s', name], {
        // Every other one starts at 0x0, so that the description's own size is used.
        size: index % 2 ? [0, 0] : [30, 100],
        // The iprog of linux-s waits to be told where the cursor is.
        input: name === 'linux-s' ? '\x1b[23;1R\n' : EOF,
      });
    await assertSameAsNcurses(names.flatMap(casesFor));
    t.diagnostic(`${names.length} descriptions`);
  });

  test('options', () =>
    assertSameAsNcurses([
      ...lines([
        '',
        '-',
        '-q',
        '-I',
        '-Q',
        '-c',
        '-w',
        '-cw',
        '-r',
        '-s',
        '-S',
        '-Ss',
        '-qs',
        '-qr',
        '-qS',
        '-IQrs',
        '-Iw',
        '-Ic',
      ]),
      ...lines([
        '-e',
        '-i',
        '-k',
        '-e -i -k',
        '-e -Q',
        '-e vt100',
        '-ex',
        '-e ^H',
        '-e ^h',
        '-e ^?',
        '-e ^',
        '-e ^@',
        '-e ^é',
      ]),
      ...lines([
        '-e é',
        '-ex -eé',
        '-i ^X -k @',
        '-Ie',
        '-Ie -',
        '-e -',
        '-w -ex',
        '-q -ex',
        '-e --',
        '-k ^[ -i ^_',
        '-e^H vt100',
      ]),
      ...lines([
        'vt100 -r',
        '-- vt100',
        '-- -q',
        '-- -',
        '-- -e',
        'vt100 -- -r',
        'a b',
        '-x',
        '-Ix',
        '-:',
        '-m',
        '-a',
        '-é',
        '-h',
      ]),
      ...asBoth(['-e', '']),
      ...asBoth(['']),
      ...lines(['vt100 -r', '-r vt100'], { env: { POSIXLY_CORRECT: '1' } }),
      ...['/bin/csh', 'tcsh', '/bin/zsh', '', '/csh/sh', undefined].flatMap((SHELL) =>
        lines(['-Is'], { env: { SHELL } }),
      ),
    ]));

  test('mappings', () => {
    const rules = [
      'vt100 :vt100 xterm:vt100 other:vt100 xterm: :?vt100 :? ?vt100 xterm:a:b >50:vt100 <110:vt100 @110:vt100 =110:vt100',
      '>@110:vt100 <=110:vt100 !>110:vt100 !<110:vt100 !>@110:vt100 !<@110:vt100 xterm>B75:vt100 >0:vt100 <134:vt100',
      '<>50:vt100 >:vt100 !:vt100 >50 xterm> >51:vt100 >b50:vt100 >Bx:vt100 >050:vt100 >>50:vt100 >5>0:vt100',
    ].flatMap((group) => group.split(' '));
    return assertSameAsNcurses([
      ...['75', '110', '9600'].flatMap((stty) =>
        rules.map((rule) => ({ command: ['tset', '-q', '-m', rule], stty, input: EOF.repeat(2) })),
      ),
      ...['arpanet', 'dialup', 'plugboard'].flatMap((TERM) =>
        lines(['-q -a vt100 -d ansi -p vt52', '-q -d >50:vt100 -m :ansi', '-q -d x:vt100', '-q -d x>7:vt100'], {
          env: { TERM },
        }),
      ),
      ...lines(['-q -m vt100 ansi', '-q -m x:ansi -m :vt100 -m :vt52', '-m >: -x', '-x -m >:']),
    ]);
  });

  test('prompts', () => {
    const answers = [
      '\n',
      'vt100\n',
      'nope\nansi\n',
      '\n\nansi\n',
      `ansi${EOF}${EOF}`,
      '?ansi\n',
      ' ansi\n',
      '\xff\n',
      `${'x'.repeat(300)}\n`,
    ];
    const types = ['?', '?vt100', '?nope', 'nope', '??vt100', 'unknown', '../x/xterm', '.', 'x'.repeat(600)];
    return assertSameAsNcurses([
      ...types.flatMap((type) => answers.flatMap((answer) => asBoth(['-Is', type], { input: answer + EOF.repeat(3) }))),
      ...['', '?ansi', undefined].flatMap((TERM) => lines(['-Ir'], { env: { TERM } })),
      ...['\x03', EOF, 'vt100\n'].flatMap((atPrompt) =>
        lines(['nope', '?ansi'], { input: '', atPrompt, stty: '-echo -onlcr' }),
      ),
      { command: ['reset', '?vt100'], stty: 'raw -echo', atPrompt: '\x03' },
      { command: ['reset', 'nope'], stty: 'raw -echo', atPrompt: EOF },
      { command: ['sh', '-c', 'tset "$(printf "\\377x")"'], input: EOF },
    ]);
  });

  test('redirections', () => {
    const answers = join(temporaryFolder(), 'answers');
    writeFileSync(answers, 'nope\nvt100');
    const redirects = [
      '',
      '2>&5',
      '>&4 2>&5',
      '</dev/null >&4',
      '</dev/null >&4 2>&5',
      `<${answers} >&4`,
      '>/dev/full',
      '2>/dev/full',
    ];
    return assertSameAsNcurses(
      redirects.flatMap((redirect) =>
        [true, false].flatMap((controlling) =>
          lines(['-rs -e^H', '-s nope'], { redirect, controlling, stty: '-echo -icrnl' }),
        ),
      ),
    );
  });

  test('window sizes', () => {
    const sizes: Case['size'][] = [
      [0, 0],
      [0, 50],
      [50, 0],
      [30, 100],
    ];
    const envs = [
      {},
      { LINES: '30' },
      { LINES: '0x20', COLUMNS: '010' },
      { LINES: '3x', COLUMNS: ' 70' },
      { LINES: '512', COLUMNS: '-4' },
    ];
    const TERMINFO = compile('wide|margins,\n\tcols#132, smglr=<%p1%d;%p2%d>,\n');
    return assertSameAsNcurses(
      sizes.flatMap((size) =>
        envs.flatMap((env) =>
          ['-c', '-w', '-cw'].map((option) => ({ command: ['tset', option, 'wide'], size, env: { TERMINFO, ...env } })),
        ),
      ),
    );
  });

  test('corners of descriptions, and the search path', needs('tic'), () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'init'), 'file\n$<5/>\0\xff', 'latin1');
    writeFileSync(join(folder, 'empty'), '');
    const capabilities = [
      `iprog=echo out; echo err >&2, is1=1, is2=2, is3=3, rs2=R, if=${folder}/init`,
      `is1=1, is3=3, if=${folder}/missing, rf=${folder}/empty`,
      `if=${folder}/empty`,
      `if=${folder}`,
      'is2=, rs2@',
      'is2=a$<20/>b$<20>c$<3.5*/>d$<.5/>e$<x>f$$<9/>g$<9/x>h$<5$',
      'is2=a$<20/>b, pad=*',
      'is2=a$<20/>b, npc',
      'smglp=L%p1%d, smgrp=R%p1%03d',
      'smgl=L, smgr=R, cr=C',
      'smgl=L, smgr=R, cuf=%p1%c',
      ...[0, 1, 5, 80, 200].map((width) => `it#${width}, hts=H, tbc=T`),
      'nel=\\n, is2=\\n\\t',
      'os, kbs=^H',
      'kbs=x',
      'gn',
      'gn, cup=x, clear=y',
      'hc',
      'cmdch=~, is2=~a~',
      'colors#16777216, Xy=z, is2=wide',
    ];
    const TERMINFO = compile(
      `${capabilities.map((list, index) => `t${index}|test ${index},\n\t${list},\n`).join('')}vt100|own,\n\tis2=own,\n`,
    );
    const inline = readFileSync(join(TERMINFO, 'v/vt100'));
    const places = [
      { TERMINFO },
      { TERMINFO: '/nowhere' },
      { TERMINFO_DIRS: `${TERMINFO}:` },
      { TERMINFO_DIRS: `/nowhere:${TERMINFO}` },
      { TERMINFO: `hex:${inline.toString('hex')}` },
      { TERMINFO: `b64:${inline.toString('base64url')}` },
      { TERMINFO: 'hex:zz' },
    ];
    return assertSameAsNcurses([
      ...capabilities.flatMap((_, index) =>
        ['erase undef', '-onlcr -icrnl 1200', 'erase x'].flatMap((stty) =>
          asBoth([`t${index}`], { stty, env: { TERMINFO, CC: '#' } }),
        ),
      ),
      ...places.flatMap((env) => lines(['vt100', 'ansi'], { env })),
    ]);
  });

  test('seeded random starting modes and arguments', () => {
    const flags =
      'ignbrk brkint ignpar parmrk inpck istrip inlcr igncr icrnl iuclc ixon ixany ixoff imaxbel iutf8 opost olcuc onlcr ocrnl onocr onlret ofill ofdel cstopb parodd hupcl clocal crtscts isig icanon xcase echo echoe echok echonl noflsh tostop echoctl echoke iexten extproc';
    const keys = 'intr quit erase kill eof eol start stop susp rprnt werase lnext discard'.split(' ');
    const setting = fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...flags.split(' ').flatMap((flag) => [flag, `-${flag}`])) },
      fc.constantFrom('tab3', 'tab1', 'cr2', 'nl1', 'bs1', 'vt1', 'ff1', '300', '9600', '115200', 'min 0', 'time 3'),
      fc
        .tuple(fc.constantFrom(...keys), fc.constantFrom('undef', '^H', '^?', '^X', 'a', '0xe9'))
        .map((pair) => pair.join(' ')),
    );
    const words =
      '- -- -I -Q -c -w -q -r -s -S -e -i -k -Ir -ex -k^X ^H -m -d :vt100 >50:ansi vt100 vt52 linux nope ?ansi';
    const item = fc.record({
      command: fc
        .tuple(fc.constantFrom('tset', 'reset'), fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 4 }))
        .map(([name, rest]) => [name, ...rest]),
      stty: fc.array(setting, { minLength: 1, maxLength: 30, size: 'max' }).map((list) => list.join(' ')),
      size: fc.constantFrom<Case['size']>([0, 0], [24, 80], [50, 132]),
      redirect: fc.constant('</dev/null >&4'),
    });
    return assertSameAsNcurses(sweep(fc.sample(item, { seed: 1977, numRuns: 300 }), 3));
  });
});
