import type { RecordReader } from '../format.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import { lineEndedReader } from '../lines/line-reader.js';
import type { Window } from '../window.js';
import { CsvScanner, type Dialect } from './scanner.js';

const TOTALS = /^[\s",;|]*(?:grand |sub)?totals?:?[ "]*[,;|\t]/i;

/** `wanted` marks the columns that keys read. Without it, they read all. */
export function csvReader(
  head: Window,
  dialect: Dialect,
  wanted: Uint8Array | undefined,
  notes: readonly string[],
): RecordReader {
  let lastRow = '';
  const scan: RecordReader['scan'] = (window, emit) => {
    const scanner = new CsvScanner(window, dialect, wanted);
    const { cells } = scanner;
    const { text } = window;
    const firstWanted = wanted?.indexOf(1) ?? 0;
    let start = 0;
    let lastStart = -1;
    while (start < text.length) {
      const end = scanner.readRow(start);
      if (end === CUT_SHORT) break;
      for (let column = scanner.width; column < cells.length; column++) cells[column] = undefined;
      const isEmpty = !cells[firstWanted]?.trim() && isEmptyRow(text.slice(start, end), dialect);
      emit(start, end, isEmpty ? undefined : cells);
      if (!isEmpty) lastStart = start;
      start = end;
    }
    if (lastStart >= 0) lastRow = text.slice(lastStart, lastStart + 100);
    return start;
  };
  return lineEndedReader(head, scan, () =>
    TOTALS.test(lastRow)
      ? [...notes, 'The last row looks like a row of totals. It is ordered like any other.']
      : [...notes],
  );
}

function isEmptyRow(row: string, { delimiter }: Dialect): boolean {
  // Most rows with an empty key show at once that they hold something else.
  if (/^\w/.test(row) && !row.startsWith(delimiter)) return false;
  return row.split(delimiter).every((cell) => /^[ \t]*(?:""[ \t]*)?[\n\r]*$/.test(cell));
}
