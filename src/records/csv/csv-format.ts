import { show } from '../../errors.js';
import type { SortField } from '../../tables/field-scan.js';
import { doubtIfLikeData, findHeaderRow, headsNumbers, isValue } from '../../tables/header.js';
import { type Note, doubt, remark } from '../../tables/notes.js';
import { type OrderRequest, type NameTest, nameTest } from '../../tables/request.js';
import { SAMPLE_ROWS } from '../../tables/rows.js';
import { type SortColumn, sortColumns } from '../../tables/sort-columns.js';
import { option } from '../../tables/terms.js';
import type { Cells, FormatChoice, RecordFormat } from '../format.js';
import { headerOutOfReach } from '../lines/text-format.js';
import type { Layout } from '../options.js';
import type { Window } from '../window.js';
import { csvReader } from './csv-reader.js';
import { DELIMITER_NAMES, type DetectedDialect, detectDialect } from './dialect.js';
import { csvKeyAdder } from './key-adder.js';
import { type CsvRow, sampleRows } from './sample.js';
import { CsvScanner } from './scanner.js';

/** `addsKeys`: the keys are to be stored, and so must not depend on how far the sample reached. */
export function csvFormat(
  head: Window,
  layout: Layout,
  request: OrderRequest,
  { name, isInferred }: FormatChoice,
  addsKeys: boolean,
): RecordFormat {
  const dialect = detectDialect(
    head,
    layout.delimiter ?? (name === 'tsv' && head.text.includes('\t') ? '\t' : undefined),
  );
  const holdsNames = nameTest(request);
  const { header, rowsAbove, body } = splitHead(head, dialect, layout, holdsNames);
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header?.cells.length ?? 0);
  const isEmpty = head.isLast && head.text.slice(dialect.start).trim() === '';
  const columns = isEmpty
    ? []
    : sortColumns(request, { names: header?.cells, width, firstColumn: 0, untyped: true });
  const isAllSampled = head.isLast && (body.at(-1) ?? header)?.end === head.text.length;
  const readsPastWidth = !isAllSampled && !addsKeys && columns.some((column) => column.isLastOfAll);
  const wanted = readsPastWidth ? undefined : columnsOf(columns);

  const isGuess = header && layout.header === undefined && !holdsNames(header.cells);
  const notes = isGuess
    ? doubtsAbout(header, rowsAbove, body, isInferred && columns.some((column) => column.isLastOfAll))
    : [];
  return {
    name: dialect.delimiter === '\t' ? 'tsv' : 'csv',
    fields: columns.flatMap((column) =>
      readsPastWidth && column.isLastOfAll ? [cellField(column), restField(column)] : [cellField(column)],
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

function columnsOf(columns: readonly SortColumn[]): Uint8Array {
  const marks = new Uint8Array(columns.reduce((count, { column }) => Math.max(count, column + 1), 0));
  for (const { column } of columns) marks[column] = 1;
  return marks;
}

function cellField({ column, label, level }: SortColumn): SortField {
  return { label, level, read: (cells) => (cells as Cells)[column] || undefined };
}

/** A row may be wider than any that was sampled, and must not tie with one that differs out there. */
function restField({ column, level }: SortColumn): SortField {
  return {
    label: 'further columns',
    level,
    read(cells) {
      const end = (cells as Cells).findLastIndex(Boolean) + 1;
      return end > column + 1 ? (cells as Cells).slice(column + 1, end) : undefined;
    },
  };
}

function doubtsAbout(header: CsvRow, row: number, body: readonly CsvRow[], isInferred: boolean): Note[] {
  const taken = `Row ${row} was taken as the header`;
  const likeData = doubtIfLikeData(row, header.cells, body.at(0)?.cells, isValue);
  if (likeData) return [likeData];
  if (row > 1) return [remark(`${taken}. The rows above it stay on top.`)];
  const mayBeLines = isInferred && !headsNumbers([header, ...body], 0);
  return mayBeLines
    ? [
        doubt(
          `${taken} of a table. If it is none, add ${option('header', 'none')} or ${option('format', 'text')}.`,
        ),
      ]
    : [];
}

function splitHead(
  head: Window,
  dialect: DetectedDialect,
  layout: Layout,
  holdsNames: NameTest,
): { header?: CsvRow; rowsAbove: number; body: CsvRow[] } {
  const given = layout.header === 'none' ? 0 : layout.header;
  const rows = sampleRows(head, dialect, dialect.start, SAMPLE_ROWS + (given ?? 0));
  const rowsAbove = given ?? findHeaderRow(rows, holdsNames) + 1;
  if (rows.length >= Math.max(rowsAbove, 1))
    return { header: rows[rowsAbove - 1], rowsAbove, body: rows.slice(rowsAbove) };
  if (head.isLast && dialect.start === head.text.length) return { rowsAbove: 0, body: [] };
  // The sample stops at a bad quote without a word, so read that row again for its error.
  const next = rows.at(-1)?.end ?? dialect.start;
  if (next < head.text.length) new CsvScanner(head, dialect).readRow(next);
  if (rowsAbove > 1) throw headerOutOfReach(head, rowsAbove);
  throw head.error(next, 'the first row is too long, or has a quote that is never closed.', 'TOO_LARGE');
}
