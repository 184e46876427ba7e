// Asks an emulator about itself in three round trips: a greeting, samples of syntax, then only what it was seen to take.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import type { Size } from '../tty/window-size.ts';
import { type Answers, MODE_ON, type Reports } from './answers.ts';
import { ask, type Position } from './ask.ts';
import { type Conversation, converse, type Keyboard } from './conversation.ts';
import type { Guess } from './first-guess.ts';
import { measure, tourBytes } from './geometry.ts';
import { type Greeting, greet, rubOut } from './greeting.ts';
import { askMode, hearingInto, questions } from './questions.ts';
import { quirksByReplies } from './quirks.ts';
import {
  nearLineEnd,
  readSamples,
  type Sampled,
  sampleBytes,
  sampledSyntax,
  toColumn,
  widestPrint,
} from './samples.ts';
import { planSecondLook, takeSecondLook, tourFor } from './second-look.ts';
import { ASK_ATTRIBUTES, ASK_POSITION, keepingCursor, moveTo, switchOff, switchOn } from './sequences.ts';
import { onlyTaken, type Syntax } from './syntax.ts';
import type { Wire } from './wire.ts';

export interface ProbeScope {
  /** Also asks for the palette, and for modes that are never a fault, so that they can be put back. */
  readonly isThorough?: true;
  /** Skips the test of whether focus reports can be switched off. Two states can be compared without knowing that. */
  readonly isForComparison?: true;
  /** The terminal is expected to be as the earlier probe found it, so all is asked in one round trip. */
  readonly isSecondLook?: true;
}

export interface ProbeRequest extends Keyboard, ProbeScope {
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
}

const NO_BREAK_SPACE = '\xc2\xa0';
const UTF8_TRIAL = `${nearLineEnd(2)}${ASK_POSITION}${NO_BREAK_SPACE}${ASK_POSITION}${nearLineEnd(2)}${CSI}K`;

/** A sample may be printed, so it must not be tried on the text before the cursor. Then it goes on the next line. */
const isCramped = ({ column }: Position, { columns }: Size): boolean =>
  column > Math.max(columns - widestPrint, 1) && column <= columns + 1;

/** Where the cursor belongs, after a step down to `row` that may have scrolled the screen. */
function placeAbove(row: number, { column }: Position, { columns }: Size): Position {
  // After a full line the next character should wrap. Any move of the cursor cancels that, so it stays on the new line.
  return column >= columns ? { row, column: 1 } : { row: Math.max(row - 1, 1), column };
}

/** How many characters of the greeting a terminal printed, because it was in VT52 mode or in the middle of a string. */
function printedOfGreeting(wokenFrom: Answers['wokenFrom'], lostAttributes: boolean): number {
  if (wokenFrom === 'vt52') return 'c6n'.length;
  return lostAttributes ? 'c'.length : 0;
}

/** One round trip. The replies go into `reports`, except for the cursor's positions, which are returned. */
function askInto(reports: Reports, wire: Wire, bytes: Bytes): Promise<Position[] | undefined> {
  return ask(wire, { bytes, hasAttributes: reports.deviceAttributes !== undefined, hear: hearingInto(reports) });
}

/** Windows' ConPTY switches focus reports on again at once. Only switching them off, and asking, shows that. */
async function keepsFocusReports(wire: Wire, hasAttributes: boolean): Promise<boolean> {
  const reports: Reports = { modes: {}, colours: {} };
  const bytes = switchOff('?1004') + askMode('?1004') + switchOn('?1004');
  await ask(wire, { bytes, hasAttributes, hear: hearingInto(reports) });
  return reports.modes['?1004'] === MODE_ON;
}

/** The kinds of sequence to try. Those that this terminal is known to print are left out. */
function trialsFor({ guess, triesUtf8, modes, earlier }: ProbeRequest): (Syntax | 'utf8')[] {
  const kinds = (earlier?.syntax ?? sampledSyntax).filter((kind) => !guess.quirks?.refuses?.includes(kind));
  // Modes are known beforehand only in tmux. It always speaks UTF-8, and would keep the sample character in the line.
  const isTmux = Object.keys(modes).length > 0;
  const isKnownUtf8 = isTmux || (earlier?.quirks ?? guess.quirks)?.isAlwaysUtf8;
  const triesControl = triesUtf8 && !isKnownUtf8 && !guess.quirks?.spellsOutControls;
  return triesControl ? [...kinds, 'utf8'] : kinds;
}

interface Sampling {
  readonly sampled: Sampled;
  /** Where the cursor must be left. */
  readonly start: Position;
  /** Rubs out any part of the greeting that was printed. */
  readonly rubbing: Bytes;
  readonly wokenFrom: Answers['wokenFrom'];
}

/** The second round trip finds out which kinds of sequence the terminal obeys. */
async function takeSamples(
  wire: Wire,
  greeting: Greeting,
  request: ProbeRequest,
  reports: Reports,
): Promise<Sampling | undefined> {
  const { position } = greeting;
  const trials = trialsFor(request);
  // urxvt ends an open string at the first ESC, and prints the rest of that sequence. So an unanswered DA1 is repeated.
  const asksAgain = reports.deviceAttributes === undefined;
  const stepsDown = !greeting.wokenFrom && isCramped(position, request.size);
  const opening = (asksAgain ? ASK_ATTRIBUTES : '') + (stepsDown ? '\r\n' : '');
  const positions = await askInto(
    reports,
    wire,
    opening + sampleBytes(trials) + toColumn(stepsDown ? 1 : position.column),
  );
  const sampled = positions && readSamples(trials, positions);
  if (!sampled) return undefined;

  const lostAttributes = asksAgain && reports.deviceAttributes !== undefined && !greeting.wokenFrom;
  const wokenFrom = lostAttributes ? 'string' : greeting.wokenFrom;
  const [below] = positions;
  if (stepsDown && below)
    return { sampled, wokenFrom, start: placeAbove(below.row, position, request.size), rubbing: '' };
  const printed = printedOfGreeting(greeting.wokenFrom, lostAttributes);
  if (printed === 0 || position.column <= printed) return { sampled, wokenFrom, start: position, rubbing: '' };
  return { sampled, wokenFrom, start: { ...position, column: position.column - printed }, rubbing: rubOut(printed) };
}

/**
 * The moves, followed by the way back to `start`. The terminal's saved cursor may be the user's only way back from the
 * alternate screen. So it is used only in origin mode, where rows are counted from a margin that is not known.
 */
function andBack(moves: Bytes, start: Position, { modes }: Reports): Bytes {
  return modes['?6'] === MODE_ON ? keepingCursor(moves + switchOn('?6')) : moves + moveTo(start.row, start.column);
}

type Measurements = Pick<Answers, 'syntax' | 'decodesUtf8' | 'geometry'>;

/** The third round trip asks for modes and colours, and moves the cursor about to measure the screen. */
async function askQuestions(
  wire: Wire,
  { sampled, start, rubbing }: Sampling,
  { size, triesUtf8, isThorough }: ProbeRequest,
  reports: Reports,
): Promise<Measurements | undefined> {
  const quirks = quirksByReplies(reports);
  const syntax: Syntax[] = ['plain', ...sampled.taken.filter((kind) => !quirks?.refuses?.includes(kind))];
  const isUtf8 = sampled.skipsControl || quirks?.isAlwaysUtf8;
  const utf8Trial = triesUtf8 && !isUtf8 ? UTF8_TRIAL : '';
  const tour = tourFor(size, syntax, sampled);
  const moves = andBack(sampled.cleaning + utf8Trial + (quirks?.growsToCursor ? '' : tourBytes(tour)), start, reports);
  const bytes = onlyTaken(rubbing + questions(reports, sampled, quirks, isThorough) + moves, syntax);
  const positions = await askInto(reports, wire, bytes);
  if (!positions) return undefined;

  const [before, after] = utf8Trial ? positions.splice(0, 2) : [];
  const { geometry, restoring } = measure(tour, start, positions, reports);
  if (restoring) wire.send(restoring);
  return {
    syntax: reports.kittyFlags === undefined ? syntax : [...syntax, 'kitty'],
    decodesUtf8: isUtf8 || (before && after && after.column - before.column === 1),
    geometry,
  };
}

/** Takes samples, and then asks questions. Before each, it gives way to a user who has begun to type. */
async function interview(wire: Wire, greeting: Greeting, request: ProbeRequest): Promise<Answers | undefined> {
  const reports: Reports = { modes: request.modes, colours: {}, deviceAttributes: greeting.deviceAttributes };
  if (wire.givesWay()) return undefined;
  const sampling = await takeSamples(wire, greeting, request, reports);
  if (!sampling) return undefined;

  const { sampled, start, rubbing, wokenFrom } = sampling;
  if (wire.givesWay()) {
    wire.send(rubbing + andBack(sampled.cleaning, start, reports));
    return undefined;
  }
  const measurements = await askQuestions(wire, sampling, request, reports);
  if (!measurements) return undefined;

  // Focus reports are a fault, except under ConPTY. Windows key events (?9001) would have shown that already.
  const isInDoubt = reports.modes['?1004'] === MODE_ON && reports.modes['?9001'] !== MODE_ON;
  const testsFocus = isInDoubt && !request.isForComparison;
  return {
    ...reports,
    ...measurements,
    position: start,
    sampled,
    quirks: quirksByReplies(reports),
    wokenFrom,
    wasNudged: greeting.wasNudged,
    usesEightBitControls: wire.hasHeardEightBitControls,
    keepsFocusReports: testsFocus && (await keepsFocusReports(wire, reports.deviceAttributes !== undefined)),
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
