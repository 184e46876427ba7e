import { type Bytes, ESC } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { openChannel, requireForeground } from '../tty/channel.ts';
import { POLLIN, poll, readSome } from '../tty/io.ts';
import { ioctl } from '../tty/libc.ts';
import { character, has, type Modes, rawModes } from '../tty/modes.ts';
import { host } from '../tty/platforms/index.ts';
import type { Terminal } from '../tty/terminal.ts';
import { getModes, setModes } from '../tty/termios.ts';
import { holdingSignals } from './hold-signals.ts';
import { split } from './splitter.ts';
import { Wire } from './wire.ts';

/** Takes what was typed. By default, type-ahead is handed back to the driver and Ctrl-C interrupts. */
export type KeyTaker = (keys: Bytes) => void;

const readWaiting = (fd: number): Bytes => (poll(fd, POLLIN, 0) && readSome(fd)) || '';

/** Puts type-ahead back for the shell, without stale reports. Some systems forbid this, and then it is lost. */
function handBack(fd: number, typeAhead: Bytes): void {
  for (const key of split(typeAhead).filter((token) => !token.startsWith(ESC))) {
    ioctl(fd, host().constants.TIOCSTI, Buffer.from(key, 'latin1'));
  }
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
      typeAhead = wire.withoutEightBitControls(readWaiting(channel.fd));
      return await talk(wire);
    } finally {
      if (onKeys) onKeys(typeAhead + wire.keys);
      else if (interrupts(found, wire.keys)) process.kill(process.pid, 'SIGINT');
      else handBack(channel.fd, typeAhead);
      attempt(() => setModes(terminal.fd, found));
      channel.close();
    }
  });
}
