import { append } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';
import { VarsortError } from '../../errors.js';
import type { FieldScan } from '../../tables/field-scan.js';
import { option } from '../../tables/terms.js';
import type { Cells } from '../format.js';
import { Entry } from '../spill/entry.js';
import type { RecordOrder } from '../spill/record-order.js';
import type { Window } from '../window.js';
import { CheckJob } from './check-job.js';
import {
  type Job,
  OUTPUT_BYTES,
  type Part,
  type RecordFile,
  type Write,
  type Written,
  topOf,
} from './job.js';
import { PartScan } from './pass.js';

/**
 * Merges inputs that are sorted already, with a window of each in memory. The first pass checks their order, so
 * that nothing is written if one is not sorted.
 */
export class MergeJob implements Job {
  written = 0;
  private check: CheckJob | undefined;
  private checked: Part | undefined;

  constructor(
    private readonly file: RecordFile,
    private readonly order: RecordOrder,
    private readonly scans: readonly FieldScan[],
  ) {}

  get disorder(): Job['disorder'] {
    return this.check?.disorder;
  }

  startInput(part: Part): void {
    if (this.disorder) return;
    this.checked = part;
    const task = { ...this.file.task, unique: false };
    this.check = new CheckJob({ ...this.file, ...part, task }, this.order, this.scans);
  }

  add(window: Window, start: number, end: number, cells: Cells | undefined): void {
    this.check?.add(window, start, end, cells);
  }

  endWindow(): boolean {
    return this.check?.endWindow() ?? false;
  }

  approve(): void {
    if (!this.disorder) return;
    throw new VarsortError(
      'BAD_INPUT',
      `${this.checked?.name ?? 'The input'} is not sorted: line ${this.disorder.line} is out of order. Sort it first, or leave out ${option('merge')}.`,
    );
  }

  async write(reader: Written, write: Write): Promise<void> {
    if (this.disorder) return;
    const { file, order } = this;
    const { top = Infinity, unique } = file.task;
    const out = new ByteWriter(2 * OUTPUT_BYTES);
    append(out, topOf(file));
    const writer = reader.writer(out);
    const queue: SortedInput[] = [];
    for (const [rank, part] of file.parts.entries()) {
      const input = new SortedInput(new PartScan(part, file), order, rank);
      if (await input.refill()) enqueue(queue, input, order);
    }
    const previous = new Entry();
    for (let input = queue.pop(); input && this.written < top; input = queue.pop()) {
      const { entry } = input;
      if (!unique || this.written === 0 || order.compare(previous, entry) !== 0) {
        if (out.length >= OUTPUT_BYTES) {
          await write(out.written());
          out.length = 0;
          file.watch.onProgress?.({ phase: 'writing', fraction: undefined, records: this.written });
        }
        writer.record(entry.records, entry.start, entry.end);
        this.written++;
        if (unique) previous.copyKey(entry);
      }
      if (input.moveOn() || (await input.refill())) enqueue(queue, input, order);
    }
    writer.finish();
    await write(out.written());
  }
}

/** Keeps the input whose record comes next at the end. On a tie the earlier input goes first. */
function enqueue(queue: SortedInput[], input: SortedInput, { compare }: RecordOrder): void {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((compare(input.entry, queue[middle].entry) || input.rank - queue[middle].rank) < 0) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, input);
}

/** The records of one input's current window. */
class SortedInput {
  readonly entry = new Entry();
  /** For each record: where its key ends, and where it starts and ends. */
  private readonly bounds: number[] = [];
  private next = 0;

  constructor(
    private readonly scan: PartScan,
    private readonly order: RecordOrder,
    readonly rank: number,
  ) {
    this.entry.records = new ByteWriter();
  }

  /** Moves `entry` to the window's next record, if there is one. */
  moveOn(): boolean {
    const { entry, bounds } = this;
    if (this.next === bounds.length) return false;
    entry.keyStart = entry.keyEnd;
    entry.keyEnd = bounds[this.next++];
    entry.start = bounds[this.next++];
    entry.end = bounds[this.next++];
    entry.values = undefined;
    return true;
  }

  /** Moves to the first record of the next window that has one. */
  async refill(): Promise<boolean> {
    const { entry, bounds, scan } = this;
    this.next = bounds.length = entry.keyEnd = entry.keys.length = 0;
    while (bounds.length === 0 && !scan.isAtEnd) {
      const bytes = await scan.step(({ encoding }) => (start, end, cells) => {
        this.order.writeKey(entry.keys, cells);
        bounds.push(entry.keys.length, start * encoding.unit, end * encoding.unit);
      });
      entry.records.length = 0;
      append(entry.records, bytes);
    }
    return this.moveOn();
  }
}
