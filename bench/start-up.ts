import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, temporaryFolder } from '../test/support/environment.ts';
import { median, peakMemory, printTable, type Subject, timeOnce } from './measure.ts';

const rounds = Number(process.env.ROUNDS ?? 150);

export async function benchStartUp() {
  const empty = join(temporaryFolder(), 'empty.js');
  writeFileSync(empty, '');
  const system = (name: string, program: string, words: string[], runs?: number): Subject[] =>
    findProgram(program) ? [{ name, command: [findProgram(program), ...words], runs }] : [];
  const subjects: Subject[] = [
    { name: 'Node, an empty file', command: ['node', empty] },
    { name: '`reset`', command: ['reset'] },
    { name: '`tset --fix`', command: ['tset', '--fix'] },
    { name: '`tset --fix`, healthy', command: ['tset', '--fix'], isHealthy: true },
    { name: 'the same, 100 ms round trips', command: ['tset', '--fix'], isHealthy: true, roundTrip: 100, runs: 10 },
    { name: '`tset --fix`, silent terminal', command: ['tset', '--fix'], isSilent: true, runs: 5 },
    { name: '`tset --doctor`', command: ['tset', '--doctor'], isHealthy: true },
    { name: '`tset --explain`, a sentence', command: ['tset', '--explain', 'my curser has vanished'], isHealthy: true },
    { name: '`tset --guard true`', command: ['tset', '--guard', 'true'], isHealthy: true },
    { name: '`tset --ui`, first frame', command: ['tset', '--ui'], until: 'explain' },
    ...system("the system's `reset`", 'reset', [], 5),
    ...system('`tput reset`', 'tput', ['reset']),
    ...system('`busybox reset`', 'busybox', ['reset']),
  ];

  // Interleaved, so that a change in the machine's load falls on all alike. The order changes from round to round,
  // because a run's time depends by a few percent on what ran just before it.
  const nothing: Subject = { name: 'nothing', command: ['true'] };
  const times = new Map([nothing, ...subjects].map((subject): [Subject, number[]] => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    const due = [...times.keys()].filter(({ runs = rounds }) => round < runs);
    while (due.length > 0) {
      const [subject] = due.splice(randomInt(due.length), 1);
      times.get(subject).push(await timeOnce(subject));
    }
  }
  const memory: number[] = [];
  for (const subject of subjects) memory.push(findProgram('time') ? await peakMemory(subject) : Number.NaN);

  // What it costs to start any program on the pty would flatter the ratios, so it is taken off.
  const net = subjects.map((subject) => median(times.get(subject)) - median(times.get(nothing)));
  const ratio = (value: number, base: number) => (value / base).toFixed(2);
  printTable(
    ['command', 'median ms', 'to Node', 'peak MiB', 'to Node'],
    subjects.map(({ name }, index) => [
      name,
      net[index].toFixed(1),
      ratio(net[index], net[0]),
      memory[index].toFixed(1),
      ratio(memory[index], memory[0]),
    ]),
  );
}
