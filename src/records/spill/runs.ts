import { setImmediate } from 'node:timers/promises';
import { appendRange } from '../../bytes/copy.js';
import type { Scratch } from '../../io/scratch.js';
import { Spool, SpoolReader } from '../../io/spool.js';
import { type Cursor, Entry, type EntryComparator } from './entry.js';
import { merge } from './merge.js';

/** Each run in a merge has a buffer, so more runs than this are merged in rounds. */
const FAN_IN = 128;
/** The lengths of the key and of the record. */
const ENTRY_HEADER = 8;
const ENTRIES_BETWEEN_BREAKS = 1 << 16;

/** Sorted runs, one after another in one temporary file. */
export class Runs {
  private file: Spool;
  private ends: number[] = [];

  constructor(
    private readonly scratch: Scratch,
    private readonly compare: EntryComparator,
  ) {
    this.file = new Spool(scratch, 0);
  }

  get isEmpty(): boolean {
    return this.ends.length === 0;
  }

  async add(next: Cursor): Promise<void> {
    for (let entry = next(), count = 1; entry; entry = next(), count++) {
      const out = this.file.appender();
      out.reserve(ENTRY_HEADER);
      out.view.setUint32(out.length, entry.keyEnd - entry.keyStart);
      out.view.setUint32(out.length + 4, entry.end - entry.start);
      out.length += ENTRY_HEADER;
      appendRange(out, entry.keys, entry.keyStart, entry.keyEnd);
      appendRange(out, entry.records, entry.start, entry.end);
      if (count % ENTRIES_BETWEEN_BREAKS === 0) await this.letSignalsIn();
    }
    this.ends.push(this.file.length);
  }

  /** All the runs, and then `last`, as one cursor. */
  async mergedWith(last: Cursor): Promise<Cursor> {
    while (this.ends.length > FAN_IN) {
      const { file, ends } = this;
      this.file = new Spool(this.scratch, 0);
      this.ends = [];
      for (let first = 0; first < ends.length; first += FAN_IN) {
        await this.add(merge(cursorsOf(file, ends, first), this.compare));
      }
      file.dispose();
    }
    return merge([...cursorsOf(this.file, this.ends, 0), last], this.compare);
  }

  dispose(): void {
    this.file.dispose();
  }

  private async letSignalsIn(): Promise<void> {
    await setImmediate();
    this.scratch.signal?.throwIfAborted();
  }
}

function cursorsOf(file: Spool, ends: readonly number[], first: number): Cursor[] {
  return ends
    .slice(first, first + FAN_IN)
    .map((end, index) => runCursor(new SpoolReader(file, ends[first + index - 1] ?? 0, end)));
}

function runCursor(reader: SpoolReader): Cursor {
  const entry = new Entry();
  entry.keys = entry.records = reader.buffer;
  return () => {
    if (reader.isAtEnd) return undefined;
    const header = reader.take(ENTRY_HEADER);
    const keyLength = reader.buffer.view.getUint32(header);
    const length = reader.buffer.view.getUint32(header + 4);
    entry.keyStart = reader.take(keyLength + length);
    entry.start = entry.keyEnd = entry.keyStart + keyLength;
    entry.end = entry.start + length;
    entry.values = undefined;
    return entry;
  };
}
