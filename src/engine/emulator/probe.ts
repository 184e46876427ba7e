// Asks an emulator about itself in three round trips: a greeting, samples of syntax, then only what it was seen to take.
import { type Bytes, CSI } from '../base/bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import type { Size } from '../tty/window-size.ts';
import type { Answers, Reports } from './answers.ts';
import { ask, attributesIn, type Position } from './ask.ts';
import { converse, type KeyTaker } from './conversation.ts';
import type { Guess } from './first-guess.ts';
import { measure, type Tour, tourBytes } from './geometry.ts';
import { type Greeting, greet, rubOut } from './greeting.ts';
import { preferenceModes, watchedModes } from './modes.ts';
import { type Quirks, quirksByReplies } from './quirks.ts';
import { record } from './replies.ts';
import { nearLineEnd, readSamples, type Sampled, sampleBytes, sampledSyntax } from './samples.ts';
import { ASK_ATTRIBUTES, ASK_POSITION, dcs, keepingCursor, moveTo, osc, switchOn } from './sequences.ts';
import { onlyTaken, type Syntax } from './syntax.ts';
import type { Wire } from './wire.ts';

export interface ProbeRequest {
  readonly guess: Guess;
  /** What the driver holds. */
  readonly size: Size;
  readonly triesUtf8: boolean;
  /** What is known of its modes already. */
  readonly modes: Reports['modes'];
  /** What an earlier probe found. A kind of syntax that was printed then is not tried again. */
  readonly earlier?: Answers;
  /** Also asks for what is never a fault, so that it can be put back: every setting of a mode, and the palette. */
  readonly isThorough?: boolean;
  readonly onKeys?: KeyTaker;
}

/** The six hues of the basic palette, as OSC 4 names them. */
export const hues = [1, 2, 3, 4, 5, 6].map((index) => `4;${index}`);

// The sixteen with names, and the six more that base16 themes set.
const palette = Array.from({ length: 22 }, (_, index) => `4;${index}`);

const NO_BREAK_SPACE = '\xc2\xa0';
const UTF8_TRIAL = `${nearLineEnd(2)}${ASK_POSITION}${NO_BREAK_SPACE}${ASK_POSITION}${nearLineEnd(2)}${CSI}K`;

function identify({ deviceAttributes, secondaryAttributes, identity, modes }: Reports): Quirks | undefined {
  const modesOn = watchedModes.filter((mode) => modes[mode] === 1).join(' ');
  return quirksByReplies([deviceAttributes, secondaryAttributes, identity, modesOn].join('/'));
}

function questions({ misread }: Sampled, reports: Reports, quirks: Quirks | undefined, isThorough = false): Bytes {
  // Only a terminal that knows DA2 is asked its name: others may take that for a change of cursor shape.
  const knowsVersion = reports.secondaryAttributes !== undefined;
  // A lax parser takes these for "restore cursor" and "underline".
  const keyboard = `${CSI}?u${CSI}?4m`;
  return [
    knowsVersion ? `${CSI}>0q` : '',
    `${CSI}18t${CSI}1$w`,
    ...[...watchedModes, ...(isThorough ? preferenceModes : [])].map((mode) => `${CSI}${mode}$p`),
    ...['m', 'r', ' q', '"p', '$}'].map((setting) => dcs(`$q${setting}`)),
    ...['10', '11', '12', ...(quirks?.stallsOnPalette ? [] : isThorough ? palette : hues)].map((slot) =>
      osc(`${slot};?`),
    ),
    misread.includes('question') ? keepingCursor(keyboard) : keyboard,
  ].join('');
}

/** Where the cursor belongs, and what rubs out the part of the greeting that a confused terminal printed. */
function afterGreeting({ position, wokenFrom }: Greeting, lostAttributes: boolean): [Position, Bytes] {
  const printed = wokenFrom === 'vt52' ? 'c6n'.length : lostAttributes ? 'c'.length : 0;
  if (printed === 0 || position.column <= printed) return [position, ''];
  return [{ ...position, column: position.column - printed }, rubOut(printed)];
}

async function interview(
  wire: Wire,
  { guess, size, triesUtf8, modes, earlier, isThorough }: ProbeRequest,
): Promise<Answers | undefined> {
  const greeting = await greet(wire, earlier?.syntax ?? guess.syntax);
  if (!greeting) return undefined;
  const reports: Reports = { modes, colours: {}, deviceAttributes: greeting.deviceAttributes };
  // A terminal that repeats itself must not be listened to for ever.
  let allowance = 3 * watchedModes.length;
  const hear = (sequence: Bytes): boolean => {
    const attributes = attributesIn(sequence);
    reports.deviceAttributes ??= attributes;
    return (attributes !== undefined || record(reports, sequence)) && allowance-- > 0;
  };
  const round = (bytes: Bytes): Promise<Position[] | undefined> =>
    ask(wire, { bytes, hasAttributes: reports.deviceAttributes !== undefined, hear });

  const kinds = (earlier?.syntax ?? sampledSyntax).filter((kind) => !guess.quirks?.refuses?.includes(kind));
  // urxvt ends an open string at the first ESC, and prints the rest of that sequence. So an unanswered DA1 is repeated.
  const again = greeting.deviceAttributes === undefined ? ASK_ATTRIBUTES : '';
  const sampledAt = await round(again + sampleBytes(kinds, greeting.position));
  const sampled = sampledAt && readSamples(kinds, sampledAt);
  if (!sampled) return wire.discardInput();
  const lostAttributes = again !== '' && reports.deviceAttributes !== undefined;
  const [start, rubbing] = afterGreeting(greeting, lostAttributes);

  const quirksSoFar = identify(reports);
  const syntax: Syntax[] = ['plain', ...sampled.taken.filter((kind) => !quirksSoFar?.refuses?.includes(kind))];
  const tour: Tour = { start, size, far: syntax.includes('dcs') ? 9999 : 999 };
  const utf8Trial = triesUtf8 && !quirksSoFar?.isAlwaysUtf8 ? UTF8_TRIAL : '';
  const moves = sampled.cleaning + utf8Trial + tourBytes(tour);
  // The saved cursor may be the only way back from the alternate screen, so it is used only where a row number will not do.
  const trip =
    reports.modes['?6'] === 1 ? keepingCursor(moves + switchOn('?6')) : moves + moveTo(start.row, start.column);
  const positions = await round(
    onlyTaken(rubbing + questions(sampled, reports, quirksSoFar, isThorough) + trip, syntax),
  );
  if (!positions) return undefined;

  const [before, after] = utf8Trial ? positions.splice(0, 2) : [];
  const { geometry, restoring } = measure(tour, positions, reports);
  if (restoring) wire.send(restoring);
  return {
    ...reports,
    syntax: reports.kittyFlags === undefined ? syntax : [...syntax, 'kitty'],
    quirks: identify(reports),
    wokenFrom: lostAttributes ? 'string' : greeting.wokenFrom,
    wasNudged: greeting.wasNudged,
    usesEightBitControls: wire.hasHeardEightBitControls,
    decodesUtf8: quirksSoFar?.isAlwaysUtf8 ?? (before && after && after.column - before.column === 1),
    geometry,
  };
}

/** Asks the emulator for its identity, modes and true size. Undefined if it does not answer in time. */
export const probe = (terminal: Terminal, request: ProbeRequest): Promise<Answers | undefined> =>
  converse(terminal, (wire) => interview(wire, request), request.onKeys);
