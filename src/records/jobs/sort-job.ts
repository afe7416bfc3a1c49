import { append } from '../../bytes/copy.js';
import type { Cells } from '../format.js';
import { Batch, MAX_BATCH_BYTES } from '../spill/batch.js';
import { type Cursor, filtered } from '../spill/entry.js';
import { merge } from '../spill/merge.js';
import type { RecordOrder } from '../spill/record-order.js';
import { Runs } from '../spill/runs.js';
import { type SortedBatch, cursorOver } from '../spill/sorted-batch.js';
import type { Window } from '../window.js';
import {
  type Job,
  OUTPUT_BYTES,
  type Part,
  type RecordFile,
  type Write,
  type Written,
  topOf,
} from './job.js';
import { OverlappedOutput } from './overlapped-output.js';

const STREAM_ROOM = 1 << 26;

/** Even unused room sets off a full collection, which would take a short stream many times as long as its sort. */
function roomFor({ source, head }: Part): number {
  return source.size ?? (head.window.isLast ? head.bytes.length : STREAM_ROOM);
}

/** Sorts in memory, and past the budget through sorted runs on disk. */
export class SortJob implements Job {
  written = 0;
  private batch: Batch;
  /** Sorted batches that are still in memory. They follow the runs, and `batch` follows them. */
  private held: SortedBatch[] = [];
  private readonly runs: Runs;
  private readonly budget: number;
  private readonly limit: number;
  private records = 0;

  constructor(
    private readonly file: RecordFile,
    private readonly order: RecordOrder,
  ) {
    this.budget = Math.min(file.memory - (file.crew?.memory ?? 0), MAX_BATCH_BYTES);
    this.limit = file.task.top ?? Infinity;
    const size = file.parts.reduce((sum, part) => sum + roomFor(part), 0);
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
    await this.spillIfFull();
  }

  /** Sorts the records so far, so that those which another thread has sorted can follow them. */
  seal(): void {
    if (this.batch.count === 0) return;
    this.held.push(this.batch.sorted());
    this.batch = new Batch(this.order, 0);
  }

  async addSorted(batch: SortedBatch): Promise<void> {
    this.held.push(batch);
    this.records += batch.order.length;
    await this.spillIfFull();
  }

  async write(reader: Written, write: Write): Promise<void> {
    const { watch, task } = this.file;
    const next = this.wanted(
      await this.runs.mergedWith(this.inMemory(!this.runs.isEmpty || task.unique === true)),
    );
    const output = new OverlappedOutput(write);
    const { out } = output;
    append(out, topOf(this.file));
    const writer = reader.writer(out);
    let records = 0;
    for (let entry = next(); entry; entry = next(), records++) {
      if (out.length >= OUTPUT_BYTES) {
        await output.flush();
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
    await output.finish();
  }

  dispose(): void {
    this.runs.dispose();
    this.held = [];
    this.batch = new Batch(this.order, 0);
  }

  private async spillIfFull(): Promise<void> {
    if (this.held.reduce((sum, { bytes }) => sum + bytes, this.batch.bytes) <= this.budget) return;
    await this.runs.add(this.wanted(this.inMemory(true)));
    this.held = [];
    this.batch.clear();
  }

  private inMemory(readsKeys: boolean): Cursor {
    const batches = [...this.held, this.batch.sorted()];
    const cursors = batches.map((batch) => cursorOver(batch, readsKeys || batches.length > 1));
    return merge(cursors, this.order.compare);
  }

  /** With `top`, only the best so far can still be written. */
  private keepTop(): void {
    const next = this.wanted(this.inMemory(true));
    this.batch = new Batch(this.order, 0);
    for (let entry = next(); entry; entry = next()) this.batch.addEntry(entry);
  }

  private wanted(cursor: Cursor): Cursor {
    return filtered(cursor, this.order.compare, this.file.task.unique ?? false, this.limit);
  }
}
