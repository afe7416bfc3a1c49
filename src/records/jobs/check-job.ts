import type { FieldScan } from '../../tables/field-scan.js';
import type { Cells } from '../format.js';
import { Entry } from '../spill/entry.js';
import type { RecordOrder } from '../spill/record-order.js';
import type { Window } from '../window.js';
import type { Job, RecordFile } from './job.js';

/** Finds the first record that sorting would move, or with `unique` drop. It holds two keys at a time. */
export class CheckJob implements Job {
  disorder: Job['disorder'];
  private previous = new Entry();
  private current = new Entry();
  private records = 0;

  constructor(
    private readonly file: RecordFile,
    private readonly order: RecordOrder,
    private readonly scans: readonly FieldScan[],
  ) {}

  add(window: Window, start: number, _end: number, cells: Cells | undefined): void {
    const { previous: entry, current: before } = this;
    entry.keys.length = 0;
    this.order.writeKey(entry.keys, cells);
    entry.keyEnd = entry.keys.length;
    entry.values = undefined;
    this.previous = before;
    this.current = entry;
    if (++this.records === 1 || this.disorder) return;
    if (this.order.compare(before, entry) >= (this.file.task.unique ? 0 : 1)) {
      this.disorder = {
        record: this.records,
        row: this.file.format.rowsAbove + this.records,
        line: window.lineAt(start),
      };
    }
  }

  /** The rest of a column matters only if it could change how the cells so far are read. */
  endWindow(): boolean {
    return (
      this.disorder !== undefined &&
      !this.file.task.explain &&
      !this.scans.some(({ survey }) => survey.hasEvidence)
    );
  }
}
