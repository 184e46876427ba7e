// Asks an emulator about itself in three round trips: a greeting, samples of syntax, then only what it was seen to take.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import type { Size } from '../tty/window-size.ts';
import type { Answers, Reports } from './answers.ts';
import { ask, type Position } from './ask.ts';
import { type Conversation, converse, type Keyboard } from './conversation.ts';
import type { Guess } from './first-guess.ts';
import { measure, tourBytes } from './geometry.ts';
import { type Greeting, greet, rubOut } from './greeting.ts';
import { askMode, hearingInto, questions } from './questions.ts';
import { quirksByReplies } from './quirks.ts';
import { nearLineEnd, readSamples, sampleBytes, sampledSyntax, toColumn, widestPrint } from './samples.ts';
import { planSecondLook, takeSecondLook, tourFor } from './second-look.ts';
import { ASK_ATTRIBUTES, ASK_POSITION, keepingCursor, moveTo, switchOff, switchOn } from './sequences.ts';
import { onlyTaken, type Syntax } from './syntax.ts';
import type { Wire } from './wire.ts';

export interface ProbeRequest extends Keyboard {
  readonly guess: Guess;
  /** What the driver holds. */
  readonly size: Size;
  readonly triesUtf8: boolean;
  /** What is known of its modes already. */
  readonly modes: Reports['modes'];
  /** How long to wait for the first answer, in ms. */
  patience(): number;
  /** What an earlier probe found. A kind of syntax that was printed then is not tried again. */
  readonly earlier?: Answers;
  /** The terminal is expected to be as it was then, so all is asked in one round trip. */
  readonly isSecondLook?: boolean;
  /** Also asks for what is never a fault, so that it can be put back: every setting of a mode, and the palette. */
  readonly isThorough?: boolean;
  readonly isForComparison?: boolean;
}

const NO_BREAK_SPACE = '\xc2\xa0';
const UTF8_TRIAL = `${nearLineEnd(2)}${ASK_POSITION}${NO_BREAK_SPACE}${ASK_POSITION}${nearLineEnd(2)}${CSI}K`;

/** A sample may be printed, so it must not be tried on the text before the cursor. Then it goes on the next line. */
const isCramped = ({ column }: Position, { columns }: Size): boolean =>
  column > Math.max(columns - widestPrint, 1) && column <= columns + 1;

/** Where the cursor belongs, after a step down to `row` that may have scrolled the screen. */
function placeAbove(row: number, { column }: Position, { columns }: Size): Position {
  // After a full line the next character would wrap. Any move of the cursor ends that, and it would overwrite instead.
  return column >= columns ? { row, column: 1 } : { row: Math.max(row - 1, 1), column };
}

/** Where the cursor belongs, and what rubs out the part of the greeting that a confused terminal printed. */
function afterGreeting({ position, wokenFrom }: Greeting, lostAttributes: boolean): [Position, Bytes] {
  const printed = wokenFrom === 'vt52' ? 'c6n'.length : lostAttributes ? 'c'.length : 0;
  if (printed === 0 || position.column <= printed) return [position, ''];
  return [{ ...position, column: position.column - printed }, rubOut(printed)];
}

/** Windows' ConPTY switches focus reports on again at once. Only switching them off, and asking, shows that. */
async function keepsFocusReports(wire: Wire, hasAttributes: boolean): Promise<boolean> {
  const reports: Reports = { modes: {}, colours: {} };
  const bytes = switchOff('?1004') + askMode('?1004') + switchOn('?1004');
  await ask(wire, { bytes, hasAttributes, hear: hearingInto(reports) });
  return reports.modes['?1004'] === 1;
}

async function interview(wire: Wire, greeting: Greeting, request: ProbeRequest): Promise<Answers | undefined> {
  const { guess, size, triesUtf8, modes, earlier, isThorough } = request;
  const reports: Reports = { modes, colours: {}, deviceAttributes: greeting.deviceAttributes };
  const hear = hearingInto(reports);
  const hasAttributes = (): boolean => reports.deviceAttributes !== undefined;
  const round = (bytes: Bytes): Promise<Position[] | undefined> =>
    ask(wire, { bytes, hasAttributes: hasAttributes(), hear });
  if (wire.givesWay()) return undefined;

  const kinds = (earlier?.syntax ?? sampledSyntax).filter((kind) => !guess.quirks?.refuses?.includes(kind));
  // tmux, which alone gives modes beforehand, keeps that character in the line.
  const isKnownUtf8 = (earlier?.quirks ?? guess.quirks)?.isAlwaysUtf8 || Object.keys(modes).length > 0;
  const triesControl = triesUtf8 && !isKnownUtf8 && !guess.quirks?.spellsOutControls;
  const trials = triesControl ? [...kinds, 'utf8' as const] : kinds;
  // urxvt ends an open string at the first ESC, and prints the rest of that sequence. So an unanswered DA1 is repeated.
  const again = hasAttributes() ? '' : ASK_ATTRIBUTES;
  const stepsDown = !greeting.wokenFrom && isCramped(greeting.position, size);
  const sampledAt = await round(
    again + (stepsDown ? '\r\n' : '') + sampleBytes(trials) + toColumn(stepsDown ? 1 : greeting.position.column),
  );
  const sampled = sampledAt && readSamples(trials, sampledAt);
  if (!sampled) return undefined;
  const lostAttributes = again !== '' && hasAttributes() && !greeting.wokenFrom;
  const [start, rubbing] =
    stepsDown && sampledAt[0]
      ? [placeAbove(sampledAt[0].row, greeting.position, size), '']
      : afterGreeting(greeting, lostAttributes);

  const quirksSoFar = quirksByReplies(reports);
  const syntax: Syntax[] = ['plain', ...sampled.taken.filter((kind) => !quirksSoFar?.refuses?.includes(kind))];
  const isUtf8 = sampled.skipsControl || quirksSoFar?.isAlwaysUtf8;
  const utf8Trial = triesUtf8 && !isUtf8 ? UTF8_TRIAL : '';
  const tour = tourFor(size, syntax, sampled);
  // The saved cursor may be the only way back from the alternate screen, so it is used only where a row number will not do.
  const andBack = (moves: Bytes): Bytes =>
    reports.modes['?6'] === 1 ? keepingCursor(moves + switchOn('?6')) : moves + moveTo(start.row, start.column);
  if (wire.givesWay()) return void wire.send(rubbing + andBack(sampled.cleaning));
  const trip = andBack(sampled.cleaning + utf8Trial + (quirksSoFar?.growsToCursor ? '' : tourBytes(tour)));
  const positions = await round(
    onlyTaken(rubbing + questions(reports, sampled, quirksSoFar, isThorough) + trip, syntax),
  );
  if (!positions) return undefined;

  const [before, after] = utf8Trial ? positions.splice(0, 2) : [];
  const { geometry, restoring } = measure(tour, start, positions, reports);
  if (restoring) wire.send(restoring);
  // A comparison needs no verdict, and Windows key events already show who is there.
  const doubtsFocus = reports.modes['?1004'] === 1 && reports.modes['?9001'] !== 1 && !request.isForComparison;
  return {
    ...reports,
    position: start,
    sampled,
    syntax: reports.kittyFlags === undefined ? syntax : [...syntax, 'kitty'],
    quirks: quirksByReplies(reports),
    wokenFrom: lostAttributes ? 'string' : greeting.wokenFrom,
    wasNudged: greeting.wasNudged,
    usesEightBitControls: wire.hasHeardEightBitControls,
    decodesUtf8: isUtf8 || (before && after && after.column - before.column === 1),
    keepsFocusReports: doubtsFocus && (await keepsFocusReports(wire, hasAttributes())),
    geometry,
  };
}

async function talk(wire: Wire, request: ProbeRequest): Promise<Answers | undefined> {
  const { guess, earlier, patience, isSecondLook } = request;
  const look = isSecondLook && earlier ? planSecondLook(earlier, request) : undefined;
  const greeting = await greet(wire, { presumed: earlier?.syntax ?? guess.syntax, patience, following: look?.bytes });
  if (!greeting) return undefined;
  return look && !greeting.wokenFrom ? takeSecondLook(wire, greeting, look) : interview(wire, greeting, request);
}

/** Asks the emulator for its identity, modes and true size. There is no result if it does not answer in time. */
export const probe = (terminal: Terminal, request: ProbeRequest): Promise<Conversation<Answers | undefined>> =>
  converse(terminal, (wire) => talk(wire, request), request);
