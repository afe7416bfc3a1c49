import { compareBytes } from '../../bytes/binary.js';
import { append } from '../../bytes/copy.js';
import type { ByteWriter } from '../../bytes/writer.js';
import { distribute, emptyDistribution } from '../../sort/distribute.js';
import type { KeyTable } from '../../sort/key-table.js';
import { permutation } from '../../sort/permutation.js';
import { radixSort } from '../../sort/radix.js';
import type { FieldScan } from '../../tables/field-scan.js';
import type { Cells, RecordFormat } from '../format.js';
import type { Entry, EntryComparator } from './entry.js';

/** The order of a file's records, through keys that can be written to disk. */
export interface RecordOrder {
  /** Empty rows, which have no cells, come last. */
  readonly writeKey: (out: ByteWriter, cells: Cells | undefined) => void;
  readonly sort: (keys: KeyTable, count: number) => ArrayLike<number>;
  readonly compare: EntryComparator;
  /** The memory that sorting takes beyond the keys themselves. */
  readonly sortingBytes: (keyBytes: number, count: number) => number;
}

/** Above the first byte of every key. */
const EMPTY_ROW = 0xff;
/** An index, a head, and two radix slots. */
const RADIX_BYTES = 32;

export function recordOrder(format: RecordFormat, scans: readonly FieldScan[]): RecordOrder {
  return scans.length > 0 && scans.every(({ level }) => level.hasKeys)
    ? byteOrder(format, scans)
    : comparedOrder(format, scans);
}

function byteOrder(format: RecordFormat, scans: readonly FieldScan[]): RecordOrder {
  return {
    writeKey(out, cells) {
      if (!cells) return out.byte(EMPTY_ROW);
      const item = format.itemOf(cells);
      for (let at = 0; at < scans.length; at++) scans[at].level.write(out, scans[at].read(item));
    },
    sort(keys, count) {
      const distribution = emptyDistribution(count);
      distribute(keys, distribution);
      radixSort(keys, distribution);
      return distribution.order;
    },
    compare: (a, b) => compareBytes(a.keys.bytes, a.keyStart, a.keyEnd, b.keys.bytes, b.keyStart, b.keyEnd),
    sortingBytes: (_keyBytes, count) => count * RADIX_BYTES,
  };
}

/** A locale has no byte keys, so the key holds the cells themselves, as JSON, and is decoded to be compared. */
function comparedOrder(format: RecordFormat, scans: readonly FieldScan[]): RecordOrder {
  const emptyRowsLast = {
    hasKeys: true,
    readsPrimitives: true,
    read: (isEmpty: unknown) => isEmpty,
    compare: (a: unknown, b: unknown) => Number(a) - Number(b),
    write: (out: ByteWriter, isEmpty: unknown) => out.byte(Number(isEmpty)),
  };
  const levels = [emptyRowsLast, ...scans.map(({ level }) => level)];

  const decode = ({ bytes }: ByteWriter, start: number, end: number): unknown[] => {
    if (start === end) return [true];
    const cells = JSON.parse(Buffer.from(bytes.buffer, start, end - start).toString()) as Cells;
    const item = format.itemOf(cells);
    return [false, ...scans.map((scan) => scan.reread(item))];
  };
  const valuesOf = (entry: Entry): unknown[] =>
    (entry.values ??= decode(entry.keys, entry.keyStart, entry.keyEnd));

  return {
    writeKey(out, cells) {
      if (!cells) return;
      const item = format.itemOf(cells);
      for (const scan of scans) scan.read(item);
      append(out, Buffer.from(JSON.stringify(cells)));
    },
    sort({ out, starts }, count) {
      const table = levels.map((level) => ({ level, values: new Array<unknown>(count) }));
      for (let index = 0; index < count; index++) {
        decode(out, starts[index], starts[index + 1]).forEach(
          (value, at) => (table[at].values[index] = value),
        );
      }
      return permutation(table, count);
    },
    compare(a, b) {
      let result = 0;
      for (let at = 0; at < levels.length && result === 0; at++)
        result = levels[at].compare(valuesOf(a)[at], valuesOf(b)[at]);
      return result;
    },
    // Decoded values live on the heap, which the collector lets grow to several times what is in use.
    sortingBytes: (keyBytes, count) => 8 * keyBytes + count * (RADIX_BYTES + 300 * scans.length),
  };
}
