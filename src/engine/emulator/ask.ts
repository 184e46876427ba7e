import type { Bytes } from '../base/bytes.ts';
import { ASK_ATTRIBUTES, ASK_POSITION } from './sequences.ts';
import { now, type Wire } from './wire.ts';

export interface Position {
  readonly row: number;
  readonly column: number;
}

export function positionIn(sequence: Bytes): Position | undefined {
  const [, row, column] = /^\x1b\[(\d{1,5});(\d{1,5})R$/.exec(sequence) ?? [];
  return row === undefined ? undefined : { row: Number(row), column: Number(column) };
}

export const attributesIn = (sequence: Bytes): string | undefined => /^\x1b\[\?([\d;]{0,128})c$/.exec(sequence)?.[1];

/** The lengths in bytes of the shortest position report, and of the shortest reply to DA1. */
export const shortestReply = 4;

/** In ms: for each next reply of a terminal that has answered before, for all of them, and before prodding it. */
const waits = { reply: 3000, total: 10_000, stall: 40 };

export interface Questions {
  readonly bytes: Bytes;
  /** Whether the terminal answers DA1. */
  readonly hasAttributes: boolean;
  /** Takes a sequence that is not a position, and says whether it was a reply. */
  hear?(sequence: Bytes): boolean;
}

const lastQuestion = ({ hasAttributes }: Questions): Bytes => (hasAttributes ? ASK_ATTRIBUTES : ASK_POSITION);

/** The queries, followed by one that is always answered. That answer marks the end, so nothing waits for a time-out. */
export const asSent = (questions: Questions): Bytes => questions.bytes + lastQuestion(questions);

/**
 * Reads the replies to questions that have been sent, and returns the positions that were asked for. The list is empty
 * if too few or too many came, as they cannot then be matched to their questions. It is undefined if the terminal
 * stopped answering.
 */
export async function hearReplies(wire: Wire, questions: Questions): Promise<Position[] | undefined> {
  const expected = questions.bytes.split(ASK_POSITION).length - 1;
  const positions: Position[] = [];
  const start = now();
  let lastHeard = start;
  let proddedAt = start;
  let awaited = 1;

  function isLast(sequence: Bytes): boolean {
    if (questions.hasAttributes) return attributesIn(sequence) !== undefined;
    return positionIn(sequence) !== undefined && positions.length >= expected;
  }

  function hear(sequence: Bytes): boolean {
    const position = positionIn(sequence);
    if (isLast(sequence)) awaited--;
    else if (position && positions.length <= expected) positions.push(position);
    else if (!questions.hear?.(sequence)) return false;
    lastHeard = now();
    return true;
  }
  function owed(): number {
    if (awaited <= 0) return 0;
    const missingPositions = Math.max(expected - positions.length, 0);
    return shortestReply * (awaited + missingPositions);
  }

  while (awaited > 0) {
    if (now() > Math.min(lastHeard + waits.reply, start + waits.total)) return undefined;
    // Some terminals release only so many bytes of their replies for each query that they are sent.
    if (lastHeard > proddedAt && now() > wire.lastInputAt + waits.stall) {
      wire.send(lastQuestion(questions));
      proddedAt = now();
      awaited++;
    }
    await wire.listen({ hear, owed });
  }
  return positions.length === expected ? positions : [];
}

/** One round trip. */
export function ask(wire: Wire, questions: Questions): Promise<Position[] | undefined> {
  wire.send(asSent(questions));
  return hearReplies(wire, questions);
}
