import type { Bytes } from '../bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import { converse } from './conversation.ts';
import { ASK_POSITION, moveTo } from './sequences.ts';

/** Sends bytes that may throw the cursor into the top corner, and returns the bytes that bring it back if they did. */
export async function sendInPlace(terminal: Terminal, bytes: Bytes): Promise<Bytes> {
  const positions: { row: number; column: number }[] = [];
  await converse(terminal, {
    queries: ASK_POSITION + bytes + ASK_POSITION,
    hear(sequence): boolean {
      const match = positions.length < 2 ? /^\x1b\[(\d{1,4});(\d{1,4})R$/.exec(sequence) : null;
      if (match) positions.push({ row: Number(match[1]), column: Number(match[2]) });
      return match !== null;
    },
  });
  const [before, after] = positions;
  if (!before || after?.row !== 1 || after.column !== 1) return '';
  // In origin mode kitty 0.26 always says row 1. From the last row, nothing is overwritten.
  return moveTo(before.row === 1 ? 9999 : before.row, before.column);
}
