import { inferValue } from '../../infer/infer.js';
import { type Row, commonest } from './sample.js';

/** Titles and export details seldom take more rows. */
const MAX_ROWS_ABOVE = 40;

/**
 * The index of the header among a file's first rows. `holdsKeys` says whether a row has the names that the
 * user asked for, which is better evidence than any shape.
 */
export function findHeaderRow(rows: readonly Row[], holdsKeys: (row: Row) => boolean): number {
  const likeliest = headerByShape(rows);
  if (rows.length === 0 || holdsKeys(rows[likeliest])) return likeliest;
  const named = rows
    .slice(0, MAX_ROWS_ABOVE)
    .findIndex((row, index) => holdsKeys(row) && mayBeHeader(rows, index, likeliest));
  return named < 0 ? likeliest : named;
}

/** A mistyped name must not turn the row of data that happens to hold it into the header. */
function mayBeHeader(rows: readonly Row[], index: number, likeliest: number): boolean {
  const isWidest = rows.slice(0, index).every(({ filled }) => filled < rows[index].filled);
  return index < likeliest || isWidest || rows[index - 1].filled === 0 || headsNumbers(rows, index);
}

function headerByShape(rows: readonly Row[]): number {
  const first = Math.max(
    0,
    rows.findIndex(({ filled }) => filled > 0),
  );
  const usual = commonest(rows.map(({ filled }) => filled).filter((filled) => filled > 1)).value;
  let widestAbove = 0;
  for (let index = first; index < Math.min(rows.length - 1, MAX_ROWS_ABOVE); index++) {
    const row = rows[index];
    if (row.filled === 0) continue;
    const followsGap = index > first && rows[index - 1].filled === 0;
    const isWider = row.filled > widestAbove && (row.filled >= usual || isUnderCorner(row, usual));
    if (
      index === first &&
      isWider &&
      (usual < 2 || isAllText(row) || !rows.slice(0, 8).some(({ filled }) => filled === 0))
    )
      return first;
    if (
      index > first &&
      followsGap &&
      (headsNumbers(rows, index) || (isWider && (widestAbove < 2 || isAllText(row))))
    )
      return index;
    if (index > first && isWider) {
      if (widestAbove < 2 ? row.filled > 2 || isAllText(row) : headsNumbers(rows, index)) return index;
      // Export details such as "Date,2024-01-31" may be as wide as a narrow table.
      if (isAllText(rows[first]) && rows[first].filled > 1) return first;
    }
    widestAbove = Math.max(widestAbove, row.filled);
  }
  return first;
}

/** Tables with row labels often leave the header's first cell empty. */
function isUnderCorner({ cells, filled }: Row, usual: number): boolean {
  return cells[0] === '' && filled === usual - 1;
}

function isValue(cell: string | undefined): boolean {
  if (cell === undefined || cell.trim() === '') return false;
  const values = [
    inferValue(cell, { infer: 'cells', decimal: '.', dates: 'mdy' }),
    inferValue(cell, { infer: 'cells', decimal: ',', dates: 'dmy' }),
  ];
  return values.some((value) => typeof value !== 'string');
}

function isAllText({ cells }: Row): boolean {
  return !cells.some(isValue);
}

/** Whether the row is all text, and has a name above a column of numbers, dates or booleans where the rows above have none. */
function headsNumbers(rows: readonly Row[], index: number): boolean {
  const below = rows.slice(index + 1, index + 6).filter(({ filled }) => filled > 0);
  const isValueColumn = (column: number): boolean =>
    below.length > 0 && below.every(({ cells }) => isValue(cells[column]));
  const { cells, filled } = rows[index];
  const headsAll = below.every((row) => row.filled <= filled + 1);
  return (
    headsAll &&
    isAllText(rows[index]) &&
    cells.some((cell, column) => cell.trim() !== '' && isValueColumn(column))
  );
}

/** Whether the row has a number, date or boolean where the row below has one too. */
export function looksLikeData(row: Row, below: Row | undefined): boolean {
  return row.cells.some((cell, column) => isValue(cell) && (!below || isValue(below.cells[column])));
}
