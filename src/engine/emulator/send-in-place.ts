import type { Bytes } from '../base/bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import { ask } from './ask.ts';
import { converse } from './conversation.ts';
import { ASK_POSITION, moveTo } from './sequences.ts';

/** Sends bytes that may throw the cursor into the top corner, and returns the bytes that bring it back if they did. */
export async function sendInPlace(terminal: Terminal, bytes: Bytes): Promise<Bytes> {
  const questions = { bytes: ASK_POSITION + bytes + ASK_POSITION, hasAttributes: false };
  const [before, after] = (await converse(terminal, (wire) => ask(wire, questions))) ?? [];
  if (!before || after?.row !== 1 || after.column !== 1) return '';
  // Row 1 may be untrue: kitty 0.26 always gives it in origin mode. From the last row, nothing is overwritten.
  return moveTo(before.row === 1 ? 999 : before.row, before.column);
}
