import { VarsortError } from '../../errors.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { CsvScanner, type Dialect } from './scanner.js';

export const SAMPLE_ROWS = 200;

export interface Row {
  readonly cells: readonly string[];
  /** How many of the cells hold something. */
  readonly filled: number;
  readonly start: number;
  readonly end: number;
}

/** The first rows from `start`. It ends early at a bad quote, which may be the fault of the dialect being tried. */
export function sampleRows(head: Window, dialect: Dialect, start: number, count = SAMPLE_ROWS): Row[] {
  const scanner = new CsvScanner(head, dialect);
  const rows: Row[] = [];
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

/** The most frequent number, the greater on a tie, and how often it occurs. */
export function commonest(numbers: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  let best = { value: 0, count: 0 };
  for (const value of numbers) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best.count || (count === best.count && value > best.value)) best = { value, count };
  }
  return best;
}
