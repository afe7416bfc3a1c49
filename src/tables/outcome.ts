import type { Note } from './notes.js';

/** What the work on a file found and did, before it is put in the caller's terms. */
export interface Outcome {
  readonly records: number;
  readonly disorder?: Disorder;
  readonly notes: readonly Note[];
  readonly detected: Readonly<Record<string, string>>;
  readonly keys?: readonly KindSummary[];
}

/** The first record that is out of order. `row` counts the header too. All count from 1. */
export interface Disorder {
  readonly record: number;
  readonly row: number;
  readonly line?: number;
}

export interface KindSummary {
  readonly column: string;
  readonly kinds: Readonly<Record<string, number>>;
}
