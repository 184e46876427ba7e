import { type Check, examine, findingsOf, isMendable } from '../engine/faults/diagnose.ts';
import { observe } from '../engine/observe.ts';
import type { State } from '../engine/state/state.ts';
import { exitStatus } from '../process/failure.ts';
import { plural } from '../report/change-rows.ts';
import { blank, printJson, printRows, type Row } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import type { Arguments } from './arguments.ts';
import { askingRows, closingRow, commandOn, findingRows } from './finding-rows.ts';
import { identityJson, identityRow, makeWayForReport, observeOptions, openSubject } from './subject.ts';

function verdictRow(state: State, checks: readonly Check[]): Row {
  const broken = checks.filter(({ status }) => status === 'broken');
  const command = commandOn(state, '--fix');
  if (broken.length === 0) return closingRow('No fault seen', checks, command);
  const label = `${plural(broken.length, 'fault')}. `;
  if (broken.every(isMendable)) return { label, tone: 'bad', text: 'To mend:', command };
  const advice = 'Only your shell can change its variables: type the command after "mend:".';
  return broken.some(isMendable)
    ? { label, tone: 'bad', text: `${advice} For the rest:`, command }
    : { label, tone: 'bad', text: advice };
}

export async function doctor(args: Arguments): Promise<number> {
  const terminal = await openSubject(args);
  const state = await observe(terminal, observeOptions(terminal, args));
  const checks = examine(state);
  const [broken = [], unusual = []] = ['broken', 'unusual'].map((wanted) =>
    checks.filter(({ status }) => status === wanted),
  );
  const healthy = checks.filter(({ status }) => status === 'healthy').map(({ fault }) => fault.id);
  const restarted = makeWayForReport(terminal);

  if (args.given.has('json')) {
    printJson(STDOUT, { ...identityJson(state), faults: broken.length, findings: findingsOf(checks, state), healthy });
  } else {
    const rows = [
      identityRow(state),
      ...(broken.length > 0 ? [blank] : []),
      ...[...broken, ...unusual].flatMap((check) => findingRows(check, state)),
      ...restarted,
      ...askingRows(state),
      verdictRow(state, checks),
    ];
    printRows(STDOUT, rows, state.isOwn ? state : undefined);
  }
  return broken.length > 0 ? exitStatus.faults : exitStatus.done;
}
