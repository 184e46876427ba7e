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

/** In ms: for each next reply of a terminal that has answered before, for all of them, and before prodding it. */
export const waits = { reply: 3000, total: 10_000, stall: 40 };

export interface Questions {
  readonly bytes: Bytes;
  /** Whether the terminal answers DA1. */
  readonly hasAttributes: boolean;
  /** Takes a sequence that is not a position, and says whether it was a reply. */
  hear?(sequence: Bytes): boolean;
}

/**
 * Sends queries and hears the replies, in one round trip. It ends with a question that is sure of an answer, so a query
 * that gets none costs no time. Returns the positions asked for: none, if there is no telling which is which, and
 * undefined if the terminal stopped answering.
 */
export async function ask(wire: Wire, { bytes, hasAttributes, hear }: Questions): Promise<Position[] | undefined> {
  const lastQuestion = hasAttributes ? ASK_ATTRIBUTES : ASK_POSITION;
  const expected = bytes.split(ASK_POSITION).length - 1;
  const positions: Position[] = [];
  const start = now();
  let lastHeard = start;
  let proddedAt = start;
  let awaited = 1;

  function hearAny(sequence: Bytes): boolean {
    const position = positionIn(sequence);
    const isLast = hasAttributes ? attributesIn(sequence) !== undefined : position && positions.length >= expected;
    if (isLast) awaited--;
    else if (position && positions.length <= expected) positions.push(position);
    else if (!hear?.(sequence)) return false;
    lastHeard = now();
    return true;
  }

  wire.send(bytes + lastQuestion);
  while (awaited > 0) {
    if (now() > Math.min(lastHeard + waits.reply, start + waits.total)) {
      wire.discardInput();
      return undefined;
    }
    // Some terminals release only so many bytes of their replies for each query that they are sent.
    if (lastHeard > proddedAt && now() > wire.lastInputAt + waits.stall) {
      wire.send(lastQuestion);
      proddedAt = now();
      awaited++;
    }
    await wire.listen(hearAny);
  }
  return positions.length === expected ? positions : [];
}
