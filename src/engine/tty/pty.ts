import { constants } from 'node:fs';
import { openDevice } from './channel.ts';
import { checked, F_SETFD, F_SETFL, libc } from './libc.ts';
import { host } from './platforms/index.ts';

const FD_CLOEXEC = 1;

/** A new pty. Neither descriptor blocks, and neither is inherited. */
export interface Pty {
  readonly master: number;
  readonly slave: number;
  readonly path: string;
}

export function openPty(): Pty {
  const { O_NOCTTY, O_NONBLOCK } = host().constants;
  const master = checked('cannot open a pty', () => libc('posix_openpt', constants.O_RDWR | O_NOCTTY));
  libc('fcntl', master, F_SETFD, 'int', FD_CLOEXEC);
  libc('grantpt', master);
  libc('unlockpt', master);
  const path = libc('ptsname', master) ?? '';
  const slave = openDevice(path);
  libc('fcntl', master, F_SETFL, 'int', O_NONBLOCK);
  return { master, slave, path };
}
