import { append, appendRange, doubled } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';
import type { Cells } from '../format.js';
import type { Entry } from './entry.js';
import type { RecordOrder } from './record-order.js';
import type { SortedBatch } from './sorted-batch.js';

/** Offsets in a batch have 31 bits, and a last window must still fit. */
export const MAX_BATCH_BYTES = 1.5 * 2 ** 30;
/** Where a record starts and ends, and where its key starts. */
const BOUNDS_BYTES = 12;

/** Records and their keys in memory: a few buffers, and no object per record. */
export class Batch {
  count = 0;
  private readonly records: ByteWriter;
  private readonly keys: ByteWriter;
  private recordBounds: Int32Array;
  private keyStarts: Int32Array;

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

  /** The result shares this batch's buffers. */
  sorted(): SortedBatch {
    const { records, keys, recordBounds, keyStarts, count } = this;
    const order = this.order.sort({ out: keys, starts: keyStarts }, count);
    return { records: records.bytes, keys: keys.bytes, recordBounds, keyStarts, order, bytes: this.bytes };
  }

  clear(): void {
    this.count = this.records.length = this.keys.length = 0;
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
