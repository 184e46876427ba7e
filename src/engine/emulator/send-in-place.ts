import type { Bytes } from '../base/bytes.ts';
import type { Terminal } from '../tty/terminal.ts';
import { ask, type Position } from './ask.ts';
import { converse, type Keyboard } from './conversation.ts';
import { ASK_POSITION, moveTo } from './sequences.ts';

/** Sends bytes that may throw the cursor into the top corner. Returns what is still to be sent, to bring it back. */
export async function sendInPlace(terminal: Terminal, bytes: Bytes, keyboard?: Keyboard): Promise<Bytes> {
  const questions = { bytes: ASK_POSITION + bytes + ASK_POSITION, hasAttributes: false };
  const { result, typeAhead } = await converse(terminal, (wire) => ask(wire, questions), keyboard);
  if (typeAhead.isWaiting) return bytes;
  const [before, after] = result ?? [];
  if (!before || after?.row !== 1 || after.column !== 1) return '';
  // Row 1 may be untrue: kitty 0.26 always gives it in origin mode. From the last row, nothing is overwritten.
  return moveTo(before.row === 1 ? 999 : before.row, before.column);
}

/** Where the cursor is, of a terminal that has just answered. */
export async function askPosition(terminal: Terminal): Promise<Position | undefined> {
  const { result } = await converse(terminal, (wire) => ask(wire, { bytes: ASK_POSITION, hasAttributes: false }));
  return result?.[0];
}
