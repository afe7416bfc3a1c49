import type { TableBody } from '../../tables/footer.js';
import { type Area, hasColumn, hasRow } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';

/** An area of a sheet, as the search for a footer sees any table. */
export function sheetBody(sheet: Sheet, area: Area): TableBody {
  const { grid, values, formulas, merges } = sheet;
  return {
    ...area,
    filledColumns: (row) => grid.filledColumns(row, area),
    valueAt: (row, column) => values.at(row, column),
    textAt: (row, column) => values.textAt(row, column),
    sumAbove(row, column) {
      let sum = 0;
      for (let above = area.top; above < row; above++) {
        const value = values.at(above, column);
        if (typeof value === 'number') sum += value;
      }
      return sum;
    },
    sumsColumn: (row, column) => sumsColumn(sheet, row, column),
    readsOtherRows: (row, column) => formulas.at(row, column)?.readsOtherRows(row) ?? false,
    startsMerge: (row, column) => merges.some(({ top, left }) => top === row && left === column),
  };
}

/** A running total reads the cells above it too, but also its own row. */
function sumsColumn({ formulas }: Sheet, row: number, column: number): boolean {
  const areas = formulas.at(row, column)?.localAreas() ?? [];
  return (
    areas.some((area) => area.top < area.bottom && area.bottom < row && hasColumn(area, column)) &&
    !areas.some((area) => hasRow(area, row))
  );
}
