import { closeSync, readdirSync, statSync } from 'node:fs';
import { toBytes } from '../base/bytes.ts';
import { attempt, errnoOf, TerminalError } from '../base/errors.ts';
import { openDevice } from './channel.ts';
import { leadsTo } from './flow.ts';
import { libc, systemError } from './libc.ts';
import { foregroundInProc } from './occupant.ts';
import { host } from './platforms/index.ts';
import { devicePath, type Terminal } from './terminal.ts';
import { isTerminal } from './termios-io.ts';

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

/** The terminals that belong to this user. Opening a serial port can reset what is on it, so an idle one is left out. */
export function usersTerminals(): string[] {
  const paths = ['/dev/pts', '/dev'].flatMap((folder) =>
    (attempt(() => readdirSync(folder)) ?? [])
      .filter((name) => /^(\d+|tty.+)$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const isInUse = (path: string): boolean => {
    const { uid, rdev } = statSync(path);
    return uid === process.getuid?.() && (host().pseudoTerminalPath.test(path) || foregroundInProc(rdev) !== undefined);
  };
  return paths.filter((path) => attempt(() => isInUse(path))).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
}
