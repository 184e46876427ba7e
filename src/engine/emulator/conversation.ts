import { type Bytes, CSI, ESC } from '../bytes.ts';
import { attempt, TerminalError } from '../errors.ts';
import { openChannel, requireForeground } from '../tty/channel.ts';
import { POLLIN, POLLOUT, poll, readSome, writeSome } from '../tty/io.ts';
import { ioctl, libc } from '../tty/libc.ts';
import { character, has, type Modes, rawModes } from '../tty/modes.ts';
import { host } from '../tty/platforms/index.ts';
import type { Terminal } from '../tty/terminal.ts';
import { getModes, setModes } from '../tty/termios.ts';
import { holdingSignals, nextTurn } from './hold-signals.ts';
import { switchOff } from './sequences.ts';
import { Splitter, split } from './splitter.ts';

/** The waits, in ms: for each next reply, for all of them, and before suspecting that replies are held back. */
export const waits = { reply: 850, total: 5000, nudge: 400 };

export interface Conversation {
  readonly queries: Bytes;
  /** Takes one escape sequence, and says whether it was an awaited reply. */
  hear(sequence: Bytes): boolean;
  /** Takes what was typed. By default, type-ahead is handed back to the driver and Ctrl-C interrupts. */
  readonly onKeys?: (keys: Bytes) => void;
}

interface Ending {
  readonly isComplete: boolean;
  /** Synchronized output was switched off to let replies through. */
  readonly wasNudged: boolean;
}

// Every terminal answers DA1, and in order, so a query that goes unanswered costs no time-out.
const lastQuery = `${CSI}c`;
const lastReply = /^\x1b\[\?[\d;]*c$/;
const mostKeys = 4096;
const slice = 20;

/** Milliseconds on a clock that never jumps. */
const now = (): number => process.uptime() * 1000;

const readWaiting = (fd: number): Bytes => (poll(fd, POLLIN, 0) && readSome(fd)) || '';

async function exchange(fd: number, { queries, hear }: Conversation, onKey: (key: Bytes) => void): Promise<Ending> {
  const splitter = new Splitter();
  const start = now();
  let unsent = queries + lastQuery;
  let lastHeard = start;
  let wasNudged = false;
  let isComplete = false;

  while (!isComplete && now() < Math.min(lastHeard + waits.reply, start + waits.total)) {
    // kitty holds replies back, with everything else, while synchronized output is on.
    if (!wasNudged && lastHeard === start && now() > start + waits.nudge) {
      unsent += switchOff('?2026');
      wasNudged = true;
    }
    poll(fd, unsent ? POLLIN | POLLOUT : POLLIN, slice);
    if (unsent && poll(fd, POLLOUT, 0)) unsent = unsent.slice(writeSome(fd, unsent.slice(0, 1024)));
    const chunk = poll(fd, POLLIN, 0) ? readSome(fd) : undefined;
    if (chunk === '') throw new TerminalError('the terminal has hung up');
    for (const token of splitter.push(chunk ?? '')) {
      if (lastReply.test(token)) isComplete = true;
      else if (token.length > 1 && hear(token)) lastHeard = now();
      else onKey(token);
    }
    await nextTurn();
  }
  if (!isComplete) libc('tcflush', fd, host().constants.TCIFLUSH);
  return { isComplete, wasNudged };
}

/** Puts type-ahead back for the shell, without stale reports. Some systems forbid this, and then it is lost. */
function handBack(fd: number, typeAhead: Bytes): void {
  for (const key of split(typeAhead).filter((token) => !token.startsWith(ESC))) {
    ioctl(fd, host().constants.TIOCSTI, Buffer.from(key, 'latin1'));
  }
}

const interrupts = (modes: Modes, keys: Bytes): boolean =>
  has(modes, 'isig') && character(modes, 'intr') === 3 && keys.includes('\x03');

/** Sends queries and hears the replies, in one round trip. However it ends, the modes are as they were. */
export function converse(terminal: Terminal, conversation: Conversation): Promise<Ending> {
  requireForeground(terminal);
  return holdingSignals(async () => {
    const found = getModes(terminal.fd);
    const channel = openChannel(terminal);
    let typeAhead = '';
    let keys = '';
    try {
      setModes(terminal.fd, rawModes(found));
      typeAhead = readWaiting(channel.fd);
      return await exchange(channel.fd, conversation, (key) => {
        if (keys.length < mostKeys) keys += key;
      });
    } finally {
      if (conversation.onKeys) conversation.onKeys(typeAhead + keys);
      else if (interrupts(found, keys)) process.kill(process.pid, 'SIGINT');
      else handBack(channel.fd, typeAhead);
      attempt(() => setModes(terminal.fd, found));
      channel.close();
    }
  });
}
