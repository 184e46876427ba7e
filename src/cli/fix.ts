import { toBytes, toText } from '../engine/base/bytes.ts';
import { TerminalError } from '../engine/base/errors.ts';
import { termAssignment } from '../engine/base/shell.ts';
import { findingsOf } from '../engine/faults/diagnose.ts';
import { typeFaults } from '../engine/faults/environment.ts';
import { hiddenScreen, mendAfterCrash } from '../engine/fix/after-crash.ts';
import { mend } from '../engine/fix/mend.ts';
import { callingShell } from '../engine/state/calling-shell.ts';
import { changesBetween, withoutWords } from '../engine/tty/changes.ts';
import { exitStatus } from '../process/failure.ts';
import { warnIfNpmWillUndo } from '../process/npm-notice.ts';
import type { Row } from '../report/lay-out.ts';
import { printJson, printOnTerminal, printRows } from '../report/print.ts';
import { STDERR, STDOUT, say } from '../report/say.ts';
import type { Screens } from '../ui/main.ts';
import type { Arguments } from './arguments.ts';
import { fixRows } from './fix-rows.ts';
import { hiddenScreenRows } from './remark-rows.ts';
import { identityJson, observeOptions, openSubject } from './subject.ts';
import { pickTerminal } from './terminal-list.ts';

/** `--brief` prints a line if it saw something mended. Hooks run it, so it must not cost a key, and asks nothing. */
async function fixBriefly(args: Arguments): Promise<number> {
  const other = ['json', 'tty', 'all', 'dry-run', 'verbose'].find((name) => args.given.has(name));
  if (other) throw new TerminalError(`--${other} does not go with --brief (see --help)`);
  const terminal = await openSubject(args);
  const mending = await mendAfterCrash(terminal, { env: process.env, ask: false });
  const hidden = await hiddenScreen(terminal, mending);
  const ids = new Set([...(hidden ? ['alternate-screen'] : []), ...mending.mended.map(({ fault }) => fault.id)]);
  const line: Row[] = ids.size > 0 ? [{ label: 'tset mended: ', tone: 'good', text: [...ids].join(', ') }] : [];
  printRows(STDOUT, [...line, ...hiddenScreenRows(hidden)]);
  return mending.checks.some(({ status }) => status === 'broken') ? exitStatus.faults : exitStatus.done;
}

export async function fix(args: Arguments, screens?: Screens): Promise<number> {
  const { given, classic } = args;
  if (given.has('brief')) return fixBriefly(args);
  if (classic.printsAssignment && given.has('json'))
    throw new TerminalError('-s and --json cannot share standard output');
  const picked = screens && given.get('tty') === '' && !given.has('json') ? await pickTerminal(screens) : undefined;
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
    const isReplaced = setsType && type !== after.type;
    const rows = fixRows(
      { ...mending, checks },
      {
        wasAll: given.has('all'),
        isVerbose: given.has('verbose'),
        newType: isReplaced ? type : undefined,
      },
    );
    // The wizard never writes on stdout.
    if (args.command === 'ui') printOnTerminal(terminal, rows);
    else printRows(classic.printsAssignment ? STDERR : STDOUT, rows);
  }
  if (setsType) say(STDOUT, termAssignment(type, callingShell(process.env), process.env));
  warnIfNpmWillUndo(args.name, terminal, before.termios);
  return faults > 0 ? exitStatus.faults : exitStatus.done;
}
