import { type Bytes, ESC } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { openChannel, requireForeground } from '../tty/channel.ts';
import { POLLIN, poll } from '../tty/io.ts';
import { ioctl, lastErrno, libc } from '../tty/libc.ts';
import { character, has, type Modes, rawModes, withCharacters, withFlags } from '../tty/modes.ts';
import { host } from '../tty/platforms/index.ts';
import type { Terminal } from '../tty/terminal.ts';
import { getModes, setModes } from '../tty/termios.ts';
import { holdingSignals } from './hold-signals.ts';
import { split } from './splitter.ts';
import { Wire } from './wire.ts';

/** Takes what was typed. By default, type-ahead is handed back to the driver and Ctrl-C interrupts. */
export type KeyTaker = (keys: Bytes) => void;

const EFAULT = 14;
const ordinaryKey = /^\x1b(?:(?![P\]])[ -~]|O[A-S]|\[(?:\d\d?(?:;\d)?)?[A-HZ~])$/;

/** Puts type-ahead back for the shell, without stale reports. Some systems forbid this, and then it is lost. */
function handBack(fd: number, typeAhead: Bytes, found: Modes): void {
  // The start of a reply that broke off comes as two tokens.
  const keys = split(typeAhead).filter((token, index, tokens) =>
    token.startsWith(ESC) ? ordinaryKey.test(token) : tokens[index - 1] !== ESC || !'P]'.includes(token),
  );
  if (keys.length === 0) return;
  // As lines, if it was typed as lines, but not echoed again. Linux keeps an end of file as a NUL.
  setModes(fd, withFlags(found, '-echo -echonl -isig -ixon'));
  for (const byte of keys.join('')) {
    const code = byte === '\0' && has(found, 'icanon') ? character(found, 'eof') : byte.charCodeAt(0);
    ioctl(fd, host().constants.TIOCSTI, Buffer.of(code));
  }
}

/** Whether input is waiting that a conversation could not hand back. */
export function wouldLoseInput({ fd }: Terminal): boolean {
  // Given no byte, the call fails either way, but for another reason where it is allowed.
  if (libc('ioctl', fd, host().constants.TIOCSTI, 'intptr_t', 0) === -1 && lastErrno() === EFAULT) return false;
  const found = getModes(fd);
  // Half a line shows only outside canonical mode.
  setModes(fd, withCharacters(withFlags(found, '-icanon'), { min: 1, time: 0 }));
  const isWaiting = poll(fd, POLLIN, 0);
  setModes(fd, found);
  return isWaiting;
}

const interrupts = (modes: Modes, keys: Bytes): boolean =>
  has(modes, 'isig') && character(modes, 'intr') === 3 && keys.includes('\x03');

/** Gives `talk` the terminal in raw mode. However that ends, the modes are as they were. */
export function converse<T>(terminal: Terminal, talk: (wire: Wire) => Promise<T>, onKeys?: KeyTaker): Promise<T> {
  requireForeground(terminal);
  return holdingSignals(async () => {
    const found = getModes(terminal.fd);
    const channel = openChannel(terminal);
    const wire = new Wire(channel.fd);
    let typeAhead = '';
    try {
      setModes(terminal.fd, rawModes(found));
      wire.takeWaiting();
      typeAhead = wire.keys;
      return await talk(wire);
    } finally {
      if (onKeys) onKeys(wire.keys);
      else if (interrupts(found, wire.keys.slice(typeAhead.length))) process.kill(process.pid, 'SIGINT');
      else attempt(() => handBack(channel.fd, wire.isInStep ? wire.keys : typeAhead, found));
      attempt(() => setModes(terminal.fd, found));
      channel.close();
    }
  });
}
