import type { ByteWriter } from '../bytes/writer.js';
import type { SortField } from '../tables/field-scan.js';
import type { Note } from '../tables/notes.js';
import type { FormatName } from './options.js';
import type { Window } from './window.js';

/** The decoded text that a record's fields come from. A scanner reuses the array for the next record. */
export type Cells = readonly (string | undefined)[];

/** Takes a record: its place in the window, and its cells unless it is an empty row. */
export type Emit = (start: number, end: number, cells: Cells | undefined) => void;

/** Which format a file has. */
export interface FormatChoice {
  readonly name: FormatName;
  /** Whether spaces part the columns. */
  readonly isAligned?: boolean;
  /** Whether a table past the head would make it Markdown. */
  readonly mayBeMarkdown?: boolean;
  /** Whether it is one line with an object, which may be a record or hold the records. */
  readonly mayBeEnvelope?: boolean;
}

/** A file format cuts its input into records, and writes records back. The sorting is shared. */
export interface RecordFormat {
  readonly name: FormatName;
  readonly fields: readonly SortField[];
  readonly detected: Readonly<Record<string, string>>;
  /** About what was detected. */
  readonly notes?: readonly Note[];
  /** Where the records start in the head's window. What comes before stays on top. */
  readonly bodyStart: number;
  readonly rowsAbove: number;
  readonly footer?: FooterFinder;
  itemOf(cells: Cells): unknown;
  /** Starts a pass over the records. */
  reader(): RecordReader;
  /** The same with all cells, and not only those that keys read. */
  wholeRowReader?(): RecordReader;
  /** Called after all records. Throws if none had a field. */
  checkFields?(): void;
  keyAdder(name: string): KeyAdder;
}

/** Hands over the cells of the records that start before `end`. False if they cannot be read again. */
export type ReadAbove = (end: number, take: (cells: Cells) => void) => Promise<boolean>;

/** Finds the rows that stay at the bottom. */
export interface FooterFinder {
  /** How much of the end of the file it must see. */
  readonly bytes: number;
  /** `rest` runs from a record to the end. It starts at `offset`, counted as in the head's window. */
  find(rest: Window, offset: number, readAbove: ReadAbove): Promise<Footer>;
}

export interface Footer {
  readonly start: number;
  readonly notes: readonly Note[];
}

export interface RecordReader {
  /** Emits the window's whole records, and returns where the rest starts. */
  scan(window: Window, emit: Emit): number;
  /** Called after the last window. Throws if the file as a whole is wrong, or returns remarks about it. */
  finish(): Note[];
  /** Writes records in the layout that this pass saw. `isJoined`: some come from other inputs. */
  writer(out: ByteWriter, isJoined: boolean): RecordWriter;
}

export interface RecordWriter {
  record(source: ByteWriter, start: number, end: number): void;
  /** The last record must still be in `out`. */
  finish(): void;
}

/** Adds a key to raw text. It `inspect`s every record before it changes any. */
export interface KeyAdder {
  inspect?(window: Window, start: number, end: number): void;
  /** For what stays on top. */
  addName?(top: string): string;
  add(window: Window, start: number, end: number, hex: string): string;
}
