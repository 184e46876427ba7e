import { examine, findingsOf } from '../engine/faults/diagnose.ts';
import { observe } from '../engine/observe.ts';
import { plural } from '../runtime/change-rows.ts';
import { exitStatus } from '../runtime/failure.ts';
import { blank, printJson, printRows, type Row } from '../runtime/report.ts';
import { STDOUT } from '../runtime/say.ts';
import type { Arguments } from './arguments.ts';
import { findingRows, uncheckedRows } from './finding-rows.ts';
import { identityJson, identityRow, makeWayForReport, observeOptions, openSubject } from './subject.ts';

export async function doctor(args: Arguments): Promise<number> {
  const terminal = openSubject(args);
  const state = await observe(terminal, observeOptions(terminal, args));
  const checks = examine(state);
  const findings = findingsOf(checks, state);
  const [broken = [], unusual = [], unchecked = []] = ['broken', 'unusual', 'unchecked'].map((wanted) =>
    findings.filter(({ status }) => status === wanted),
  );
  const healthy = checks.filter(({ status }) => status === 'healthy').map(({ fault }) => fault.id);
  const restarted = makeWayForReport(terminal);

  if (args.given.has('json')) {
    printJson(STDOUT, { ...identityJson(state), faults: broken.length, findings, healthy });
  } else {
    const counts = `${healthy.length} checks passed, ${unusual.length} unusual, ${unchecked.length} not checked.`;
    const remedy = `tset --fix${state.isOwn ? '' : ` --tty ${state.device}`}`;
    const verdict: Row =
      broken.length > 0
        ? { label: `${plural(broken.length, 'fault')}. `, tone: 'bad', text: `${counts} To mend: ${remedy}` }
        : { label: 'No fault found. ', tone: 'good', text: counts };
    const rows = [
      identityRow(state),
      blank,
      ...[...broken, ...unusual].flatMap(findingRows),
      ...uncheckedRows(findings),
      blank,
      ...restarted,
      verdict,
    ];
    printRows(STDOUT, rows, state.isOwn ? state : undefined);
  }
  return broken.length > 0 ? exitStatus.faults : exitStatus.done;
}
