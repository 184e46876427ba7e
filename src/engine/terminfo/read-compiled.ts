import type { Bytes } from '../base/bytes.ts';
import { predefinedNames } from './capability-names.ts';
import type { CapabilityKind, Description } from './description.ts';
import { CANCELLED, HEADER_SIZE, LARGEST_ENTRY, MAGIC_16_BIT, MAGIC_32_BIT } from './format.ts';

type Section<T> = Record<CapabilityKind, T>;

type Integers = Int8Array | Int16Array | Int32Array;

const arrayTypes = { 1: Int8Array, 2: Int16Array, 4: Int32Array };

/** Reads fields in order, and throws RangeError rather than pass the end. */
class Cursor {
  private offset = 0;
  private readonly data: Buffer;

  constructor(data: Buffer) {
    this.data = data;
  }

  get remaining(): number {
    return this.data.length - this.offset;
  }

  private take(count: number): Buffer {
    if (count < 0 || count > this.remaining) throw new RangeError('truncated description');
    this.offset += count;
    return this.data.subarray(this.offset - count, this.offset);
  }

  bytes(count: number): Bytes {
    return this.take(count).toString('latin1');
  }

  /** Signed integers, little-endian as every supported machine is. Those wider than a byte start at an even offset. */
  integers(count: number, width: 1 | 2 | 4): Integers {
    if (width > 1 && this.remaining > 0) this.offset += this.offset % 2;
    return new arrayTypes[width](new Uint8Array(this.take(count * width)).buffer);
  }
}

function stringAt(table: Bytes, offset: number): Bytes | undefined {
  const end = offset < 0 ? -1 : table.indexOf('\0', offset);
  return end < 0 ? undefined : table.slice(offset, end);
}

function parse(cursor: Cursor): Description | undefined {
  const [magic, namesSize = 0, booleanCount = 0, numberCount = 0, stringCount = 0, tableSize = 0] = cursor.integers(
    6,
    2,
  );
  if (magic !== MAGIC_16_BIT && magic !== MAGIC_32_BIT) return undefined;

  // Without a prototype, because extended names come from the file.
  const found = { booleans: Object.create(null), numbers: Object.create(null), strings: Object.create(null) };
  const cancelled: Record<CapabilityKind, string[]> = { booleans: [], numbers: [], strings: [] };
  const readValues = (booleans: number, numbers: number, strings: number): Section<Integers> => ({
    booleans: cursor.integers(booleans, 1),
    numbers: cursor.integers(numbers, magic === MAGIC_32_BIT ? 4 : 2),
    strings: cursor.integers(strings, 2),
  });
  const store = (
    kind: CapabilityKind,
    names: readonly string[],
    values: Integers,
    decode: (value: number) => unknown,
  ): void => {
    values.forEach((value, index) => {
      const name = names[index];
      if (name === undefined) return;
      if (value === CANCELLED) cancelled[kind].push(name);
      const decoded = value < 0 ? undefined : decode(value);
      if (decoded !== undefined) found[kind][name] = decoded;
    });
  };
  const storeSection = (names: Section<readonly string[]>, values: Section<Integers>, table: Bytes): void => {
    store('booleans', names.booleans, values.booleans, (value) => (value ? true : undefined));
    store('numbers', names.numbers, values.numbers, (value) => value);
    store('strings', names.strings, values.strings, (offset) => stringAt(table, offset));
  };

  const names = (cursor.bytes(namesSize).split('\0')[0] ?? '').split('|');
  const predefined = readValues(booleanCount, numberCount, stringCount);
  storeSection(predefinedNames, predefined, cursor.bytes(tableSize));

  if (cursor.remaining > 10) {
    const [booleans = 0, numbers = 0, strings = 0, , size = 0] = cursor.integers(5, 2);
    const values = readValues(booleans, numbers, strings);
    const nameOffsets = cursor.integers(booleans + numbers + strings, 2);
    const table = cursor.bytes(size);
    // The names follow the values in one table, and their offsets count from where the values end.
    const base = [...values.strings].reduce((sum, offset) => sum + (stringAt(table, offset)?.length ?? -1) + 1, 0);
    const all = Array.from(nameOffsets, (offset) => stringAt(table, base + offset) ?? '');
    if (all.includes('')) return undefined;
    storeSection({ booleans: all.splice(0, booleans), numbers: all.splice(0, numbers), strings: all }, values, table);
  }
  return { names, ...found, cancelled };
}

/** Decodes a compiled description, in either number format. Undefined if it is truncated, corrupt or oversized. */
export function readCompiled(data: Buffer): Description | undefined {
  if (data.length < HEADER_SIZE || data.length > LARGEST_ENTRY) return undefined;
  try {
    return parse(new Cursor(data));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
