import type { Findings } from '../../tables/field-scan.js';
import type { Reading } from '../../tables/survey.js';
import type { FormatChoice } from '../format.js';
import type { RecordOptions } from '../options.js';
import type { SortedBatch } from '../spill/sorted-batch.js';

/** What a worker needs to find the file's layout for itself. */
export interface Briefing {
  readonly descriptor: number;
  readonly size: number;
  readonly choice: FormatChoice;
  readonly options: Omit<RecordOptions, 'watch'>;
  /** The bytes that its batch may take. */
  readonly budget: number;
}

/** A range of the file to sort. It starts at a line, which is taken to start a record too. */
export interface Assignment {
  readonly start: number;
  readonly end: number;
  /** A reader goes by its name. */
  readonly readings: readonly (Omit<Reading, 'as'> & { readonly as: string | undefined })[];
}

/** The sorted records from the start of an assignment to `end`, which may be short of the assignment's. */
export interface Share {
  readonly batch: SortedBatch;
  readonly end: number;
  readonly lines: number;
  readonly findings: readonly Findings[];
  readonly keyId: string;
  readonly doubtsEncoding: boolean;
}
