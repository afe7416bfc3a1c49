import { findFooter } from '../../tables/footer.js';
import { type Note, doubt, remark } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { type Area, heightOf, rowsOf } from '../area.js';
import { equalsSum } from '../layout/labelled-totals.js';
import { readsOnly } from '../layout/outline.js';
import { findSubtotals } from '../layout/subtotals.js';
import type { View } from '../sheet/view.js';
import { sheetBody } from './sheet-body.js';

/** Where the records of an area end. */
export interface Footer {
  /** The last row above the footer. */
  readonly bottom: number;
  readonly notes: readonly Note[];
}

/** `area` is in the view, below the header. With `given`, so many rows stay, and nothing is guessed. */
export function footerOf(view: View, area: Area, given: number | undefined): Footer {
  if (given !== undefined) return { bottom: Math.max(area.bottom - given, area.top - 1), notes: [] };
  const found = findFooter(sheetBody(view, area));
  const lastInGroup = found.length > 0 ? lastGroupedRow(view, area, found[0].row) : area.top - 1;
  const footer = found.filter(({ row }) => row > lastInGroup);
  if (found.length === 0) return unlabelledTotals(view, area);
  return {
    bottom: (footer.at(0)?.row ?? area.bottom + 1) - 1,
    notes: footer.map(({ row, kind }) => staysAs(view, row, kind)),
  };
}

function staysAs(view: View, row: number, kind: string): Note {
  return remark(`${view.rowName(row)} looks like ${kind}, and stays where it is.`);
}

/** The last group's subtotal looks like a footer, and so may the last row of a merged block. Both must move. */
function lastGroupedRow(view: View, area: Area, from: number): number {
  const subtotals = findSubtotals(view, area);
  const [first = Infinity] = subtotals.keys();
  const base = rowsOf(area).reduce((least, row) => Math.min(least, view.levelOf(row)), Infinity);
  const merges = view.sheet.merges.map((merge) => view.turn(merge));
  const isGrouped = (row: number): boolean => {
    const summed = subtotals.get(row);
    return (
      view.levelOf(row) > base ||
      (summed !== undefined && summed.top > first && !subtotals.has(summed.top)) ||
      (first < row && (subtotals.get(first)?.bottom ?? 0) >= row) ||
      merges.some(({ top, bottom }) => top >= area.top && top < from && bottom >= row)
    );
  };
  let last = rowsOf({ top: from, bottom: area.bottom }).findLast(isGrouped) ?? area.top - 1;
  const top = subtotals.get(last)?.top ?? last;
  while (top < last && last < area.bottom && readsOnly(view, last + 1, area, { top, bottom: last })) last++;
  return last;
}

/** A last row whose numbers all equal the sums above them. If it has a name like the records, it may be one. */
function unlabelledTotals(view: View, area: Area): Footer {
  const { top, bottom } = area;
  const columns = heightOf(area) > 2 ? view.filledColumns(bottom, area) : [];
  const numbers = columns.filter((column) => typeof view.valueAt(bottom, column) === 'number');
  const above = rowsOf({ top, bottom: bottom - 1 });
  if (numbers.length === 0 || !numbers.every((column) => equalsSum(view, bottom, column, above)))
    return { bottom, notes: [] };

  const hasName = (row: number): boolean =>
    view.filledColumns(row, area).some((column) => typeof view.valueAt(row, column) === 'string');
  if (!hasName(bottom) && above.every(hasName))
    return { bottom: bottom - 1, notes: [staysAs(view, bottom, 'totals')] };
  // Of three numbers, one is too often the sum of the others.
  if (above.length < 3 && numbers.length < 2) return { bottom, notes: [] };
  const note = `${view.rowName(bottom)} equals the sum of the others, and is sorted with them. If it holds totals, add ${option('footer', 1)}.`;
  return { bottom, notes: [doubt(note)] };
}
