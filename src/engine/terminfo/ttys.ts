import { type Bytes, toBytes } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { readStart } from '../base/files.ts';

const largestFile = 1 << 20;

function decode(file: Buffer): Bytes {
  const byteOrderMark = file.toString('hex', 0, 2);
  if (byteOrderMark !== 'fffe' && byteOrderMark !== 'feff') return file.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const units = Buffer.from(file.subarray(2, file.length & ~1));
  return toBytes((byteOrderMark === 'feff' ? units.swap16() : units).toString('utf16le'));
}

function fieldsOf(line: Bytes): Bytes[] {
  const tokens = line.match(/#.*|(?:"(?:\\"|[^"])*"?|[^ \t"#])+/g) ?? [];
  return tokens.filter((token) => !token.startsWith('#')).map((token) => token.replaceAll('"', ''));
}

/** The type that a ttys(5) file, with lines of `device getty type flags`, gives to a device. */
export function typeInTtys(file: Buffer, device: string): Bytes | undefined {
  const names = [device, device.replace(/^\/dev\//, '')];
  const rows = decode(file)
    .split(/[\r\n]+/)
    .map(fieldsOf);
  return rows.find(([name = '']) => names.includes(name))?.[2] || undefined;
}

export function listedType(device: string): Bytes | undefined {
  const file = attempt(() => readStart('/etc/ttys', largestFile));
  return file && typeInTtys(file, device);
}
