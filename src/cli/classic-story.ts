// How the classic command would arrive at its plan, told step by step.

import { visible } from '../engine/base/notation.ts';
import { classicAssignment, usesCsh } from '../engine/base/shell.ts';
import { observeSetup, planClassic } from '../engine/classic/plan-classic.ts';
import type { ClassicOptions } from '../engine/classic/request.ts';
import { refusalReasons } from '../engine/faults/environment.ts';
import { searchPath } from '../engine/terminfo/database.ts';
import { matchesPort } from '../engine/terminfo/mapping.ts';
import { lookUpType, type Proposal, proposeType } from '../engine/terminfo/resolve.ts';
import type { Plan } from '../engine/tty/steps.ts';
import { devicePath, type Line, type Terminal } from '../engine/tty/terminal.ts';
import type { Row } from '../report/lay-out.ts';
import { describeMapping, describeSource, speedCondition } from '../teaching/explain/mappings.ts';

export interface Story {
  readonly rows: readonly Row[];
  readonly plan: Plan;
  /** The real command would fail, or stop to ask for another type. */
  readonly fails: boolean;
}

const descriptorNames = ['standard input', 'standard output', 'standard error'];

const row = (label: string, text: string): Row => ({ label: label.padEnd(13), tone: 'heading', text });

function terminalRow({ fd, isOwn }: Terminal, line: Line): Row {
  const standard = descriptorNames[fd];
  const byName = isOwn ? 'opened by name' : 'named by --tty';
  const how = standard ? `descriptor ${fd}, ${standard}` : byName;
  return row(
    'Terminal',
    `${devicePath(fd) ?? '/dev/tty'} (${how}), ${line.isPseudo ? 'a pseudo-terminal' : 'a serial line or console'} at ${line.speed} baud`,
  );
}

function mappingRows({ mappings }: ClassicOptions, proposal: Proposal, speed: number): Row[] {
  const winner = proposal.mapping ? mappings.indexOf(proposal.mapping) : mappings.length;
  return mappings.map((mapping, index) => {
    const verdict = (): string => {
      if (proposal.source === 'argument') return 'Not tried: a type on the command line is never mapped';
      if (index > winner) return 'Not tried: an earlier rule matched';
      if (index === winner) return `Matches: the type is ${visible(proposal.given)} and the speed is ${speed}`;
      return matchesPort(mapping, proposal.given)
        ? `No match: ${speed} is not ${speedCondition(mapping)}`
        : `No match: the type is ${visible(proposal.given)}`;
    };
    return row('Mapping', `${visible(mapping.text)} - ${describeMapping(mapping)}. ${verdict()}.`);
  });
}

export function classicStory(terminal: Terminal, line: Line, options: ClassicOptions): Story {
  const { env } = process;
  const proposal = proposeType(terminal, line.speed, options, env);
  const type = visible(proposal.type);
  const rows = [
    terminalRow(terminal, line),
    row('Type', `${visible(proposal.given)}, from ${describeSource(proposal)}`),
    ...mappingRows(options, proposal, line.speed),
  ];
  if (proposal.needsConfirming)
    rows.push(
      row(
        'Prompt',
        type ? `The ? asks you to confirm ${type}. This preview assumes that you do.` : 'The ? asks you for a type.',
      ),
    );

  const { entry, refusal } = lookUpType(proposal.type, env);
  if (!entry) {
    const searched =
      refusal === 'unknown'
        ? ` Searched: ${searchPath(env)
            .map((place) => visible(place.slice(0, 200)))
            .join(', ')}.`
        : '';
    rows.push(
      row('Description', `"${type}" ${refusalReasons[refusal]}, so you would be asked for another type.${searched}`),
    );
    return { rows, plan: [], fails: true };
  }
  rows.push(row('Description', `${visible(entry.path)} (${visible(entry.description.names.at(-1) ?? '')})`));
  if (options.onlyPrintsType) rows.push(row('Prints', type));
  if (options.wantsTermcap)
    rows.push(row('Fails', '-S is not supported, so the settings would be restored at the end.'));
  else if (options.printsAssignment)
    rows.push(row('Prints', visible(classicAssignment(proposal.type, usesCsh(env)).replaceAll('\n', ' '))));

  const plan = planClassic(line, observeSetup(line, entry.description, options.isReset, env), options);
  return { rows, plan, fails: options.wantsTermcap || plan.some(({ kind }) => kind === 'fail') };
}
