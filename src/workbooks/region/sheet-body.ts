import type { TableBody } from '../../tables/footer.js';
import type { Area } from '../area.js';
import { summedCells } from '../layout/subtotals.js';
import type { View } from '../sheet/view.js';

/** An area of a view, as the search for a footer sees any table. */
export function sheetBody(view: View, area: Area): TableBody {
  return {
    ...area,
    filledColumns: (row) => view.filledColumns(row, area),
    valueAt: (row, column) => view.valueAt(row, column),
    textAt: (row, column) => view.textAt(row, column),
    sumAbove(row, column) {
      let sum = 0;
      for (let above = area.top; above < row; above++) {
        const value = view.valueAt(above, column);
        if (typeof value === 'number') sum += value;
      }
      return sum;
    },
    sumsColumn: (row, column) =>
      (summedCells(view, row, column)?.bottom ?? row) < row || totalsTableColumn(view, row, column),
    readsOtherRows: (row, column) =>
      view.formulaAt(row, column)?.readsOutside({ top: row, bottom: row }, view.axis) ?? false,
    startsMerge(row, column) {
      const [top, left] = view.onSheet(row, column);
      return view.sheet.merges.some((merge) => merge.top === top && merge.left === left);
    },
  };
}

/** Such as =SUM(Sales[Amount]), in a column whose records have no such formula. */
function totalsTableColumn(view: View, row: number, column: number): boolean {
  const isTotal = (at: number): boolean =>
    /^(?:SUM\(|SUBTOTAL\(\d+,)[^[\]()]+\[[^[\]@]+\]\)$/i.test(view.formulaAt(at, column)?.shape ?? '');
  return isTotal(row) && !isTotal(row - 1);
}
