import { show } from '../errors.js';
import { type Note, doubt } from '../tables/notes.js';
import type { SheetColumn } from './sheet-columns.js';
import type { Sheet } from './sheet/sheet.js';

/** Points out key cells that sort by the rules, and yet not as they look. */
export function notesOnColumn(sheet: Sheet, sorted: SheetColumn, rows: readonly number[]): Note[] {
  const { field, remarks } = sorted.findings;
  const remark = neverCalculated(sheet, sorted, rows);
  return [...remarks.notes(), ...(remark ? [doubt(`In the column ${show(field.label)}, ${remark}.`)] : [])];
}

/** Some libraries save 0 as the result of every formula. */
function neverCalculated(
  { formulas }: Sheet,
  { values, column }: SheetColumn,
  rows: readonly number[],
): string | undefined {
  if (rows.length < 2 || values.some((value) => value !== 0) || !formulas.at(rows[0], column))
    return undefined;
  return 'every formula has 0 as its cached value. If they were never calculated, save the workbook in Excel or LibreOffice first';
}
