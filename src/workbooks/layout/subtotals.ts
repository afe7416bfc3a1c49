import { type Area, type Span, hasColumn, hasRow, heightOf, hull, intersection, rowsOf } from '../area.js';
import type { Formula } from '../formula/formula.js';
import type { View } from '../sheet/view.js';
import { labelOf, probedRows, summedAboveLabel, summedBelowLabel } from './labelled-totals.js';

const ONLY_ADDS = /^[\s()+#-]*$/;
const TOTALS_ONE_CELL = /^(?:SUM\(|SUBTOTAL\(\d+,)\s*#\)$/i;
const AGGREGATES = /\b(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|COUNT|MIN|MAX|MEDIAN|PRODUCT|STDEV|VAR)[A-Z.]*\(/i;

/** By row, from the top down, the rows that it sums up. They lie all above it, or all below. */
export type Subtotals = ReadonlyMap<number, Span>;

/** The rows of an area that total others, by a formula or as a labelled number. */
export function findSubtotals(view: View, area: Area): Subtotals {
  const subtotals = new Map<number, Span>();
  if (!probedRows(area).some((row) => summedByRow(view, row, area) ?? labelOf(view, row, area)))
    return subtotals;

  let runTop = area.top;
  // A label in the first row shows that all of them stand above their rows.
  const areLabelsAbove = summedBelowLabel(view, area.top, area) !== undefined;
  for (const row of rowsOf(area)) {
    const span =
      summedByRow(view, row, area) ??
      (areLabelsAbove
        ? summedBelowLabel(view, row, area)
        : summedAboveLabel(view, row, area, runTop, subtotals));
    if (!span) continue;
    // A total of subtotals stands for their rows too.
    const top = span.top < row ? Math.min(span.top, subtotals.get(span.top)?.top ?? row) : span.top;
    subtotals.set(row, { top, bottom: span.bottom });
    runTop = row + 1;
  }
  for (const [row, { top, bottom }] of [...subtotals].reverse()) {
    if (top > row)
      subtotals.set(row, { top, bottom: Math.max(bottom, subtotals.get(bottom)?.bottom ?? row) });
  }
  return subtotals;
}

function summedByRow(view: View, row: number, area: Area): Span | undefined {
  for (const column of view.filledColumns(row, area)) {
    const summed = summedCells(view, row, column);
    const span = summed && intersection(summed, area);
    if (span) return span;
  }
  return undefined;
}

/** The cells that a formula totals, if they lie on one side of its row. A running total reads its own row too. */
export function summedCells(view: View, row: number, column: number): Area | undefined {
  const formula = view.formulaAt(row, column);
  const read = formula ? view.areasRead(formula) : [];
  if (!formula || read.length === 0 || read.some((area) => hasRow(area, row))) return undefined;

  const { shape } = formula;
  // Some lists show their subtotals in a column of their own, beside a gap.
  const isOverGap = (area: Area): boolean =>
    heightOf(area) > 1 && area.bottom === row - 1 && view.valueAt(row, area.left) === null;
  const summed = read.filter((area) => hasColumn(area, column) || isOverGap(area));
  if (summed.length === 0) return undefined;
  const cells = summed.reduce(hull);
  const isTotal =
    heightOf(cells) > 1
      ? AGGREGATES.test(shape) ||
        ONLY_ADDS.test(shape) ||
        summed.length > 2 ||
        summed.some((area) => heightOf(area) > 1)
      : TOTALS_ONE_CELL.test(shape);
  return isTotal && !hasRow(cells, row) && !isFilledIn(view, formula, row, column) ? cells : undefined;
}

/** What a neighbour calculates in the same way is part of each record, like a moving average. */
function isFilledIn(view: View, formula: Formula, row: number, column: number): boolean {
  return [-1, 1].some(
    (step) =>
      formula.copiedBy(...view.onSheet(step, 0)).text() === view.formulaAt(row + step, column)?.text(),
  );
}
