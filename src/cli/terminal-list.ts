import { closeSync } from 'node:fs';
import { toBytes } from '../engine/base/bytes.ts';
import { attempt, TerminalError } from '../engine/base/errors.ts';
import { visible } from '../engine/base/notation.ts';
import { examine } from '../engine/faults/diagnose.ts';
import { leadsJob } from '../engine/guard/job.ts';
import { observe } from '../engine/observe.ts';
import { isInBackground } from '../engine/tty/channel.ts';
import { POLLIN, poll } from '../engine/tty/io.ts';
import { lineReader } from '../engine/tty/line-reader.ts';
import { openNamedTerminal, usersTerminals } from '../engine/tty/other-terminal.ts';
import { isTerminal } from '../engine/tty/termios-io.ts';
import { useDefaultSignals } from '../process/leave.ts';
import type { Row } from '../report/lay-out.ts';
import { printRows } from '../report/print.ts';
import { STDERR, say } from '../report/say.ts';

interface Listed {
  readonly path: string;
  readonly program: string;
  readonly isOwn: boolean;
  readonly symptoms: readonly string[];
}

async function look(path: string): Promise<Listed[]> {
  const terminal = attempt(() => openNamedTerminal(path));
  if (!terminal) return [];
  try {
    const state = await observe({ ...terminal, isOwn: false }, { env: process.env });
    const symptoms = examine(state).flatMap(({ status, fault }) => (status === 'broken' ? [fault.symptom] : []));
    return state.occupant ? [{ path, program: state.occupant.name, isOwn: terminal.isOwn, symptoms }] : [];
  } catch {
    // It has been closed meanwhile.
    return [];
  } finally {
    closeSync(terminal.fd);
  }
}

function describe({ program, isOwn, symptoms: [first, ...more] }: Listed): string {
  if (isOwn) return 'where you are typing';
  return `${visible(toBytes(program))}: ${first ? first + (more.length > 0 ? `, and ${more.length} more` : '') : 'nothing seen from here'}`;
}

const looksBroken = ({ isOwn, symptoms }: Listed): boolean => !isOwn && symptoms.length > 0;

const rowOf = (item: Listed, number = ''): Row => ({
  label: `  ${number}${item.path.padEnd(13)}`,
  tone: looksBroken(item) ? 'bad' : 'accent',
  text: describe(item),
});

/** The user's terminals, with what runs in each and what looks wrong. None is sent anything. */
async function listTerminals(): Promise<Listed[]> {
  const listed: Listed[] = [];
  for (const path of usersTerminals()) listed.push(...(await look(path)));
  return listed;
}

export async function terminalRows(): Promise<Row[]> {
  const listed = await listTerminals();
  const likely = listed.find(looksBroken) ?? listed.find(({ isOwn }) => !isOwn);
  if (!likely) return [{ text: 'You have no other terminal on this host.' }];
  return [
    { text: 'Your terminals:' },
    ...listed.map((item) => rowOf(item)),
    { text: 'Name one, as in:', command: `tset --fix --tty ${likely.path}` },
  ];
}

/** A script's commands do not lead a job. A line that was typed ahead is not an answer, and is left alone. */
const isPersonThere = (): boolean =>
  [0, 1, 2].every((fd) => attempt(() => isTerminal(fd))) && leadsJob() && !isInBackground(0) && !poll(0, POLLIN, 0);

/** Asks which other terminal to mend. Undefined if there is none, or nobody to ask. */
export async function pickTerminal(): Promise<string | undefined> {
  const others = isPersonThere() ? (await listTerminals()).filter(({ isOwn }) => !isOwn) : [];
  if (others.length === 0) return undefined;
  const choices = [...others.filter(looksBroken), ...others.filter((item) => !looksBroken(item))];
  const hasLikeliest = others.length === 1 || others.filter(looksBroken).length === 1;
  printRows(STDERR, [
    { text: 'Your other terminals:' },
    ...choices.map((item, index) => rowOf(item, `${index + 1}`.padEnd(3))),
  ]);
  useDefaultSignals();
  say(STDERR, `Mend which? Type its number, or q for none${hasLikeliest ? ' [1]' : ''}: `);
  const answer = lineReader(0)()?.trim();
  const chosen =
    answer === '' && hasLikeliest
      ? choices[0]
      : choices.find(({ path }, index) => [`${index + 1}`, path].includes(answer ?? ''));
  if (!chosen)
    throw new TerminalError(`${answer && answer !== 'q' ? `"${answer}" is not on the list; ` : ''}nothing was changed`);
  return chosen.path;
}
