// The reports on a driver's settings: this terminal's, or those in pasted output of stty.

import { plural } from '../../engine/base/words.ts';
import { type Check, examineLine, findingsOf } from '../../engine/faults/diagnose.ts';
import { isBroken } from '../../engine/faults/fault.ts';
import { type Change, changesBetween, showSize, withoutWords } from '../../engine/tty/changes.ts';
import { devicePath, type Line, type Terminal } from '../../engine/tty/terminal.ts';
import { character } from '../../engine/tty/termios.ts';
import { changeRow } from '../../report/change-row.ts';
import { blank, heading, nextStep, type Row } from '../../report/lay-out.ts';
import { printJson, printRows } from '../../report/print.ts';
import { STDOUT } from '../../report/say.ts';
import type { SttyChange } from '../../teaching/explain/stty-change.ts';
import type { SttyOutput } from '../../teaching/explain/stty-output.ts';
import type { Arguments } from '../arguments.ts';
import { findingRows, marks } from '../finding-rows.ts';
import { allRows, differenceRows, differs, screenfulRows, settingsOf } from './setting-rows.ts';

const systems = { linux: 'Linux', darwin: 'macOS', freebsd: 'FreeBSD', openbsd: 'OpenBSD' };

const checksOf = (line: SttyOutput): Check[] => examineLine(line).filter(({ status }) => status !== 'unchecked');

function printAsJson({ given }: Arguments, line: SttyOutput, more: object = {}): void {
  const listed = settingsOf(line.termios).filter((setting) => given.has('all') || differs(setting));
  printJson(STDOUT, {
    kind: 'settings',
    settings: listed.map(({ name, value, usual = null, meaning }) => ({ name, value, usual, meaning })),
    findings: findingsOf(checksOf(line), line),
    ...more,
  });
}

function verdictOn(broken: readonly Check[], what: string): Row {
  if (broken.length > 0) return { label: `Found ${plural(broken.length, 'fault')} in ${what}.`, tone: 'bad' };
  return { label: `No fault found in ${what}. `, tone: 'good', text: 'They say nothing of the emulator.' };
}

function stepFor(broken: readonly Check[], { given }: Arguments, where: string): Row[] {
  if (broken.length > 0) return nextStep(`To mend ${where}:`, 'tset --fix');
  const listing = given.has('all') ? '' : 'Add --all to list every setting. ';
  return nextStep(`${listing}To read about one:`, 'tset --explain WORD');
}

function sourceRow(source: string, { size, speed }: SttyOutput, broken: readonly Check[]): Row {
  const facts = [source];
  if (size) facts.push(showSize(size));
  if (speed !== undefined) facts.push(`${speed} baud`);
  const mark = broken.length > 0 ? marks.broken : marks.healthy;
  return { ...mark, text: facts.join(', ') };
}

const faultRows = (broken: readonly Check[], line: SttyOutput, { given }: Arguments): Row[] =>
  broken.flatMap((check) => findingRows(check, line, given.has('verbose')));

export function explainLiveSettings(args: Arguments, terminal: Terminal, line: Line, remarks: readonly Row[]): void {
  if (args.given.has('json')) {
    printAsJson(args, line);
    return;
  }
  const settings = settingsOf(line.termios);
  const broken = checksOf(line).filter(isBroken);
  const kind = line.isPseudo ? 'a pseudo-terminal' : 'a serial line or console';
  printRows(STDOUT, [
    verdictOn(broken, 'these settings'),
    ...remarks,
    sourceRow(`${devicePath(terminal.fd) ?? 'This terminal'}: ${kind}`, line, broken),
    ...(args.given.has('all') ? allRows(settings) : screenfulRows(settings)),
    ...stepFor(broken, args, terminal.isOwn ? 'this terminal' : 'that terminal, type there'),
  ]);
}

export function explainPastedSettings(args: Arguments, line: SttyOutput): void {
  if (args.given.has('json')) {
    printAsJson(args, line);
    return;
  }
  const settings = settingsOf(line.termios);
  const broken = checksOf(line).filter(isBroken);
  printRows(STDOUT, [
    verdictOn(broken, 'these settings'),
    blank,
    sourceRow(`Settings from ${systems[line.termios.platform]}`, line, broken),
    ...faultRows(broken, line, args),
    blank,
    ...(args.given.has('all') ? allRows(settings) : differenceRows(settings)),
    ...stepFor(broken, args, 'that terminal, type there'),
  ]);
}

function changesOf({ before, after }: SttyChange): Change[] {
  // What only one side gives is taken not to have changed.
  const size = before.size ?? after.size ?? { rows: 0, columns: 0 };
  const changes = changesBetween({ ...before, size }, { ...after, size: after.size ?? size });

  function compare(setting: string, was: number | undefined, now: number | undefined): void {
    if (was === undefined || now === undefined || was === now) return;
    changes.push({ setting, before: String(was), after: String(now), words: [] });
  }

  for (const name of ['min', 'time']) compare(name, character(before.termios, name), character(after.termios, name));
  compare('speed', before.speed, after.speed);
  return changes;
}

export function explainChange(args: Arguments, change: SttyChange): void {
  const { after } = change;
  const changes = changesOf(change);
  if (args.given.has('json')) {
    printAsJson(args, after, { changes: withoutWords(changes) });
    return;
  }
  const settings = settingsOf(after.termios);
  const rows = changes.map((each) => changeRow(each, settings.find(({ name }) => name === each.setting)?.meaning));
  const broken = checksOf(after).filter(isBroken);
  printRows(STDOUT, [
    heading(changes.length > 0 ? `${plural(changes.length, 'setting')} changed:` : 'No setting changed.'),
    ...rows,
    blank,
    verdictOn(broken, 'the later settings that are shown'),
    ...faultRows(broken, after, args),
    ...stepFor(broken, args, 'that terminal, type there'),
  ]);
}
