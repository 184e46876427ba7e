import { closeSync, constants, openSync } from 'node:fs';
import { attempt, TerminalError } from '../base/errors.ts';
import { libc } from './libc.ts';
import { devicePath, type Terminal } from './terminal.ts';

/** How long a terminal may take no output before it counts as stuck, in ms. */
export const writePatience = 2000;

export const openDevice = (path: string): number =>
  openSync(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);

/**
 * A private, non-blocking, two-way descriptor for a terminal. The inherited one may be write-only, and shares its
 * flags with the shell; it serves only where the device cannot be opened again.
 */
export function openChannel({ fd }: Terminal): { readonly fd: number; close(): void } {
  const isControlling = libc('tcgetpgrp', fd) !== -1;
  const own =
    attempt(() => openDevice(devicePath(fd) ?? '')) ??
    (isControlling ? attempt(() => openDevice('/dev/tty')) : undefined);
  return own === undefined ? { fd, close: () => {} } : { fd: own, close: () => closeSync(own) };
}

export function isInBackground(fd: number): boolean {
  const foreground = libc('tcgetpgrp', fd);
  return foreground > 0 && foreground !== libc('getpgrp');
}

/** The kernel stops a background job that reads its terminal or sets its modes. */
export function requireForeground({ fd }: Terminal): void {
  if (isInBackground(fd))
    throw new TerminalError('this is a background job and cannot use the terminal; run it in the foreground');
}
