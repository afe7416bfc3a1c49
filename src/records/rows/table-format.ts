import { show } from '../../errors.js';
import type { SortField } from '../../tables/field-scan.js';
import { type SortColumn, sortColumns } from '../../tables/sort-columns.js';
import { DELIMITER_NAMES } from '../csv/dialect.js';
import type { Cells, RecordFormat, RecordReader } from '../format.js';
import type { FormatName, RecordOptions } from '../options.js';
import type { Window } from '../window.js';
import { rowScanner } from './dialect.js';
import { footerFinder } from './footer-finder.js';
import { rowKeyAdder } from './key-adder.js';
import type { TableLayout } from './layout.js';
import { rowReader } from './row-reader.js';
import { StrayRows } from './stray-rows.js';

/** Any format with a record a row: CSV, TSV, a Markdown table, aligned text, and plain lines. */
export function tableFormat(
  head: Window,
  table: TableLayout,
  { layout, request }: RecordOptions,
  isOneOfSeveral: boolean,
): RecordFormat {
  const { dialect, header, sample } = table;
  const isLines = dialect.kind === 'lines';
  const names = isLines && header ? [header.cells[0] ?? ''] : header?.cells;
  const width = sample.reduce(
    (widest, { cells }) => Math.max(widest, cells.length),
    names?.length ?? Number(isLines),
  );
  const isEmpty = head.isLast && !isLines && !header?.filled && sample.every(({ filled }) => filled === 0);
  const columns =
    isEmpty || width === 0 ? [] : sortColumns(request, { names, width, firstColumn: 0, untyped: true });
  const isAllSampled =
    head.isLast && !isOneOfSeveral && (sample.at(-1)?.end ?? table.bodyStart) === head.text.length;
  // Stored keys must not depend on how far the sample reached.
  const readsPastWidth =
    !isLines && !isAllSampled && !layout.isForKeys && columns.some((column) => column.isLastOfAll);
  const wanted = readsPastWidth ? undefined : marksOf(columns);
  const readerOf = (marks: Uint8Array | undefined, strays?: StrayRows): RecordReader =>
    rowReader(head, (window) => rowScanner(window, dialect, marks), strays);

  return {
    name: nameOf(table),
    fields: columns.flatMap((column) => {
      if (isLines) return [{ ...cellField(column), label: names?.[0] ?? 'line' }];
      return readsPastWidth && column.isLastOfAll
        ? [cellField(column), restField(column)]
        : [cellField(column)];
    }),
    detected: describe(table),
    notes: table.notes,
    bodyStart: table.bodyStart,
    rowsAbove: table.rowsAbove,
    footer: footerFinder(table, layout),
    itemOf: (cells) => cells,
    reader: () =>
      readerOf(
        wanted,
        new StrayRows(head, table, layout.comment === undefined && dialect.kind !== 'markdown'),
      ),
    wholeRowReader: () => readerOf(undefined),
    keyAdder: (name) => rowKeyAdder(head, table, name),
  };
}

function nameOf({ dialect }: TableLayout): FormatName {
  if (dialect.kind === 'csv') return dialect.delimiter === '\t' ? 'tsv' : 'csv';
  return dialect.kind === 'markdown' ? 'markdown' : 'text';
}

function describe({ dialect, header, rowsAbove }: TableLayout): Record<string, string> {
  if (dialect.kind === 'lines' || dialect.kind === 'markdown') return {};
  const rows =
    header && (header.row < rowsAbove ? `rows ${header.row} to ${rowsAbove}` : `row ${header.row}`);
  if (dialect.kind !== 'csv') return { delimiter: 'whitespace', header: rows ?? 'none' };
  const delimiter = DELIMITER_NAMES.get(dialect.delimiter) ?? show(dialect.delimiter);
  return {
    delimiter: delimiter + (dialect.isSpaced ? ' and space' : ''),
    ...(dialect.quote !== 'double' && { quote: dialect.quote }),
    header: rows ?? 'none',
  };
}

function marksOf(columns: readonly SortColumn[]): Uint8Array {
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
