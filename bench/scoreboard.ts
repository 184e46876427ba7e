// Prints the table of docs/scoreboard.md: every fault scenario of the tests, against each way of mending a terminal.
import { type Emulator, type EmulatorName, openEmulator, programsFor } from '../test/support/emulators.ts';
import { findProgram } from '../test/support/environment.ts';
import type { Pty } from '../test/support/pty.ts';
import { driverScenarios, emulatorScenarios } from '../test/support/scenarios.ts';
import { printTable } from './measure.ts';

const tools = Object.entries({
  '`tset --fix`': ['tset', '--fix', '-Q'],
  "ncurses' `reset`": [findProgram('reset')],
  '`busybox reset`': [findProgram('busybox'), 'reset'],
  '`stty sane`': [findProgram('stty'), 'sane'],
}).filter(([, [program]]) => program);

// A tool that has not ended by then has hung.
const patience = 3000;

interface Check {
  cause(pty: Pty, emulator: Emulator): unknown;
  passes(pty: Pty, emulator: Emulator): boolean | Promise<boolean>;
  env?: Record<string, string>;
}

const driverChecks: Check[] = driverScenarios.map(({ cause, isPresent, env }) => ({
  cause,
  passes: (pty) => !isPresent(pty),
  env,
}));

const keepingChecks: Check[] = [
  {
    cause: (_, emulator) => emulator.ask('the crash message\r\n'),
    passes: async (_, emulator) => (await emulator.text()).includes('the crash message'),
  },
  ...[
    ['-ixon', '-ixon'],
    ['erase ^H', 'erase = ^H'],
    ['intr ^X', 'intr = ^X'],
    ['9600', 'speed 9600'],
  ].map(([words, shown]): Check => ({ cause: (pty) => pty.stty(words), passes: (pty) => pty.shows(shown) })),
];

const emulatorChecks = (name: EmulatorName): Check[] =>
  emulatorScenarios
    .filter(({ occursIn }) => occursIn.includes(name))
    .map(({ bytes, isPresent }) => ({
      cause: (_, emulator) => emulator.write(bytes),
      passes: async (_, emulator) => !(await isPresent(emulator)),
    }));

async function score(label: string, name: EmulatorName, checks: Check[]) {
  const emulator = await openEmulator(name);
  const passed = tools.map(() => 0);
  for (const [index, [, command]] of tools.entries()) {
    for (const { cause, passes, env } of checks) {
      const pty = await emulator.fresh();
      await cause(pty, emulator);
      const { child, done } = pty.start(command, { env: { TERM: emulator.term, ...env } });
      const timer = setTimeout(() => child.kill('SIGKILL'), patience);
      await done;
      clearTimeout(timer);
      if (await passes(pty, emulator)) passed[index]++;
    }
  }
  emulator.close();
  return { label, counts: [checks.length, ...passed] };
}

const emulators = (['headless', 'tmux', 'xterm', 'kitty'] as const).filter((name) =>
  programsFor[name].every(findProgram),
);
const rows = await Promise.all([
  score('faults in the driver', 'headless', driverChecks),
  ...emulators.map((name) => score(`faults in ${name.replace('headless', 'xterm.js')}`, name, emulatorChecks(name))),
  score('screen and choices kept', 'headless', keepingChecks),
]);
const totals = rows[0].counts.map((_, column) => rows.reduce((sum, { counts }) => sum + counts[column], 0));
printTable(
  ['', 'checks', ...tools.map(([name]) => name)],
  [...rows, { label: '**total**', counts: totals }].map(({ label, counts }) => [label, ...counts.map(String)]),
);
process.exit(0);
