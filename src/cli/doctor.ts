import { TerminalError } from '../engine/base/errors.ts';
import { needsAll } from '../engine/faults/advice.ts';
import { type Check, examine, findingsOf, isMendable } from '../engine/faults/diagnose.ts';
import { observe } from '../engine/observe.ts';
import { askingForAdvice, type State } from '../engine/state/state.ts';
import { skipsStartUpFiles, startingShell } from '../engine/state/user-shell.ts';
import { exitStatus } from '../process/failure.ts';
import { plural } from '../report/change-rows.ts';
import { blank, printJson, printRows, type Row } from '../report/print.ts';
import { STDERR, STDOUT } from '../report/say.ts';
import type { Arguments } from './arguments.ts';
import { allFindingRows, askingRows, closingRow, commandOn, DESCRIBE_IT, waitingRow } from './finding-rows.ts';
import { identityJson, identityRow, makeWayForReport, observeOptions, openSubject } from './subject.ts';

/** Where to look next. If the emulator could not be asked, its blind repair is the likeliest help. */
function nextStep(state: State, wasAll: boolean): string {
  if (!state.answers) return commandOn(state, '--fix');
  return wasAll ? DESCRIBE_IT : 'tset --doctor --all';
}

function verdictRow(state: State, checks: readonly Check[], wasAll: boolean): Row {
  const broken = checks.filter(({ status }) => status === 'broken');
  const command = commandOn(state, '--fix');
  const hasAdvice = checks.some(({ fault, status }) => fault.isAdvice && status === 'unusual');
  const waiting = waitingRow(state);
  if (broken.length === 0 && waiting) return waiting;
  if (broken.length === 0)
    return closingRow(hasAdvice ? 'Nothing is damaged' : 'No fault seen', checks, nextStep(state, wasAll));
  const label = `${plural(broken.length, 'fault')}. `;
  if (broken.every(isMendable)) return { label, tone: 'bad', text: 'To mend:', command };
  const advice = 'Only your shell can change its variables: type the command after "mend:".';
  return broken.some(isMendable)
    ? { label, tone: 'bad', text: `${advice} For the rest:`, command }
    : { label, tone: 'bad', text: advice };
}

/** An unusual state that a new window of this emulator has too is no news, and is left to `--all`. */
function unlessNoNews(check: Check, { quirks }: State): Check {
  const isNoNews = check.status === 'unusual' && quirks?.startsWith?.includes(check.fault.id);
  return isNoNews ? { ...check, ...needsAll } : check;
}

/** Runs the user's start-up files, and says so first. */
async function examineShell(state: State, isJson: boolean): Promise<State> {
  const { canExamine, withShellExamined } = await import('../engine/shell/examine-shell.ts');
  if (state.surroundings && canExamine(state.surroundings, process.env))
    printRows(isJson ? STDERR : STDOUT, [{ text: startingShell(state.surroundings.shell) }], state);
  return withShellExamined(state, process.env);
}

function shellRows({ surroundings }: State): Row[] {
  if (typeof surroundings?.editor === 'string')
    return [{ text: `The shell was not examined: ${surroundings.editor}.` }];
  const skipsFiles = surroundings?.editor && skipsStartUpFiles(surroundings.shell);
  return skipsFiles ? [{ text: 'This shell reads no start-up file, so type any such line at its prompt.' }] : [];
}

export async function doctor(args: Arguments): Promise<number> {
  const [isAll, isJson] = [args.given.has('all'), args.given.has('json')];
  const terminal = await openSubject(args);
  if (isAll && !terminal.isOwn)
    throw new TerminalError("--all examines this terminal's shell, so it does not go with --tty");
  const observed = await observe(terminal, { ...observeOptions(terminal, args), advises: true, isThorough: isAll });
  const restarted = makeWayForReport(terminal);
  const state = isAll ? await examineShell(askingForAdvice(observed), isJson) : observed;
  const checks = isAll ? examine(state) : examine(state).map((check) => unlessNoNews(check, state));
  const [broken = [], unusual = []] = ['broken', 'unusual'].map((wanted) =>
    checks.filter(({ status }) => status === wanted),
  );
  const healthy = checks.filter(({ status }) => status === 'healthy').map(({ fault }) => fault.id);

  if (isJson) {
    printJson(STDOUT, { ...identityJson(state), faults: broken.length, findings: findingsOf(checks, state), healthy });
  } else {
    const rows = [
      identityRow(state),
      ...(broken.length > 0 ? [blank] : []),
      ...allFindingRows([...broken, ...unusual], state),
      ...shellRows(state),
      ...restarted,
      ...askingRows(state),
      verdictRow(state, checks, isAll),
    ];
    printRows(STDOUT, rows, state.isOwn ? state : undefined);
  }
  return broken.length > 0 ? exitStatus.faults : exitStatus.done;
}
