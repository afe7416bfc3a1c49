import { VarsortError } from '../../errors.js';
import { type Row, SAMPLE_ROWS } from '../../tables/rows.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { type Dialect, rowScanner } from './dialect.js';

/** A row with its place in the window. */
export interface SampledRow extends Row {
  readonly start: number;
  readonly end: number;
}

/** The first rows from `start`, up to any bad quote, which may be the fault of the dialect being tried. */
export function sampleOf(
  head: Window,
  dialect: Dialect,
  start: number,
  count = SAMPLE_ROWS,
): { rows: SampledRow[]; fault?: VarsortError } {
  const scanner = rowScanner(head, dialect);
  const rows: SampledRow[] = [];
  try {
    while (start < head.text.length && rows.length < count) {
      const end = scanner.readRow(start);
      if (end === CUT_SHORT) break;
      const cells = scanner.cells.slice(0, scanner.width) as string[];
      rows.push({ cells, filled: cells.filter((cell) => cell.trim() !== '').length, start, end });
      start = end;
    }
  } catch (fault) {
    if (fault instanceof VarsortError) return { rows, fault };
    throw fault;
  }
  return { rows };
}

export function sampleRows(head: Window, dialect: Dialect, start: number, count?: number): SampledRow[] {
  return sampleOf(head, dialect, start, count).rows;
}

export function filledRows<SomeRow extends Row>(rows: readonly SomeRow[]): SomeRow[] {
  return rows.filter(({ filled }) => filled > 0);
}
