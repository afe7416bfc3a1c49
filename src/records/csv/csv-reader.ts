import { show } from '../../errors.js';
import type { Encoding } from '../../io/encoding.js';
import { type Note, doubt } from '../../tables/notes.js';
import { TOTALS_LABEL } from '../../tables/totals-label.js';
import type { RecordReader } from '../format.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import { lineEndedReader } from '../lines/line-reader.js';
import { Window } from '../window.js';
import { sampleRows } from './sample.js';
import { CsvScanner, type Dialect } from './scanner.js';

/** Totals may be followed by a note or two. */
const FOOTER_ROWS = 3;

/** `wanted` marks the columns that keys read. Without it, they read all. */
export function csvReader(
  head: Window,
  dialect: Dialect,
  wanted: Uint8Array | undefined,
  notes: readonly Note[],
): RecordReader {
  let lastRows: string[] = [];
  const scan: RecordReader['scan'] = (window, emit) => {
    const scanner = new CsvScanner(window, dialect, wanted);
    const { cells } = scanner;
    const { text } = window;
    const firstWanted = wanted?.indexOf(1) ?? 0;
    const filledStarts: number[] = [];
    let start = 0;
    while (start < text.length) {
      const end = scanner.readRow(start);
      if (end === CUT_SHORT) break;
      for (let column = scanner.width; column < cells.length; column++) cells[column] = undefined;
      const isEmpty = !cells[firstWanted]?.trim() && isEmptyRow(text.slice(start, end), dialect);
      emit(start, end, isEmpty ? undefined : cells);
      if (!isEmpty) filledStarts.push(start);
      start = end;
    }
    const rows = filledStarts.slice(-FOOTER_ROWS).map((at) => text.slice(at, start));
    lastRows = [...lastRows, ...rows].slice(-FOOTER_ROWS);
    return start;
  };
  return lineEndedReader(head, scan, () => {
    const totals = lastRows
      .map((row) => labelOf(row, head.encoding, dialect))
      .find((label) => TOTALS_LABEL.test(label));
    const note = `The row ${show(totals)} looks like a row of totals. It is ordered like any other.`;
    return totals === undefined ? [...notes] : [...notes, doubt(note)];
  });
}

/** The first filled cell of the row that `raw` starts with, if the row has several cells. */
function labelOf(raw: string, encoding: Encoding, dialect: Dialect): string {
  // A copy of the encoding, so that cells which no key reads cast no doubt on it.
  const window = new Window(encoding.fromRaw(raw), { ...encoding }, true);
  const cells = sampleRows(window, dialect, 0, 1).at(0)?.cells ?? [];
  return cells.length > 1 ? (cells.find((cell) => cell.trim() !== '') ?? '') : '';
}

function isEmptyRow(row: string, { delimiter }: Dialect): boolean {
  // Most rows with an empty key show at once that they hold something else.
  if (/^\w/.test(row) && !row.startsWith(delimiter)) return false;
  return row.split(delimiter).every((cell) => /^[ \t]*(?:""[ \t]*)?[\n\r]*$/.test(cell));
}
