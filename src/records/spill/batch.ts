import { append, appendRange, doubled } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';
import type { Cells } from '../format.js';
import { type Cursor, Entry } from './entry.js';
import type { RecordOrder } from './record-order.js';

/** Where a record starts and ends, and where its key starts. */
const BOUNDS_BYTES = 12;
const AHEAD = 256;

/** Records and their keys in memory: a few buffers, and no object per record. */
export class Batch {
  count = 0;
  private readonly records: ByteWriter;
  private readonly keys: ByteWriter;
  private recordBounds: Int32Array;
  private keyStarts: Int32Array;
  /** The bounds of the keys and records that come next in order, and a slot for what was read ahead. */
  private readonly ahead = new Int32Array(4 * AHEAD + 1);

  /** Room that is never written to takes no memory, and growing would leave copies behind, so `room` may be generous. */
  constructor(
    private readonly order: RecordOrder,
    room: number,
  ) {
    this.records = new ByteWriter(room);
    this.keys = new ByteWriter(room);
    this.recordBounds = new Int32Array(2 + 2 * (room >> 5));
    this.keyStarts = new Int32Array(this.recordBounds.length / 2);
  }

  /** What the batch takes while it is sorted. */
  get bytes(): number {
    const { records, keys, count } = this;
    return records.length + keys.length + count * BOUNDS_BYTES + this.order.sortingBytes(keys.length, count);
  }

  /** Adds a record by its place in bytes that `addBytes` will be given next. */
  add(start: number, end: number, cells: Cells | undefined): void {
    this.order.writeKey(this.keys, cells);
    this.push(this.records.length + start, this.records.length + end);
  }

  addBytes(bytes: Uint8Array): void {
    append(this.records, bytes);
  }

  addEntry(entry: Entry): void {
    const start = this.records.length;
    appendRange(this.keys, entry.keys, entry.keyStart, entry.keyEnd);
    appendRange(this.records, entry.records, entry.start, entry.end);
    this.push(start, this.records.length);
  }

  sorted(): Cursor {
    const { count, ahead } = this;
    const order = this.order.sort({ out: this.keys, starts: this.keyStarts }, count);
    const entry = new Entry();
    entry.keys = this.keys;
    entry.records = this.records;
    let next = 0;
    return () => {
      if (next === count) return undefined;
      const at = 4 * (next % AHEAD);
      if (at === 0) this.lookAhead(order, next, Math.min(next + AHEAD, count));
      next++;
      entry.keyStart = ahead[at];
      entry.keyEnd = ahead[at + 1];
      entry.start = ahead[at + 2];
      entry.end = ahead[at + 3];
      entry.values = undefined;
      return entry;
    };
  }

  clear(): void {
    this.count = this.records.length = this.keys.length = 0;
  }

  /**
   * Sorted records lie all over memory. In short loops like these the processor fetches many at once, where
   * the loop that writes them would wait for each in turn. The bytes are read only to bring them into the cache.
   */
  private lookAhead(order: ArrayLike<number>, from: number, to: number): void {
    const { ahead, keyStarts, recordBounds } = this;
    const { bytes } = this.records;
    for (let place = from, at = 0; place < to; place++, at += 4) {
      const item = order[place];
      ahead[at] = keyStarts[item];
      ahead[at + 1] = keyStarts[item + 1];
      ahead[at + 2] = recordBounds[2 * item];
      ahead[at + 3] = recordBounds[2 * item + 1];
    }
    let touched = 0;
    for (let at = 0; at < 4 * (to - from); at += 4) touched |= bytes[ahead[at + 2]] | bytes[ahead[at + 3]];
    ahead[4 * AHEAD] = touched;
  }

  /** Files a record whose key was just written. */
  private push(start: number, end: number): void {
    const item = this.count++;
    if (this.count === this.keyStarts.length) {
      this.keyStarts = doubled(this.keyStarts);
      this.recordBounds = doubled(this.recordBounds);
    }
    this.keyStarts[item + 1] = this.keys.length;
    this.recordBounds[2 * item] = start;
    this.recordBounds[2 * item + 1] = end;
  }
}
