import { show } from '../../errors.js';
import type { Cells, FileKey, RecordFormat } from '../format.js';
import { headerOutOfReach } from '../lines/text-format.js';
import type { SortFileOptions } from '../options.js';
import { type TableKey, namesKeys, tableKeys } from '../table-keys.js';
import type { Window } from '../window.js';
import { csvReader } from './csv-reader.js';
import { DELIMITER_NAMES, type DetectedDialect, detectDialect } from './dialect.js';
import { findHeaderRow, headsNumbers, looksLikeData, looksLikeDataNote } from './header-row.js';
import { csvKeyAdder } from './key-adder.js';
import { type Row, SAMPLE_ROWS, sampleRows } from './sample.js';
import { CsvScanner } from './scanner.js';

/** `isInferred`: neither a flag nor the file's name says that it is a table. */
export function csvFormat(
  head: Window,
  options: SortFileOptions,
  name: 'csv' | 'tsv',
  isInferred: boolean,
): RecordFormat {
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
  const isAllSampled = head.isLast && (body.at(-1) ?? header)?.end === head.text.length;
  const readsPastWidth =
    !isAllSampled && options.keyColumn === undefined && keys.some((key) => key.isLastOfAll);
  const wanted = readsPastWidth ? undefined : columnsOf(keys);

  const isGuess = header && options.header === undefined && !namesKeys(options, header.cells);
  const notes = isGuess
    ? doubtsAbout(header, rowsAbove, body, isInferred && keys.some((key) => key.isLastOfAll))
    : [];
  return {
    name: dialect.delimiter === '\t' ? 'tsv' : 'csv',
    keys: keys.flatMap((key) =>
      readsPastWidth && key.isLastOfAll ? [cellKey(key), restKey(key)] : [cellKey(key)],
    ),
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

function columnsOf(keys: readonly TableKey[]): Uint8Array {
  const marks = new Uint8Array(keys.reduce((count, { column }) => Math.max(count, column + 1), 0));
  for (const { column } of keys) marks[column] = 1;
  return marks;
}

function cellKey({ column, label, level }: TableKey): FileKey {
  return { label, level, read: (cells) => (cells as Cells)[column] || undefined };
}

/** A row may be wider than any that was sampled, and must not tie with one that differs out there. */
function restKey({ column, level }: TableKey): FileKey {
  return {
    label: 'further columns',
    level,
    read(cells) {
      const end = (cells as Cells).findLastIndex(Boolean) + 1;
      return end > column + 1 ? (cells as Cells).slice(column + 1, end) : undefined;
    },
  };
}

function doubtsAbout(header: Row, row: number, body: readonly Row[], isInferred: boolean): string[] {
  const taken = `Row ${row} was taken as the header`;
  if (looksLikeData(header, body[0])) return [looksLikeDataNote(row)];
  if (row > 1) return [`${taken}. The rows above it stay on top.`];
  const mayBeLines = isInferred && !headsNumbers([header, ...body], 0);
  return mayBeLines ? [`${taken} of a table. If it is none, add --header none or --format text.`] : [];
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
