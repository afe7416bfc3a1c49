import type { ByteWriter } from '../../bytes/writer.js';
import type { Scratch } from '../../io/scratch.js';
import type { Source } from '../../io/source.js';
import type { Watch } from '../../io/watch.js';
import type { Disorder } from '../../tables/outcome.js';
import type { Cells, RecordFormat, RecordWriter } from '../format.js';
import type { Head } from '../head.js';
import type { Named } from '../input-name.js';
import type { Task } from '../options.js';
import type { Crew } from '../threads/crew.js';
import type { Window } from '../window.js';

/** An input that is open, and whose layout is known. */
export interface Part extends Named {
  readonly source: Source;
  readonly head: Head;
  readonly format: RecordFormat;
}

/** The input that gives the output its top and its layout, with the work to do. */
export interface RecordFile extends Part {
  /** All the inputs in their order, this one included. */
  readonly parts: readonly Part[];
  readonly task: Task;
  readonly watch: Watch;
  readonly scratch: Scratch;
  /** The bytes that records may take. */
  readonly memory: number;
  /** Other threads that can take a share of the records. */
  readonly crew?: Crew;
}

/** Takes the records of one pass. */
export interface RecordSink {
  startInput?(part: Part): void;
  add(window: Window, start: number, end: number, cells: Cells | undefined): void;
  /** Gets the bytes of the records that were just added. Returns true if it needs no more. */
  endWindow?(bytes: Uint8Array): Promise<void> | Promise<boolean> | boolean;
}

/** Takes output. The bytes may be reused once it has settled. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

/** Writes records in the layout that a pass saw, and then the footer. */
export interface Written {
  writer(out: ByteWriter): RecordWriter;
}

/** What is done with a file. A job writes nothing until it has seen all records, since their reading may prove wrong. */
export interface Job extends RecordSink {
  readonly disorder?: Disorder;
  /** How many records it has written, if that may be fewer than all. */
  readonly written?: number;
  /** Throws if the job cannot be done. It is called once the reading is settled. */
  approve?(): void;
  write?(reader: Written, write: Write): Promise<void>;
  dispose?(): void;
}

/** How much output is gathered before it is written. */
export const OUTPUT_BYTES = 1 << 20;

/** The byte-order mark, and what stays above the records. */
export function topOf({ head, format }: Part): Uint8Array {
  return head.bytes.subarray(0, head.mark + format.bodyStart * head.window.encoding.unit);
}
