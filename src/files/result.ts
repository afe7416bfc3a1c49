import type { Disorder, KindSummary } from '../tables/outcome.js';
import type { Format } from './options.js';

/**
 * What `sortFile` found and did.
 *
 * @example
 * const result: SortFileResult = await sortFile('sales.csv', null, { by: 'amount', check: true });
 * result.disorder?.row; // 4
 */
export interface SortFileResult {
  readonly format: Format;
  /** The records that were read, not counting the header. */
  readonly records: number;
  /** With `check`: the first record that is out of order. `row` counts the header too. All count from 1. */
  readonly disorder?: Disorder;
  /** What a person should be told. The command prints these on stderr. */
  readonly notes: readonly string[];
  /** What was detected, such as the encoding or the range, in words for people. */
  readonly detected: Readonly<Record<string, string>>;
  /** With `explain`: the count of each kind in each key column. */
  readonly keys?: readonly KindSummary[];
}
