import { TOTALS_LABEL, TOTALS_PHRASE } from '../../tables/totals-label.js';
import { type Area, type Span, hasColumn, hasRow, heightOf, hull, intersection, rowsOf } from '../area.js';
import type { Formula } from '../formula/formula.js';
import type { View } from '../sheet/view.js';

/** A list with subtotals has one near its start or its end, so a long list without them is not read whole. */
const PROBED_ROWS = 1000;

const ONLY_ADDS = /^[\s()+#-]*$/;
const TOTALS_ONE_CELL = /^(?:SUM\(|SUBTOTAL\(\d+,)\s*#\)$/i;
const AGGREGATES = /\b(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|COUNT|MIN|MAX|MEDIAN|PRODUCT|STDEV|VAR)[A-Z.]*\(/i;

/** By row, from the top down, the rows that it sums up. They lie all above it, or all below. */
export type Subtotals = ReadonlyMap<number, Span>;

/** The rows of an area that total others, by a formula or as a labelled number. */
export function findSubtotals(view: View, area: Area): Subtotals {
  const subtotals = new Map<number, Span>();
  const isProbed = (row: number): boolean => row - area.top < PROBED_ROWS || area.bottom - row < PROBED_ROWS;
  const rows = rowsOf(area);
  if (!rows.some((row) => isProbed(row) && (summedByRow(view, row, area) ?? labelOf(view, row, area))))
    return subtotals;

  let runTop = area.top;
  for (const row of rows) {
    const span = summedByRow(view, row, area) ?? summedByLabel(view, row, area, runTop, subtotals);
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
      ? AGGREGATES.test(shape) || ONLY_ADDS.test(shape) || summed.some((area) => heightOf(area) > 1)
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

function labelOf(view: View, row: number, area: Area): string | undefined {
  for (const column of view.filledColumns(row, area)) {
    const value = view.valueAt(row, column);
    if (typeof value === 'string')
      return TOTALS_LABEL.test(value) || TOTALS_PHRASE.test(value) ? value : undefined;
  }
  return undefined;
}

/** A label is no proof alone. A number must be the sum of the rows since the last subtotal, or of all above. */
function summedByLabel(
  view: View,
  row: number,
  area: Area,
  runTop: number,
  earlier: Subtotals,
): Span | undefined {
  const label = labelOf(view, row, area);
  if (label === undefined || row === area.top) return undefined;
  const run = { top: runTop, bottom: row - 1 };
  if (runTop < row && view.levelOf(row - 1) > view.levelOf(row)) return run;

  const details = (span: Span): number[] => rowsOf(span).filter((each) => !earlier.has(each));
  const isSumOf = (rows: readonly number[]): boolean =>
    rows.length > 0 && view.filledColumns(row, area).some((column) => equalsSum(view, row, column, rows));
  if (runTop < row) return isSumOf(details(run)) && isProof(label, run, earlier) ? run : undefined;

  // Right under a subtotal, it totals the groups back to the last row of its own kind, or all of them.
  const outer = [...earlier.keys()].findLast((each) => earlier.has(each - 1));
  const spans = [(outer ?? area.top - 1) + 1, area.top].map((top) => ({ top, bottom: row - 1 }));
  return spans.find((span) => isSumOf(details(span))) ?? (TOTALS_LABEL.test(label) ? spans[1] : undefined);
}

/** "Total Recall" may well have the same number as the one record above it. */
function isProof(label: string, run: Span, earlier: Subtotals): boolean {
  return heightOf(run) > 1 || earlier.size > 0 || !/^\s*total\s+\S/i.test(label);
}

/** Totals are often rounded to cents. */
export function equalsSum(view: View, row: number, column: number, rows: readonly number[]): boolean {
  const total = view.valueAt(row, column);
  if (typeof total !== 'number' || total === 0) return false;
  let sum = 0;
  let hasNegative = false;
  for (const [at, other] of rows.entries()) {
    const value = view.valueAt(other, column);
    if (typeof value !== 'number') continue;
    sum += value;
    hasNegative ||= value < 0;
    // A long column that has only grown is not expected to come back.
    if (at > PROBED_ROWS && !hasNegative && sum > total + 1) return false;
  }
  return Math.abs(sum - total) < Math.min(0.01, Math.abs(total) / 1000);
}
