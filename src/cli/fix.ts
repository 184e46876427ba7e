import { toText } from '../engine/bytes.ts';
import { changesBetween, commandFor, withoutWords } from '../engine/changes.ts';
import { TerminalError } from '../engine/errors.ts';
import { type Finding, findingsOf } from '../engine/faults/diagnose.ts';
import { type Mending, mend } from '../engine/faults/mend.ts';
import { typeFault } from '../engine/faults/type.ts';
import { termAssignment, usesCsh } from '../engine/shell.ts';
import { visible } from '../engine/visible.ts';
import { plural } from '../runtime/change-rows.ts';
import { exitStatus } from '../runtime/failure.ts';
import { warnIfNpmWillUndo } from '../runtime/npm-notice.ts';
import { printJson, printRows, type Row } from '../runtime/report.ts';
import { STDERR, STDOUT, say } from '../runtime/say.ts';
import type { Arguments } from './arguments.ts';
import { findingRows, uncheckedRows } from './finding-rows.ts';
import { identityJson, observeOptions, openSubject } from './subject.ts';

function reportRows({ before, after, mended, precautions }: Mending, findings: readonly Finding[]): Row[] {
  const changed = commandFor(changesBetween(before, after));
  const left = findings.filter(({ status }) => status === 'broken');
  const kept = findings.filter(({ status }) => status === 'unusual').map(({ detail }) => detail);
  const { name = '', role } = after.occupant ?? {};
  const rows: (Row | false)[] = [
    ...mended.map(({ fault }): Row => ({ label: 'mended   ', tone: 'good', text: `${fault.symptom} [${fault.id}]` })),
    changed !== undefined && { label: 'changed  ', tone: 'accent', text: changed },
    kept.length > 0 && {
      label: 'kept     ',
      tone: 'warning',
      text: `${kept.join('; ')} (may be your choice; --all resets)`,
    },
    ...left.flatMap(findingRows),
    ...(after.isOwn && after.answers ? [] : uncheckedRows(findings)),
    role !== undefined && {
      text: `${visible(name)} keeps its own copy of the modes. If they are still wrong, run tset --fix there.`,
    },
    {
      label:
        left.length > 0
          ? `${plural(left.length, 'fault')} left. `
          : mended.length > 0
            ? 'No known fault is left. '
            : 'Nothing to mend. ',
      tone: left.length > 0 ? 'bad' : 'heading',
      text: precautions.length > 0 ? `Reset ${plural(precautions.length, 'setting')} that could not be checked.` : '',
    },
  ];
  return rows.filter((row) => row !== false);
}

export async function fix(args: Arguments): Promise<number> {
  const { given, classic } = args;
  if (classic.printsAssignment && given.has('json'))
    throw new TerminalError('-s and --json cannot share standard output');
  const terminal = openSubject(args);
  const keys = Object.keys(classic.characters).length > 0 ? classic.characters : undefined;
  const mending = await mend(terminal, { ...observeOptions(terminal, args), overridesChoices: given.has('all'), keys });
  const { before, after, checks } = mending;

  const type = after.lookup.entry ? after.type : after.suggestions[0]?.type;
  const setsType = classic.printsAssignment && type !== undefined;
  const findings = findingsOf(checks, after).filter(({ id }) => !(setsType && id === typeFault.id));
  const faults = findings.filter(({ status }) => status === 'broken').length;

  if (given.has('json')) {
    printJson(STDOUT, {
      ...identityJson(after),
      faults,
      findings,
      mended: mending.mended.map(({ fault }) => fault.id),
      precautions: mending.precautions.map(({ fault }) => fault.id),
      changes: withoutWords(changesBetween(before, after)),
      bestType: type === undefined ? null : toText(type),
    });
  } else if (!classic.isQuiet || faults > 0) {
    const replaced: Row[] =
      setsType && !after.lookup.entry
        ? [
            {
              label: 'TERM     ',
              tone: 'accent',
              text: `${visible(type)} is the best installed type for "${visible(after.type ?? '')}"`,
            },
          ]
        : [];
    printRows(classic.printsAssignment ? STDERR : STDOUT, [...replaced, ...reportRows(mending, findings)]);
  }
  if (setsType) say(STDOUT, termAssignment(type, usesCsh(process.env)));
  warnIfNpmWillUndo(args.name, terminal, before.modes);
  return faults > 0 ? exitStatus.faults : exitStatus.done;
}
