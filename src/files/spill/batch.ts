import { ByteWriter } from '../../bytes/writer.js';
import type { Cells } from '../format.js';
import { type Cursor, Entry } from './entry.js';
import type { RecordOrder } from './record-order.js';

/** Four 32-bit offsets. */
const BOUNDS_BYTES = 16;

/** Records and their keys in memory: a few buffers, and no object per record. */
export class Batch {
  count = 0;
  private readonly records: ByteWriter;
  private readonly keys: ByteWriter;
  private recordBounds: Int32Array;
  private keyBounds: Int32Array;

  /** Room that is never written to takes no memory, and growing would leave copies behind, so `room` may be generous. */
  constructor(
    private readonly order: RecordOrder,
    room: number,
  ) {
    this.records = new ByteWriter(room);
    this.keys = new ByteWriter(room);
    this.recordBounds = new Int32Array(2 + 2 * (room >> 5));
    this.keyBounds = new Int32Array(this.recordBounds.length);
  }

  /** What the batch takes while it is sorted. */
  get bytes(): number {
    const { records, keys, count } = this;
    return records.length + keys.length + count * BOUNDS_BYTES + this.order.sortingBytes(keys.length, count);
  }

  /** Adds a record by its place in bytes that `addBytes` will be given next. */
  add(start: number, end: number, cells: Cells | undefined): void {
    const keyStart = this.keys.length;
    this.order.writeKey(this.keys, cells);
    this.push(keyStart, this.records.length + start, this.records.length + end);
  }

  addBytes(bytes: Uint8Array): void {
    this.records.append(bytes);
  }

  addEntry(entry: Entry): void {
    const keyStart = this.keys.length;
    const start = this.records.length;
    this.keys.copy(entry.keys, entry.keyStart, entry.keyEnd);
    this.records.copy(entry.records, entry.start, entry.end);
    this.push(keyStart, start, this.records.length);
  }

  sorted(): Cursor {
    const { count, keyBounds, recordBounds } = this;
    const order = this.order.sort({ out: this.keys, bounds: keyBounds }, count);
    const entry = new Entry();
    entry.keys = this.keys;
    entry.records = this.records;
    let next = 0;
    return () => {
      if (next === count) return undefined;
      const at = 2 * order[next++];
      entry.keyStart = keyBounds[at];
      entry.keyEnd = keyBounds[at + 1];
      entry.start = recordBounds[at];
      entry.end = recordBounds[at + 1];
      entry.values = undefined;
      return entry;
    };
  }

  clear(): void {
    this.count = this.records.length = this.keys.length = 0;
  }

  private push(keyStart: number, start: number, end: number): void {
    const at = 2 * this.count++;
    if (at === this.keyBounds.length) {
      this.keyBounds = doubled(this.keyBounds);
      this.recordBounds = doubled(this.recordBounds);
    }
    this.keyBounds[at] = keyStart;
    this.keyBounds[at + 1] = this.keys.length;
    this.recordBounds[at] = start;
    this.recordBounds[at + 1] = end;
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
