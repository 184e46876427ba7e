import { checked, ioctl } from './libc.ts';
import { host } from './platforms/index.ts';

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

function readStruct(fd: number): Buffer {
  const struct = Buffer.alloc(8);
  ioctl(fd, host().constants.TIOCGWINSZ, struct);
  return struct;
}

/** The size that the driver holds: 0x0 if it has none. */
export function getSize(fd: number): Size {
  const struct = readStruct(fd);
  return { rows: struct.readUInt16LE(0), columns: struct.readUInt16LE(2) };
}

/** Sets rows and columns; the size in pixels stays. */
export function setSize(fd: number, { rows, columns }: Size): void {
  const struct = readStruct(fd);
  struct.writeUInt16LE(rows & 0xffff, 0);
  struct.writeUInt16LE(columns & 0xffff, 2);
  checked('window size', () => ioctl(fd, host().constants.TIOCSWINSZ, struct));
}

export const sameSize = (a: Size, b: Size): boolean => a.rows === b.rows && a.columns === b.columns;
