import { append } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';
import type { Cells } from '../format.js';
import { Batch } from '../spill/batch.js';
import { type Cursor, filtered } from '../spill/entry.js';
import type { RecordOrder } from '../spill/record-order.js';
import { Runs } from '../spill/runs.js';
import type { Window } from '../window.js';
import { type Job, OUTPUT_BYTES, type RecordFile, type Write, type Written, topOf } from './job.js';

/** Offsets in a batch have 31 bits, and a last window must still fit. */
const MAX_BATCH_BYTES = 1.5 * 2 ** 30;
const STREAM_ROOM = 1 << 26;

/** Sorts in memory, and past the budget through sorted runs on disk. */
export class SortJob implements Job {
  written = 0;
  private batch: Batch;
  private readonly runs: Runs;
  private readonly budget: number;
  private readonly limit: number;
  private records = 0;

  constructor(
    private readonly file: RecordFile,
    private readonly order: RecordOrder,
  ) {
    this.budget = Math.min(file.memory, MAX_BATCH_BYTES);
    this.limit = file.task.top ?? Infinity;
    const size = file.parts.reduce((sum, { source }) => sum + (source.size ?? STREAM_ROOM), 0);
    this.batch = new Batch(order, this.limit < Infinity ? 0 : Math.min(size, this.budget));
    this.runs = new Runs(file.scratch, order.compare);
  }

  add({ encoding }: Window, start: number, end: number, cells: Cells | undefined): void {
    this.records++;
    this.batch.add(start * encoding.unit, end * encoding.unit, cells);
  }

  async endWindow(bytes: Uint8Array): Promise<void> {
    this.batch.addBytes(bytes);
    if (this.batch.count > 2 * this.limit) this.keepTop();
    if (this.batch.bytes <= this.budget) return;
    await this.runs.add(this.wanted(this.batch.sorted()));
    this.batch.clear();
  }

  async write(reader: Written, write: Write): Promise<void> {
    const { watch } = this.file;
    const next = this.wanted(await this.runs.mergedWith(this.batch.sorted()));
    const out = new ByteWriter(2 * OUTPUT_BYTES);
    append(out, topOf(this.file));
    const writer = reader.writer(out);
    let records = 0;
    for (let entry = next(); entry; entry = next(), records++) {
      if (out.length >= OUTPUT_BYTES) {
        await write(out.written());
        out.length = 0;
        watch.onProgress?.({
          phase: 'writing',
          fraction: records / Math.min(this.records, this.limit),
          records,
        });
      }
      writer.record(entry.records, entry.start, entry.end);
    }
    this.written = records;
    writer.finish();
    await write(out.written());
  }

  dispose(): void {
    this.runs.dispose();
    this.batch = new Batch(this.order, 0);
  }

  /** With `top`, only the best so far can still be written. */
  private keepTop(): void {
    const next = this.wanted(this.batch.sorted());
    this.batch = new Batch(this.order, 0);
    for (let entry = next(); entry; entry = next()) this.batch.addEntry(entry);
  }

  private wanted(cursor: Cursor): Cursor {
    return filtered(cursor, this.order.compare, this.file.task.unique ?? false, this.limit);
  }
}
