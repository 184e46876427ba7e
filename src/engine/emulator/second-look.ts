// Asks a terminal everything again, in one round trip. The cursor's position is not known before the moves go out, so
// the terminal is told to save the cursor and restore it.
import type { Bytes } from '../base/bytes.ts';
import type { Size } from '../tty/window-size.ts';
import { type Answers, MODE_ON, type Reports } from './answers.ts';
import { asSent, hearReplies, type Questions } from './ask.ts';
import { measure, type Tour, tourBytes } from './geometry.ts';
import type { Greeting } from './greeting.ts';
import { hearingInto, questions } from './questions.ts';
import { type Sampled, UTF8_CONTROL } from './samples.ts';
import { ASK_POSITION, keepingCursor } from './sequences.ts';
import { onlyTaken, type Syntax } from './syntax.ts';
import type { Wire } from './wire.ts';

export const tourFor = (size: Size, syntax: readonly Syntax[], { hasBackTab }: Sampled): Tour => ({
  size,
  far: syntax.includes('dcs') ? 9999 : 999,
  hasBackTab,
});

interface SecondLook {
  /** All that is sent. */
  readonly bytes: Bytes;
  readonly asked: Questions;
  readonly reports: Reports;
  readonly earlier: Answers;
  /** Absent where the cursor is not moved. */
  readonly tour: Tour | undefined;
  readonly triesUtf8: boolean;
}

/** Undefined for a terminal that needs the whole probe. */
export function planSecondLook(
  earlier: Answers,
  { size, modes, isThorough }: { size: Size; modes: Reports['modes']; isThorough?: boolean },
): SecondLook | undefined {
  const { deviceAttributes, secondaryAttributes, sampled, syntax, quirks } = earlier;
  if (deviceAttributes === undefined || earlier.geometry?.isConfined || earlier.modes['?6'] === MODE_ON)
    return undefined;
  const reports: Reports = { modes, colours: {}, deviceAttributes, secondaryAttributes };
  const tour = quirks?.hasOneSavedCursor || quirks?.growsToCursor ? undefined : tourFor(size, syntax, sampled);
  const triesUtf8 = tour !== undefined && sampled.skipsControl;
  const utf8Trial = triesUtf8 ? ASK_POSITION + UTF8_CONTROL + ASK_POSITION : '';
  const moves = tour ? keepingCursor(utf8Trial + tourBytes(tour)) : '';
  const asked = {
    bytes: onlyTaken(questions(reports, sampled, quirks, isThorough) + moves + ASK_POSITION, syntax),
    hasAttributes: true,
    hear: hearingInto(reports),
  };
  return { bytes: asSent(asked), asked, reports, earlier, tour, triesUtf8 };
}

/** Hears the replies, which follow the greeting's. */
export async function takeSecondLook(
  wire: Wire,
  { position, wasNudged }: Greeting,
  { asked, reports, earlier, tour, triesUtf8 }: SecondLook,
): Promise<Answers | undefined> {
  const positions = await hearReplies(wire, asked);
  if (!positions) return undefined;
  // The sequences that wake a terminal were sent last, and end in a question whose reply must be read too.
  if (wasNudged) await hearReplies(wire, { bytes: '', hasAttributes: false });

  const end = positions.pop() ?? position;
  // After a full line, the next character should wrap. Most terminals forget that when they restore the cursor, and
  // would overwrite the last column.
  const hasLostWrap = tour && end.column >= (tour.size.columns || 80) && !earlier.quirks?.savesWrap;
  if (hasLostWrap) wire.send('\r\n');
  const [before, after] = triesUtf8 ? positions.splice(0, 2) : [];
  return {
    ...reports,
    position,
    sampled: earlier.sampled,
    syntax: earlier.syntax,
    quirks: earlier.quirks,
    wasNudged,
    usesEightBitControls: wire.hasHeardEightBitControls,
    decodesUtf8: earlier.quirks?.isAlwaysUtf8 ?? (before && after && after.column === before.column),
    keepsFocusReports: earlier.keepsFocusReports,
    geometry: tour && measure(tour, position, positions, reports).geometry,
  };
}
