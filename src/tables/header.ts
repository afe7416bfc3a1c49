import { inferValue } from '../infer/infer.js';
import { type Note, doubt } from './notes.js';
import type { NameTest } from './request.js';
import { type Row, commonest } from './rows.js';
import { option } from './terms.js';

/** Titles and export details seldom take more rows. */
const MAX_ROWS_ABOVE = 40;
/** Below more rows that are as wide as the table, a header starts a second table. */
const MAX_ROWS_AS_WIDE = 8;

/**
 * The index of the header among a file's first rows. `holdsNames` says whether a row has the names that the
 * user asked for, which is better evidence than any shape.
 */
export function findHeaderRow(rows: readonly Row[], holdsNames: NameTest): number {
  const likeliest = headerByShape(rows);
  if (rows.length === 0 || holdsNames(rows[likeliest].cells)) return likeliest;
  const named = rows
    .slice(0, MAX_ROWS_ABOVE)
    .findIndex((row, index) => holdsNames(row.cells) && mayBeHeader(rows, index, likeliest));
  return named < 0 ? likeliest : named;
}

/** A mistyped name must not turn the row of data that happens to hold it into the header. */
function mayBeHeader(rows: readonly Row[], index: number, likeliest: number): boolean {
  const isWidest = rows.slice(0, index).every(({ filled }) => filled < rows[index].filled);
  return index < likeliest || isWidest || rows[index - 1].filled === 0 || headsNumbers(rows, index);
}

/** The first row that holds anything, unless what follows shows it to be a title or a detail of the export. */
function headerByShape(rows: readonly Row[]): number {
  const first = rows.findIndex(({ filled }) => filled > 0);
  const usual = commonest(rows.map(({ filled }) => filled).filter((filled) => filled > 1)).value;
  const isFull = (row: Row): boolean => row.filled >= usual || isUnderCorner(row, usual);
  if (first < 0 || usual < 2) return Math.max(first, 0);
  const hasNames = rows[first].filled > 1 && isAllText(rows[first]) && !rows[first].cells[0].startsWith('# ');
  if (hasNames && isFull(rows[first])) return first;

  const reach = isFull(rows[first]) ? MAX_ROWS_AS_WIDE : MAX_ROWS_ABOVE;
  let widestAbove = rows[first].filled;
  for (let index = first + 1; index < Math.min(rows.length, reach); index++) {
    const row = rows[index];
    const followsGap = rows[index - 1].filled === 0;
    const isWider = row.filled > widestAbove && isFull(row);
    if ((followsGap || isWider) && headsNumbers(rows, index)) return index;
    if (!hasNames && isFull(row) && isFirstToHeadNumbers(rows, index)) return index;
    // Below titles, only a pair such as "Date,2024-01-31" needs more than its width to be the header.
    if (isWider && widestAbove < 2 && (row.filled > 2 || followsGap || isAllText(row))) return index;
    if (isWider && followsGap && isAllText(row)) return index;
    if (isWider && hasNames) break;
    widestAbove = Math.max(widestAbove, row.filled);
  }
  return first;
}

/** Tables with row labels often leave the header's first cell empty. */
function isUnderCorner({ cells, filled }: Row, usual: number): boolean {
  return cells[0] === '' && filled === usual - 1;
}

export function isValue(cell: string | undefined): boolean {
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

/** Whether the row is all text, and has a name above a column of numbers, dates or booleans. */
export function headsNumbers(rows: readonly Row[], index: number): boolean {
  return headedColumns(rows, index).length > 0;
}

/** A record with "N/A" in a column of numbers heads them too, but has numbers above it as well. */
function isFirstToHeadNumbers(rows: readonly Row[], index: number): boolean {
  const above = rows.slice(0, index);
  return headedColumns(rows, index).some((column) =>
    above.every(({ cells }) => cells[column]?.trim() && !isValue(cells[column])),
  );
}

function headedColumns(rows: readonly Row[], index: number): number[] {
  const below = rows.slice(index + 1, index + 6).filter(({ filled }) => filled > 0);
  const { cells, filled } = rows[index];
  if (below.length === 0 || below.some((row) => row.filled > filled + 1) || !isAllText(rows[index]))
    return [];
  return [...cells.keys()].filter(
    (column) => cells[column].trim() !== '' && below.every((row) => isValue(row.cells[column])),
  );
}

/** A doubt if the header has a number, date or boolean where the row below has one too. */
export function doubtIfLikeData<Cell>(
  row: number,
  header: readonly Cell[],
  below: readonly Cell[] | undefined,
  holdsValue: (cell: Cell) => boolean,
): Note | undefined {
  return header.some((cell, column) => holdsValue(cell) && (!below || holdsValue(below[column])))
    ? doubt(
        `Row ${row} was taken as the header, but looks like data. If it is, add ${option('header', 'none')}.`,
      )
    : undefined;
}
