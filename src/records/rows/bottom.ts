import { show } from '../../errors.js';
import { type DecimalMark, readNumber } from '../../infer/number.js';
import { isValueKind, kindOfCell } from '../../tables/cell-kind.js';
import { headsValues } from '../../tables/first-rows.js';
import { type TableBody, findFooter } from '../../tables/footer.js';
import { type Row, commonest } from '../../tables/rows.js';
import { STATISTIC_LABEL, SUMMARY_LABEL, TOTALS_LABEL } from '../../tables/totals-label.js';
import { PLAIN_COMMENT } from './comments.js';
import { filledRows } from './sample.js';

/** More notes than this are a table of their own, or short records. */
const MAX_NOTE_ROWS = 40;
const COMPARED_ROWS = 20;
/** As database shells end their output. */
const ROW_COUNT = /^\(\d+ rows?(?: affected)?\)$/;
/** Some programs still end a file with it. */
const DOS_END_OF_FILE = '\x1a';

/** The sum of a column's numbers above a row. */
export type SumAbove = (row: number, column: number, decimal: DecimalMark) => number;

/** The first of the rows that are no records, with its label for a note. `rows` are a body's first and last. */
export function findBottom(
  rows: readonly Row[],
  sumAbove: SumAbove,
): { index: number; label: string } | undefined {
  const notesStart = Math.min(startOfNotes(rows), startOfOtherTable(rows));
  const above = rows.slice(0, notesStart);
  const totalsStart = findFooter(tableBody(above, sumAbove)).at(0)?.row ?? totalOfTools(above);
  const labelAt = (index: number): string => rows[index].cells.find((cell) => cell.trim() !== '') ?? '';
  // Statistics often have Total as one of the values of a column.
  const isValue = (index: number): boolean =>
    rows.some((_, at) => at < index && labelAt(at) === labelAt(index));
  const index = totalsStart === undefined || isValue(totalsStart) ? notesStart : totalsStart;
  return index < rows.length ? { index, label: show(labelAt(index).trim()) } : undefined;
}

/** `wc` and `du -c` put the label last. */
function totalOfTools(rows: readonly Row[]): number | undefined {
  const index = rows.findLastIndex(({ filled }) => filled > 0);
  const cells = rows[index]?.cells ?? [];
  const isTotal = index > 0 && cells.length > 1 && cells.at(-1) === 'total';
  return isTotal && cells.slice(0, -1).every((cell) => isValueKind(kindOfCell(cell))) ? index : undefined;
}

/** Where a header of another width follows the last empty row. Without one, past the last row. */
function startOfOtherTable(rows: readonly Row[]): number {
  const filled = filledRows(rows);
  const start = rows.findLastIndex((row, index) => row.filled > 0 && rows[index - 1]?.filled === 0);
  if (start < 0 || rows[start] === filled[0] || rows.length - start > MAX_NOTE_ROWS) return rows.length;
  const width = commonest(filledRows(rows.slice(0, start)).map(({ cells }) => cells.length)).value;
  const isOther = filledRows(rows.slice(start)).every(
    ({ cells }) => cells.length !== width && cells.length > 1,
  );
  return isOther && headsValues(rows, start) ? start : rows.length;
}

/** Where the notes after an empty row start, or the comments that end the file. Without any, past the last row. */
function startOfNotes(rows: readonly Row[]): number {
  const first = rows.findIndex(({ filled }) => filled > 0);
  const gap = rows.findIndex(({ filled }, index) => filled === 0 && index > first);
  const isNote = unlikeRecords(rows.slice(first, gap < 0 ? undefined : gap).slice(0, COMPARED_ROWS));
  let start = rows.length;
  let isUnbroken = true;
  for (let index = rows.length - 1; index > first && rows.length - index <= MAX_NOTE_ROWS; index--) {
    const { cells, filled } = rows[index];
    if (filled === 0) continue;
    const isMarked =
      PLAIN_COMMENT.test(cells[0]) || cells[0] === DOS_END_OF_FILE || ROW_COUNT.test(cells.join(' ').trim());
    if (!isMarked && !isNote(rows[index])) break;
    isUnbroken &&= isMarked;
    if (isUnbroken || rows[index - 1].filled === 0) start = index;
  }
  return start;
}

/** A test for a row that has far fewer cells than `records`, a label such as Mean, or words where they have values. */
function unlikeRecords(records: readonly Row[]): (row: Row) => boolean {
  const width = commonest(records.map(({ cells }) => cells.length)).value;
  const usual = commonest(records.map(({ filled }) => filled)).value;
  const hasValue = (cells: readonly string[], column: number): boolean =>
    isValueKind(kindOfCell(cells[column]));
  return ({ cells, filled }) => {
    if (usual < 2) return false;
    if (cells[0].trim().endsWith(':') && !records[0].cells[0].trim().endsWith(':')) return true;
    if (filled === 1)
      return cells.length < width || (kindOfCell(cells[0]) === 'text' && /\S\s+\S|:/.test(cells[0]));
    const isLabel =
      SUMMARY_LABEL.test(cells[0]) ||
      (kindOfCell(cells[0]) === 'text' &&
        records.length > 1 &&
        records.every((row) => hasValue(row.cells, 0)));
    if (isLabel) return !records.some((row) => row.cells[0] === cells[0]);
    const isProse =
      cells.slice(1).every((cell) => cell.startsWith(' ')) && !records[0].cells[1]?.startsWith(' ');
    if (!isProse && cells.length === width) return false;
    const columns = [...records[0].cells.keys()].filter((column) =>
      records.every((row) => hasValue(row.cells, column)),
    );
    if (columns.some((column) => hasValue(cells, column))) return false;
    return isProse || columns.length > 0 || 2 * filled <= usual;
  };
}

function tableBody(rows: readonly Row[], sumAbove: SumAbove): TableBody {
  const first = filledRows(rows).slice(0, COMPARED_ROWS);
  const needsComma = (cell: string): boolean =>
    readNumber(cell, '.') === undefined && readNumber(cell, ',') !== undefined;
  const decimal = first.some(({ cells }) => cells.some(needsComma)) ? ',' : '.';
  const textAt = (row: number, column: number): string => rows[row]?.cells[column]?.trim() ?? '';
  return {
    top: Math.max(rows.indexOf(first[0]), 0),
    bottom: rows.findLastIndex(({ filled }) => filled > 0),
    left: 0,
    right: commonest(first.map(({ cells }) => cells.length)).value - 1,
    filledColumns: (row) => [...rows[row].cells.keys()].filter((column) => textAt(row, column) !== ''),
    valueAt: (row, column) => readNumber(textAt(row, column), decimal) ?? (textAt(row, column) || null),
    textAt,
    sumAbove: (row, column) => sumAbove(row, column, decimal),
  };
}

/** The label of a row of totals among the last few, or of averages in the very last. */
export function lastTotalsLabel(rows: readonly Row[]): string | undefined {
  const labels = filledRows(rows).map(({ cells }) =>
    cells.length > 1 ? (cells.find((cell) => cell.trim() !== '') ?? '') : '',
  );
  const last = labels.at(-1) ?? '';
  const isStatistic = STATISTIC_LABEL.test(last) && labels.indexOf(last) === labels.length - 1;
  return labels.slice(-3).find((label) => TOTALS_LABEL.test(label)) ?? (isStatistic ? last : undefined);
}
