import { type Bytes, fromUtf16 } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { readStart } from '../base/files.ts';

const largestFile = 1 << 20;

/** An editor may have saved the file with a byte-order mark, or in UTF-16. */
function decode(file: Buffer): Bytes {
  const bytes = file.toString('latin1');
  if (bytes.startsWith('\xff\xfe')) return fromUtf16(bytes.slice(2), false);
  if (bytes.startsWith('\xfe\xff')) return fromUtf16(bytes.slice(2), true);
  return bytes.replace(/^\xef\xbb\xbf/, '');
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
