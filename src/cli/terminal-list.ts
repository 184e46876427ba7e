import { closeSync } from 'node:fs';
import { toBytes } from '../engine/base/bytes.ts';
import { attempt } from '../engine/base/errors.ts';
import { visible } from '../engine/base/notation.ts';
import { examine } from '../engine/faults/diagnose.ts';
import { observe } from '../engine/observe.ts';
import { openNamedTerminal, usersTerminals } from '../engine/tty/other-terminal.ts';
import type { Row } from '../report/print.ts';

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
  if (isOwn) return 'this one';
  return `${visible(toBytes(program))}: ${first ? first + (more.length > 0 ? `, and ${more.length} more` : '') : 'nothing seen from here'}`;
}

/** The user's terminals, with what runs in each and what looks wrong. None is sent anything. */
export async function terminalRows(): Promise<Row[]> {
  const listed: Listed[] = [];
  for (const path of usersTerminals()) listed.push(...(await look(path)));
  const others = listed.filter(({ isOwn }) => !isOwn);
  const likely = others.find(({ symptoms }) => symptoms.length > 0) ?? others[0];
  if (!likely) return [{ text: 'You have no other terminal on this host.' }];
  return [
    { text: 'Your terminals:' },
    ...listed.map((item): Row => {
      const tone = !item.isOwn && item.symptoms.length > 0 ? 'bad' : 'accent';
      return { label: `  ${item.path.padEnd(13)}`, tone, text: describe(item) };
    }),
    { text: 'Name one, as in:', command: `tset --fix --tty ${likely.path}` },
  ];
}
