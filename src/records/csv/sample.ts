import { VarsortError } from '../../errors.js';
import { type Row, SAMPLE_ROWS } from '../../tables/rows.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { CsvScanner, type Dialect } from './scanner.js';

/** A row with its place in the window. */
export interface CsvRow extends Row {
  readonly start: number;
  readonly end: number;
}

/** The first rows from `start`. It ends early at a bad quote, which may be the fault of the dialect being tried. */
export function sampleRows(head: Window, dialect: Dialect, start: number, count = SAMPLE_ROWS): CsvRow[] {
  const scanner = new CsvScanner(head, dialect);
  const rows: CsvRow[] = [];
  try {
    while (start < head.text.length && rows.length < count) {
      const end = scanner.readRow(start);
      if (end === CUT_SHORT) break;
      const cells = scanner.cells.slice(0, scanner.width) as string[];
      rows.push({ cells, filled: cells.filter((cell) => cell.trim() !== '').length, start, end });
      start = end;
    }
  } catch (error) {
    if (!(error instanceof VarsortError)) throw error;
  }
  return rows;
}
