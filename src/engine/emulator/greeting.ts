// The first exchange, in which only what any terminal can be asked is sent: who it is, and where its cursor is.
import { type Bytes, CSI, ESC } from '../base/bytes.ts';
import type { Deafness } from './answers.ts';
import { attributesIn, type Position, positionIn, shortestReply } from './ask.ts';
import { ASK_ATTRIBUTES, ASK_POSITION, END_UPDATE, ST } from './sequences.ts';
import { onlyTaken, type Syntax } from './syntax.ts';
import { now, type Wire } from './wire.ts';

/** In ms: the least wait for a first answer, and the wait before suspecting a state in which the terminal gives none. */
export const firstWaits = { answer: 850, nudge: 400 };

/**
 * What ends each state. VT52 mode comes first, as it would print the other sequences. Outside xterm, the way out of
 * Tektronix mode starts an escape sequence, so an ST follows to close it.
 */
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

/**
 * For a terminal whose type says that it may print our sequences. It gets one short question, which is rubbed out if no
 * answer comes.
 */
async function greetWarily(wire: Wire): Promise<boolean> {
  const deadline = now() + firstWaits.answer;
  let hasAnswered = false;
  const hear = (sequence: Bytes): boolean => {
    hasAnswered = positionIn(sequence) !== undefined;
    return hasAnswered;
  };
  wire.awaitPosition();
  wire.send(ASK_POSITION);
  while (!hasAnswered && now() < deadline) await wire.listen({ hear, owed: () => (hasAnswered ? 0 : shortestReply) });
  if (!hasAnswered) wire.send(rubOut(ASK_POSITION.length - 1));
  return hasAnswered;
}

export interface Approach {
  /** What the terminal is thought to take. */
  readonly presumed: readonly Syntax[];
  /** How long to wait for it, in ms. It is called only if the terminal is slow. */
  patience(): number;
  /**
   * Questions to send straight after the greeting. Unless the terminal had to be woken, their replies are the next to
   * come.
   */
  readonly following?: Bytes;
}

/** Undefined if the terminal does not answer. */
export async function greet(wire: Wire, { presumed, patience, following }: Approach): Promise<Greeting | undefined> {
  if (presumed.length === 0 && !(await greetWarily(wire))) return undefined;
  const states = presumed.includes('escape') ? (Object.keys(waysOut) as Deafness[]) : [];
  const start = now();
  const positions: Position[] = [];
  let deadline = start + firstWaits.answer;
  let deviceAttributes: string | undefined;
  let waysHeard = 0;
  let wasNudged = false;

  function hear(sequence: Bytes): boolean {
    const position = positionIn(sequence);
    const attributes = attributesIn(sequence);
    if (position && positions.length === 0) deadline = Math.max(deadline, now() + firstWaits.answer);
    if (position) positions.push(position);
    if (sequence === STATUS && positions.length === 0) waysHeard++;
    deviceAttributes ??= attributes;
    return position !== undefined || attributes !== undefined || sequence === STATUS;
  }

  function owed(): number {
    // A terminal that was only slow answers the greeting, and then also the question that was sent to wake it.
    const wasOnlySlow = wasNudged && waysHeard === 0 && !following;
    const expected = wasOnlySlow ? 2 : 1;
    return shortestReply * (expected - positions.length);
  }

  wire.awaitPosition();
  wire.send(ASK_ATTRIBUTES + ASK_POSITION + (following ?? ''));
  while (owed() > 0 && now() < deadline && !wire.isInterrupted) {
    if (!wasNudged && positions.length === 0 && now() > start + firstWaits.nudge) {
      // Each sequence that may wake the terminal is followed by a question, so the number of answers tells which one
      // worked.
      const ways = states.map((state) => waysOut[state] + ASK_STATUS).join('');
      wire.send(ways + onlyTaken(END_UPDATE, presumed) + ASK_POSITION);
      wasNudged = true;
      deadline = start + patience();
    }
    await wire.listen({ hear, owed });
  }
  const position = positions.at(-1);
  const wokenFrom = waysHeard > 0 ? states.at(-waysHeard) : undefined;
  return position && { position, deviceAttributes, wokenFrom, wasNudged };
}
