import type { Scratch } from '../../io/scratch.js';
import type { Source } from '../../io/source.js';
import type { Watch } from '../../io/watch.js';
import type { Disorder } from '../../tables/outcome.js';
import type { Cells, RecordFormat, RecordReader } from '../format.js';
import type { Head } from '../head.js';
import type { Task } from '../options.js';
import type { Window } from '../window.js';

/** A file that is open, and whose layout is known. */
export interface RecordFile {
  readonly source: Source;
  readonly head: Head;
  readonly format: RecordFormat;
  readonly task: Task;
  readonly watch: Watch;
  readonly scratch: Scratch;
  /** The bytes that records may take. */
  readonly memory: number;
}

/** Takes the records of one pass. */
export interface RecordSink {
  add(window: Window, start: number, end: number, cells: Cells | undefined): void;
  /** Gets the bytes of the records that were just added. Returns true if it needs no more. */
  endWindow?(bytes: Uint8Array): Promise<void> | Promise<boolean> | boolean;
}

/** Takes output. The bytes may be reused once it has settled. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

/** What is done with a file. A job writes nothing until it has seen all records, since their reading may prove wrong. */
export interface Job extends RecordSink {
  readonly disorder?: Disorder;
  write?(reader: RecordReader, write: Write): Promise<void>;
  dispose?(): void;
}

/** How much output is gathered before it is written. */
export const OUTPUT_BYTES = 1 << 20;
