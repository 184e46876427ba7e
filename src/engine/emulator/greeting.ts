// The first exchange, in which only what any terminal can be asked is sent: who it is, and where its cursor is.
import { type Bytes, CSI, ESC } from '../base/bytes.ts';
import type { Deafness } from './answers.ts';
import { attributesIn, type Position, positionIn } from './ask.ts';
import { ASK_ATTRIBUTES, ASK_POSITION, END_UPDATE, ST } from './sequences.ts';
import { onlyTaken, type Syntax } from './syntax.ts';
import { now, type Wire } from './wire.ts';

/** In ms: for a first answer, and before suspecting that the terminal is in a state where it gives none. */
export const firstWaits = { answer: 850, nudge: 400 };

/** In this order, because VT52 mode would print the others. An ST ends the escape that ETX leaves open elsewhere. */
export const waysOut: Readonly<Record<Deafness, Bytes>> = {
  vt52: `${ESC}<`,
  string: ST,
  printer: `${CSI}4i`,
  tektronix: `${ESC}\x03${ST}`,
};

export interface Greeting {
  readonly position: Position;
  readonly deviceAttributes?: string;
  readonly wokenFrom?: Deafness;
  readonly wasNudged: boolean;
}

const ASK_STATUS = `${CSI}5n`;
const STATUS = `${CSI}0n`;

/** Rubs out the last characters printed. */
export const rubOut = (count: number): Bytes => ['\b', ' ', '\b'].map((byte) => byte.repeat(count)).join('');

/** For a terminal whose type says that it would print them: one short question, and no ways out. */
async function greetWarily(wire: Wire): Promise<boolean> {
  const deadline = now() + firstWaits.answer;
  let hasAnswered = false;
  wire.send(ASK_POSITION);
  while (!hasAnswered && now() < deadline) {
    await wire.listen((sequence) => {
      const isPosition = positionIn(sequence) !== undefined;
      hasAnswered ||= isPosition;
      return isPosition;
    });
  }
  if (!hasAnswered) wire.send(rubOut(ASK_POSITION.length - 1));
  return hasAnswered;
}

/** Undefined if the terminal does not answer. `presumed` is what it is thought to take. */
export async function greet(wire: Wire, presumed: readonly Syntax[]): Promise<Greeting | undefined> {
  if (presumed.length === 0 && !(await greetWarily(wire))) return undefined;
  const states = presumed.includes('escape') ? (Object.keys(waysOut) as Deafness[]) : [];
  const start = now();
  const positions: Position[] = [];
  let deviceAttributes: string | undefined;
  let waysHeard = 0;
  let wasNudged = false;

  function hear(sequence: Bytes): boolean {
    const [position, attributes] = [positionIn(sequence), attributesIn(sequence)];
    if (position && positions.length < 2) positions.push(position);
    if (sequence === STATUS && positions.length === 0) waysHeard++;
    deviceAttributes ??= attributes;
    return position !== undefined || attributes !== undefined || sequence === STATUS;
  }

  // A terminal that was only slow answers both the greeting and what follows the ways out.
  const isOver = (): boolean => positions.length >= (wasNudged && waysHeard === 0 ? 2 : 1);
  const patience = (): number => firstWaits.answer * (positions.length > 0 ? 2 : 1);

  wire.send(ASK_ATTRIBUTES + ASK_POSITION);
  while (!isOver() && now() < start + patience()) {
    if (!wasNudged && positions.length === 0 && now() > start + firstWaits.nudge) {
      // Each way out is followed by a question, so the number of answers tells which of them worked.
      const ways = states.map((state) => waysOut[state] + ASK_STATUS).join('');
      wire.send(ways + onlyTaken(END_UPDATE, presumed) + ASK_ATTRIBUTES + ASK_POSITION);
      wasNudged = true;
    }
    await wire.listen(hear);
  }
  const position = positions.at(-1);
  if (!position) wire.discardInput();
  const wokenFrom = waysHeard > 0 ? states.at(-waysHeard) : undefined;
  return position && { position, deviceAttributes, wokenFrom, wasNudged };
}
