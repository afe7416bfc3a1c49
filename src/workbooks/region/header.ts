import { doubtIfLikeData, findHeaderRow } from '../../tables/header.js';
import type { Note } from '../../tables/notes.js';
import type { NameTest } from '../../tables/request.js';
import { type Row, SAMPLE_ROWS } from '../../tables/rows.js';
import { type Area, columnsOf, heightOf } from '../area.js';
import type { HeaderClues } from '../options.js';
import type { Sheet } from '../sheet/sheet.js';
import { type CellValue, UNCALCULATED } from '../sheet/values.js';

/** Whether a cell holds a number, date, boolean or error: something that a header seldom does. */
export function isValue(value: CellValue): boolean {
  return value !== null && typeof value !== 'string';
}

export function isAllText({ grid, values }: Sheet, row: number, area: Area): boolean {
  return !grid.filledColumns(row, area).some((column) => isValue(values.at(row, column)));
}

/** Finds the header below any titles as in a CSV file. A block that opens with bare numbers has none. */
export function guessHeaderRow(sheet: Sheet, block: Area, holdsNames: NameTest): number | undefined {
  const rows = Array.from({ length: Math.min(heightOf(block), SAMPLE_ROWS) }, (_, offset) =>
    sampleRow(sheet, block.top + offset, block),
  );
  const index = findHeaderRow(rows, holdsNames);
  const row = block.top + index;
  if (holdsNames(rows[index].cells)) return row;
  const isRecord = (index === 0 && isBareValues(sheet, row, block)) || isFilledDown(sheet, row, block);
  if (!isRecord) return row;
  return index === 0 ? undefined : row - 1;
}

/** The cells of a block's header, as far as the options tell where it is. */
export function blockNames(
  sheet: Sheet,
  block: Area,
  { header, holdsNames }: HeaderClues,
): readonly string[] {
  const row = header ?? guessHeaderRow(sheet, block, holdsNames);
  return typeof row === 'number' ? sampleRow(sheet, row, block).cells : [];
}

function sampleRow({ grid, values }: Sheet, row: number, block: Area): Row {
  // An uncalculated formula fills its cell, and most give numbers.
  const cells = columnsOf(block).map((column) =>
    values.at(row, column) === UNCALCULATED ? '0' : values.textAt(row, column),
  );
  return { cells, filled: grid.filledColumns(row, block).length };
}

/** Excel too takes a style that differs from the next row's as the sign of a header. */
function isBareValues({ grid, values }: Sheet, row: number, block: Area): boolean {
  return columnsOf(block).every(
    (column) =>
      isValue(values.at(row, column)) && grid.styleAt(row, column) === grid.styleAt(row + 1, column),
  );
}

/** Whether a row calculates from its own cells just as the next row does. */
function isFilledDown({ formulas, tab }: Sheet, row: number, block: Area): boolean {
  return columnsOf(block).some((column) => {
    const [formula, below] = [row, row + 1].map((at) => formulas.at(at, column));
    return (
      formula?.areasOn(tab.name).some((area) => area.top === row) &&
      formula.copiedBy(1, 0).text() === below?.text()
    );
  });
}

export function headerDoubts(
  sheet: Sheet,
  row: number,
  body: Area,
  { header, holdsNames }: HeaderClues,
): Note[] {
  if (header !== undefined || holdsNames(sampleRow(sheet, row, body).cells)) return [];
  const columns = sheet.grid.filledColumns(row, body);
  const [names, below] = [row, body.top].map((at) => columns.map((column) => sheet.values.at(at, column)));
  const note = doubtIfLikeData(row, names, below, isValue);
  return note ? [note] : [];
}
