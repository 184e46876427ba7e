import { closeSync, statSync } from 'node:fs';
import { toBytes } from '../bytes.ts';
import { attempt, errnoOf, TerminalError } from '../errors.ts';
import { openDevice } from './channel.ts';
import { leadsTo } from './flow.ts';
import { libc, systemError } from './libc.ts';
import { devicePath, type Terminal } from './terminal.ts';
import { isTerminal } from './termios.ts';

function openCharacterDevice(path: string): number | undefined {
  try {
    return statSync(path).isCharacterDevice() ? openDevice(path) : undefined;
  } catch (error) {
    throw systemError(toBytes(path), errnoOf(error));
  }
}

/** Opens a terminal by its path, or by its name as `ps` and `who` print it (`pts/3`). */
export function openNamedTerminal(device: string): Terminal {
  const path = device.startsWith('/') || attempt(() => statSync(device)) ? device : `/dev/${device}`;
  const fd = openCharacterDevice(path);
  if (fd === undefined || !isTerminal(fd) || devicePath(fd)?.endsWith('/ptmx')) {
    if (fd !== undefined) closeSync(fd);
    throw new TerminalError(`${toBytes(path)} is not a terminal`);
  }
  return { fd, isOwn: libc('tcgetpgrp', fd) !== -1 || leadsTo(0, { fd, isOwn: false }) };
}
