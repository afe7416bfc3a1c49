import { footerKind } from '../../tables/footer.js';
import { type Area, hasColumn, heightOf, widthOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import { View } from '../sheet/view.js';
import { isAllText, isValue } from './header.js';
import { sheetBody } from './sheet-body.js';

const COMPARED_ROWS = 200;
const SUMMARY_LABEL = /^\s*(?:sum|average|mean|median|count|min|max)\s*$|\btotals?\b|[:：]\s*$/i;

/** Whether the cells after an empty row are more records of the block above, and not a note or a table of their own. */
export function continuesBlock(sheet: Sheet, block: Area, next: Area): boolean {
  const { grid, values } = sheet;
  const columns = grid.filledColumns(next.top, block);
  if (hasColumn(block, next.right) && continuesGroups(sheet, block, next)) return true;
  if (!hasColumn(block, next.right) || 2 * columns.length <= widthOf(block)) return false;
  if (
    footerKind(sheetBody(new View(sheet), block), next.top) ||
    SUMMARY_LABEL.test(values.textAt(next.top, columns[0]))
  )
    return false;

  const valueColumns = columns.filter((column) => isValue(values.at(next.top, column)));
  const isBelowValue = (column: number): boolean => isValue(values.at(block.bottom, column));
  if (heightOf(block) === 1) {
    const isLoneHeader = widthOf(block) > 1 && isAllText(sheet, block.top, block);
    return isLoneHeader ? valueColumns.length > 0 : valueColumns.some(isBelowValue);
  }

  const repeatsHeader = columns.every(
    (column) => values.at(next.top, column) === values.at(block.top, column),
  );
  if (repeatsHeader || footerKind(sheetBody(new View(sheet), block), block.bottom)) return false;
  const compared = columns.filter((column) => values.at(block.bottom, column) !== null);
  const isStyledAsLast = (row: number): boolean =>
    compared.every((column) => grid.styleAt(row, column) === grid.styleAt(block.bottom, column));
  if (!isStyledAsLast(next.top) && heightOf(next) > 1) return false;
  if (valueColumns.length > 0 || compared.some(isBelowValue)) return valueColumns.some(isBelowValue);

  // Records that are all text look like a header, so it takes other evidence.
  if (widthOf(block) === 1) return recurs(sheet, next.top, block.left, block);
  return (
    (heightOf(next) === 1 && columns.length === widthOf(block)) ||
    (isStyledAsLast(next.top) && !isStyledAsLast(block.top)) ||
    columns.some((column) => recurs(sheet, next.top, column, block) || recurs(sheet, next.top, column, next))
  );
}

/** An empty row often parts the groups of a report. Each then lies in the outline, or ends in its subtotal. */
function continuesGroups(sheet: Sheet, block: Area, next: Area): boolean {
  const view = new View(sheet);
  const columns = sheet.grid.filledColumns(next.top, block);
  const isHeader = columns.length > 1 && isAllText(sheet, next.top, block);
  const isDeep = (row: number): boolean => view.levelOf(row) > 0;
  if (isHeader && !isDeep(next.top)) return false;
  if ([block.bottom - 1, block.bottom].some(isDeep) && [next.top, next.top + 1].some(isDeep)) return true;
  const endsInTotals = (area: Area): boolean =>
    heightOf(area) > 1 && footerKind(sheetBody(view, area), area.bottom) === 'totals';
  return endsInTotals(block) && endsInTotals(next);
}

/** A column's name is seldom one of its values. */
function recurs({ values }: Sheet, row: number, column: number, { top, bottom }: Area): boolean {
  const value = values.at(row, column);
  for (let other = top + 1; other <= Math.min(bottom, top + COMPARED_ROWS); other++) {
    if (values.at(other, column) === value) return true;
  }
  return false;
}
