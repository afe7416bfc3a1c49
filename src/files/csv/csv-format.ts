import { VarsortError, show } from '../../errors.js';
import type { Cells, KeyAdder, RecordFormat, RecordReader } from '../format.js';
import { CUT_SHORT, beforeLineEnd } from '../lines/line-ends.js';
import { lineEndedReader } from '../lines/line-reader.js';
import { headerOutOfReach } from '../lines/text-format.js';
import type { SortFileOptions } from '../options.js';
import { namesKeys, tableKeys } from '../table-keys.js';
import type { Window } from '../window.js';
import { DELIMITER_NAMES, type DetectedDialect, detectDialect } from './dialect.js';
import { findHeaderRow, looksLikeData } from './header-row.js';
import { type Row, SAMPLE_ROWS, sampleRows } from './sample.js';
import { CsvScanner, type Dialect } from './scanner.js';

const TOTALS = /^[\s",;|]*(?:grand |sub)?totals?:?[ "]*[,;|\t]/i;

export function csvFormat(head: Window, options: SortFileOptions, name: 'csv' | 'tsv'): RecordFormat {
  const dialect = detectDialect(
    head,
    options.delimiter ?? (name === 'tsv' && head.text.includes('\t') ? '\t' : undefined),
  );
  const { header, rowsAbove, body } = splitHead(head, dialect, options);
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header?.cells.length ?? 0);
  const isEmpty = head.isLast && head.text.slice(dialect.start).trim() === '';
  const keys = isEmpty
    ? []
    : tableKeys(options, { names: header?.cells, width, firstColumn: 0, untyped: true });
  const wanted = new Uint8Array(keys.reduce((last, { column }) => Math.max(last, column + 1), 0));
  for (const { column } of keys) wanted[column] = 1;

  const notes: string[] = [];
  if (
    header &&
    options.header === undefined &&
    !namesKeys(options, header.cells) &&
    looksLikeData(header, body[0])
  ) {
    notes.push(`Row ${rowsAbove} was taken as the header, but looks like data. If it is, add --header none.`);
  }
  return {
    name: dialect.delimiter === '\t' ? 'tsv' : 'csv',
    keys: keys.map(({ column, label, level }) => ({
      label,
      level,
      read: (cells) => (cells as Cells)[column] || undefined,
    })),
    detected: {
      delimiter:
        (DELIMITER_NAMES.get(dialect.delimiter) ?? show(dialect.delimiter)) +
        (dialect.isSpaced ? ' and space' : ''),
      header: header ? `row ${rowsAbove}` : 'none',
    },
    bodyStart: header?.end ?? dialect.start,
    rowsAbove,
    itemOf: (cells) => cells,
    reader: () => csvReader(head, dialect, wanted, notes),
    keyAdder: (keyName) => csvKeyAdder(head, dialect, header, keyName),
  };
}

function splitHead(
  head: Window,
  dialect: DetectedDialect,
  options: SortFileOptions,
): { header?: Row; rowsAbove: number; body: Row[] } {
  const given = options.header === 'none' ? 0 : options.header;
  const rows = sampleRows(head, dialect, dialect.start, SAMPLE_ROWS + (given ?? 0));
  const rowsAbove = given ?? findHeaderRow(rows, ({ cells }) => namesKeys(options, cells)) + 1;
  if (rows.length >= Math.max(rowsAbove, 1))
    return { header: rows[rowsAbove - 1], rowsAbove, body: rows.slice(rowsAbove) };
  if (head.isLast && dialect.start === head.text.length) return { rowsAbove: 0, body: [] };
  // The sample stops at a bad quote without a word, so read that row again for its error.
  const next = rows.at(-1)?.end ?? dialect.start;
  if (next < head.text.length) new CsvScanner(head, dialect).readRow(next);
  if (rowsAbove > 1) throw headerOutOfReach(head, rowsAbove);
  throw head.error(next, 'the first row is too long, or has a quote that is never closed.', 'TOO_LARGE');
}

function csvReader(
  head: Window,
  dialect: Dialect,
  wanted: Uint8Array,
  notes: readonly string[],
): RecordReader {
  let lastRow = '';
  const scan: RecordReader['scan'] = (window, emit) => {
    const scanner = new CsvScanner(window, dialect, wanted);
    const { cells } = scanner;
    const { text } = window;
    const firstWanted = wanted.indexOf(1);
    let start = 0;
    let lastStart = -1;
    while (start < text.length) {
      const end = scanner.readRow(start);
      if (end === CUT_SHORT) break;
      for (let column = scanner.width; column < wanted.length; column++) cells[column] = undefined;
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
  return row.split(delimiter).every((cell) => /^[ \t]*(?:""[ \t]*)?[\n\r]*$/.test(cell));
}

/** Short rows are padded, so that every key stands in one column. */
function csvKeyAdder(head: Window, dialect: Dialect, header: Row | undefined, name: string): KeyAdder {
  if (header?.cells.includes(name)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `A column is named ${show(name)} already. Choose another name with --name.`,
    );
  }
  let widest = header?.cells.length ?? 0;
  let current: { window: Window; scanner: CsvScanner } | undefined;
  const widthAt = (window: Window, start: number): number => {
    if (current?.window !== window) current = { window, scanner: new CsvScanner(window, dialect) };
    current.scanner.readRow(start);
    return current.scanner.width;
  };
  const withCell = (row: string, width: number, cell: string): string =>
    beforeLineEnd(row, dialect.delimiter.repeat(widest - width + 1) + cell);
  const quotedName =
    /^[\w ]*$/.test(name) && !name.includes(dialect.delimiter) ? name : `"${name.replaceAll('"', '""')}"`;
  return {
    inspect(window, start) {
      widest = Math.max(widest, widthAt(window, start));
    },
    addName: (top) => (header ? withCell(top, header.cells.length, head.rawOf(quotedName)) : top),
    add: (window, start, end, hex) => withCell(window.text.slice(start, end), widthAt(window, start), hex),
  };
}
