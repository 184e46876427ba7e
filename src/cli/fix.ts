import { toBytes, toText } from '../engine/base/bytes.ts';
import { TerminalError } from '../engine/base/errors.ts';
import { visible } from '../engine/base/notation.ts';
import { termAssignment } from '../engine/base/shell.ts';
import { findingsOf, isMendable } from '../engine/faults/diagnose.ts';
import { typeFaults } from '../engine/faults/environment.ts';
import { hiddenScreen, mendAfterCrash } from '../engine/fix/after-crash.ts';
import { type Mending, mend } from '../engine/fix/mend.ts';
import { callingShell } from '../engine/state/calling-shell.ts';
import { changesBetween, commandFor, withoutWords } from '../engine/tty/changes.ts';
import { exitStatus } from '../process/failure.ts';
import { warnIfNpmWillUndo } from '../process/npm-notice.ts';
import { plural } from '../report/change-rows.ts';
import { printJson, printRows, type Row } from '../report/print.ts';
import { STDERR, STDOUT, say } from '../report/say.ts';
import type { Arguments } from './arguments.ts';
import { askingRows, closingRow, commandOn, findingRows, hiddenScreenRows, waitingRow } from './finding-rows.ts';
import { identityJson, observeOptions, openSubject } from './subject.ts';
import { pickTerminal } from './terminal-list.ts';

/** What is known now, and the next rung of the ladder: `--fix`, then `--all`, then `reset`. */
function verdictRow({ after, checks, mended }: Mending, wasAll: boolean): Row {
  const left = checks.filter(({ status }) => status === 'broken');
  const command = wasAll ? 'reset' : commandOn(after, '--fix --all');
  const waiting = waitingRow(after);
  if (left.length === 0 && waiting) return waiting;
  if (left.length === 0 && mended.length > 0) return closingRow(`Mended ${mended.length}`, checks, command);
  // No repair has been seen to help, so the cause is more likely elsewhere.
  if (left.length === 0) return closingRow('No fault seen', checks, after.isOwn ? 'tset --doctor --all' : command);
  const label = `${plural(left.length, 'fault')} left. `;
  return left.some(isMendable)
    ? { label, tone: 'bad', text: 'The terminal ignored the repair. Try:', command }
    : { label, tone: 'bad', text: 'Only your shell can change its variables: type the command after "mend:".' };
}

function reportRows(mending: Mending, wasAll: boolean): Row[] {
  const { before, after, mended, checks } = mending;
  const changed = commandFor(changesBetween(before, after));
  const left = checks.filter(({ status }) => status === 'broken');
  const kept = checks.filter(({ status }) => status === 'unusual').map(({ detail }) => detail);
  const restorer = changed && !waitingRow(after) ? after.occupant?.shell : undefined;
  const rows: (Row | false)[] = [
    ...mended.map(({ fault }): Row => ({ label: 'mended   ', tone: 'good', text: `${fault.symptom} [${fault.id}]` })),
    changed !== undefined && { label: 'changed  ', tone: 'accent', command: changed },
    kept.length > 0 && {
      label: 'kept     ',
      tone: 'warning',
      text: `${kept.join('; ')} (may be your choice${wasAll ? '' : '; --all resets'})`,
    },
    ...left.flatMap((check) => findingRows(check, after)),
    (wasAll || left.some(({ fault }) => fault.id === 'lost-colours')) &&
      after.quirks?.keepsColours === true && {
        text: `If the colours are wrong, open a new window: ${after.quirks.name} cannot be told to restore them.`,
      },
    Boolean(restorer) && {
      text: `${visible(restorer ?? '')} may put its own copy of the settings back. If they are still wrong, run tset --fix there.`,
    },
    ...askingRows(after, true),
    wasAll &&
      !waitingRow(after) &&
      (left.length + mended.length > 0 || !after.isOwn) && {
        text: `The next thing to try erases the screen${after.isOwn ? '' : ', and must be typed there'}.`,
      },
    verdictRow(mending, wasAll),
  ];
  return rows.filter((row) => row !== false);
}

/** `--brief` prints a line if it saw something mended. Hooks run it, so it must not cost a key, and asks nothing. */
async function fixBriefly(args: Arguments): Promise<number> {
  const other = ['json', 'tty', 'all', 'dry-run'].find((name) => args.given.has(name));
  if (other) throw new TerminalError(`--${other} does not go with --brief (see --help)`);
  const terminal = await openSubject(args);
  const mending = await mendAfterCrash(terminal, { env: process.env, ask: false });
  const hidden = await hiddenScreen(terminal, mending);
  const ids = new Set([...(hidden ? ['alternate-screen'] : []), ...mending.mended.map(({ fault }) => fault.id)]);
  const line: Row[] = ids.size > 0 ? [{ label: 'tset mended: ', tone: 'good', text: [...ids].join(', ') }] : [];
  printRows(STDOUT, [...line, ...hiddenScreenRows(hidden)]);
  return mending.checks.some(({ status }) => status === 'broken') ? exitStatus.faults : exitStatus.done;
}

export async function fix(args: Arguments): Promise<number> {
  const { given, classic } = args;
  if (given.has('verbose')) throw new TerminalError('--verbose needs --dry-run (see --help)');
  if (given.has('brief')) return fixBriefly(args);
  if (classic.printsAssignment && given.has('json'))
    throw new TerminalError('-s and --json cannot share standard output');
  const picked = given.get('tty') === '' && !given.has('json') ? await pickTerminal() : undefined;
  const terminal = await openSubject(picked ? { ...args, given: new Map([...given, ['tty', toBytes(picked)]]) } : args);
  const keys = Object.keys(classic.characters).length > 0 ? classic.characters : undefined;
  const mending = await mend(terminal, { ...observeOptions(terminal, args), overridesChoices: given.has('all'), keys });
  const { before, after } = mending;

  const type = after.suggestions[0]?.type ?? (after.lookup.entry && after.type);
  const setsType = classic.printsAssignment && type !== undefined;
  const checks = mending.checks.filter(({ fault }) => !(setsType && typeFaults.includes(fault)));
  const faults = checks.filter(({ status }) => status === 'broken').length;

  if (given.has('json')) {
    printJson(STDOUT, {
      ...identityJson(after),
      faults,
      findings: findingsOf(checks, after),
      mended: mending.mended.map(({ fault }) => fault.id),
      precautions: mending.precautions.map(({ fault }) => fault.id),
      changes: withoutWords(changesBetween(before, after)),
      bestType: type === undefined ? null : toText(type),
    });
  } else if (!classic.isQuiet || faults > 0) {
    const replaced: Row[] =
      setsType && type !== after.type
        ? [
            {
              label: 'TERM     ',
              tone: 'accent',
              text: `${visible(type)} is the best installed type for "${visible(after.type ?? '')}"`,
            },
          ]
        : [];
    printRows(classic.printsAssignment ? STDERR : STDOUT, [
      ...replaced,
      ...reportRows({ ...mending, checks }, given.has('all')),
    ]);
  }
  if (setsType) say(STDOUT, termAssignment(type, callingShell(process.env), process.env));
  warnIfNpmWillUndo(args.name, terminal, before.termios);
  return faults > 0 ? exitStatus.faults : exitStatus.done;
}
