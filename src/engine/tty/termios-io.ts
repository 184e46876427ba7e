import { checked, ioctl, libc } from './libc.ts';
import { host, hostName } from './platforms/index.ts';
import { flagFields, has, type Termios } from './termios.ts';

const subject = 'terminal attributes';

function readStruct(fd: number): Buffer {
  const struct = Buffer.alloc(host().struct.size);
  checked(subject, () => libc('tcgetattr', fd, struct));
  return struct;
}

export const isTerminal = (fd: number): boolean => libc('tcgetattr', fd, Buffer.alloc(host().struct.size)) === 0;

export function getTermios(fd: number): Termios {
  const struct = readStruct(fd);
  const { iflag, oflag, cflag, lflag, cc, ccCount } = host().struct;
  return {
    platform: hostName(),
    iflag: struct.readUInt32LE(iflag),
    oflag: struct.readUInt32LE(oflag),
    cflag: struct.readUInt32LE(cflag),
    lflag: struct.readUInt32LE(lflag),
    cc: [...struct.subarray(cc, cc + ccCount)],
  };
}

/** Sets flags and characters; the speed fields and line discipline stay. Waiting for output can block for good. */
export function setTermios(fd: number, termios: Termios, afterOutput = false): void {
  const { struct: offsets, constants } = host();
  const struct = readStruct(fd);
  for (const field of flagFields) struct.writeUInt32LE(termios[field], offsets[field]);
  struct.set(termios.cc, offsets.cc);
  checked(subject, () => libc('tcsetattr', fd, afterOutput ? constants.TCSADRAIN : constants.TCSANOW, struct));
  // Where there is an ioctl for extproc, tcsetattr leaves that flag as it was.
  if (constants.TIOCEXT && has(termios, 'extproc') !== has(getTermios(fd), 'extproc'))
    ioctl(fd, constants.TIOCEXT, Buffer.from([Number(has(termios, 'extproc')), 0, 0, 0]));
}

/** The output speed in baud. */
export function getSpeed(fd: number): number {
  const { struct: offsets, speedCodes } = host();
  const struct = readStruct(fd);
  return speedCodes?.rates[struct.readUInt32LE(offsets.cflag) & speedCodes.mask] ?? struct.readUInt32LE(offsets.ospeed);
}
