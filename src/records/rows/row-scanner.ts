import type { Note } from '../../tables/notes.js';
import type { Cells } from '../format.js';

/** Cuts one window into rows. It goes only forwards. */
export interface RowScanner {
  /** Of the last row that was read. A scanner may reuse the array. */
  readonly cells: Cells;
  /** How many cells were passed. Where only some are wanted, that may be fewer than the row has. */
  readonly width: number;
  /** Set once a row was read in a way that may be wrong. */
  readonly doubt?: Note;
  /** Reads the row at `start`, and returns where the next one starts, or CUT_SHORT. */
  readRow(start: number): number;
  /** Whether the last row, which lies there, holds nothing. */
  isEmpty(start: number, end: number): boolean;
}
