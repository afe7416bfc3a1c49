import type { Watch } from '../io/watch.js';
import type { Order } from '../order/level.js';
import { type Quote, RECORD_FORMATS } from '../records/options.js';
import type { Collation } from '../text/collation.js';

export const FORMATS = [...RECORD_FORMATS, 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/**
 * The command's flags, under the same names. What is left out is detected from the file.
 *
 * @example
 * const options: SortFileOptions = { by: ['region', 'amount:desc'], memory: '256M' };
 */
export interface SortFileOptions extends Watch {
  /** Keys as the command writes them: `COLUMN[:modifier,...]`. */
  readonly by?: string | readonly string[];
  /** Keys as the library writes them. `by` is a header name, an index from 0, or for JSON a path. */
  readonly order?: Order;
  /** Flips the direction of every key. Blanks stay last. */
  readonly reverse?: boolean;
  /** Orders by the number that a cell or line starts with, in every key that does not say how it is read. */
  readonly numeric?: boolean;
  /** Merges inputs that are sorted already, and throws if one is not. */
  readonly merge?: boolean;
  /** Writes only the first so many records. */
  readonly top?: number;
  /** Writes only the first of the records whose keys tie. */
  readonly unique?: boolean;
  /** Writes nothing, and reports the first record that is out of order. */
  readonly check?: boolean;
  /** Adds each record's hex key under this name, and keeps the records in their input order. */
  readonly keyColumn?: string;
  /** Counts the kinds in each key column. */
  readonly explain?: boolean;
  /** Throws, with nothing written, where a note would tell of a doubt. */
  readonly strict?: boolean;
  readonly format?: Format;
  /** A sign, its name such as 'tab', or 'whitespace' for aligned text. */
  readonly delimiter?: string;
  readonly quote?: Quote;
  /** What starts a comment line, which then moves with the record below it. With 'none', lines with # are records. */
  readonly comment?: string;
  /** For JSON: the dotted path of the array to sort. */
  readonly at?: string;
  readonly encoding?: string;
  /** The header's row, from 1, or its rows, such as '1-3'. Rows above it stay on top. */
  readonly header?: number | `${number}-${number}` | 'none';
  /** How many rows stay at the bottom. */
  readonly footer?: number | 'none';
  readonly decimal?: '.' | ',';
  readonly dates?: 'dmy' | 'mdy';
  readonly locale?: string;
  /** The order of text in every key: a name such as 'windows-sv', or a collation from `varsort/windows`. */
  readonly collation?: string | Collation;
  /** Bytes, or a size such as '64M', past which sorted runs go to `tempDir`. Default: '1G'. */
  readonly memory?: number | string;
  readonly tempDir?: string;
  /** The most threads to sort a large file with. Default: one a core, up to 8. */
  readonly jobs?: number;
  /** For a workbook: a sheet's name, or its number from 1. */
  readonly sheet?: string | number;
  /** A table's name in a workbook, or its number from 1 in Markdown. */
  readonly table?: string | number;
  /** For a workbook: cells such as 'A1:D20', header included. */
  readonly range?: string;
  /** For a workbook: sorts columns, and each key is a row. */
  readonly leftToRight?: boolean;
  /** For a workbook: runs the sort that it has recorded, in place of `by`. */
  readonly reapply?: boolean;
}
