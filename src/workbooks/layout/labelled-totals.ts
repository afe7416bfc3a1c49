import { TOTALS_LABEL, TOTALS_PHRASE } from '../../tables/totals-label.js';
import { type Area, type Span, heightOf, rowsOf } from '../area.js';
import type { View } from '../sheet/view.js';

/** A list with subtotals has one near its start or its end, so a long list without them is not read whole. */
const PROBED_ROWS = 1000;

export function probedRows({ top, bottom }: Span): number[] {
  const end = Math.min(bottom, top + PROBED_ROWS - 1);
  return [
    ...rowsOf({ top, bottom: end }),
    ...rowsOf({ top: Math.max(end, bottom - PROBED_ROWS) + 1, bottom }),
  ];
}

/** Whether a row's first text is or ends in a word that means only totals, as "East Total" does. */
export function isLabelledTotal(view: View, row: number, area: Area): boolean {
  const label = labelOf(view, row, area)?.trim() ?? '';
  return TOTALS_LABEL.test(label) || TOTALS_LABEL.test(label.slice(label.lastIndexOf(' ') + 1));
}

/** A row's first text, if it may label totals. */
export function labelOf(view: View, row: number, area: Area): string | undefined {
  for (const column of view.filledColumns(row, area)) {
    const value = view.valueAt(row, column);
    if (typeof value === 'string')
      return TOTALS_LABEL.test(value) || TOTALS_PHRASE.test(value) ? value : undefined;
  }
  return undefined;
}

/** A label is no proof alone. A number must be the sum of the rows since the last subtotal, or of all above. */
export function summedAboveLabel(
  view: View,
  row: number,
  area: Area,
  runTop: number,
  earlier: ReadonlyMap<number, Span>,
): Span | undefined {
  const label = labelOf(view, row, area);
  if (label === undefined || row === area.top) return undefined;
  const run = { top: runTop, bottom: row - 1 };
  if (runTop < row && view.levelOf(row - 1) > view.levelOf(row)) return run;

  const details = (span: Span): number[] => rowsOf(span).filter((each) => !earlier.has(each));
  if (runTop < row)
    return isSumOf(view, row, area, details(run)) && isProof(label, run, earlier) ? run : undefined;

  // Right under a subtotal, it totals the groups back to the last row of its own kind, or all of them.
  const outer = [...earlier.keys()].findLast((each) => earlier.has(each - 1));
  const spans = [(outer ?? area.top - 1) + 1, area.top].map((top) => ({ top, bottom: row - 1 }));
  return (
    spans.find((span) => isSumOf(view, row, area, details(span))) ??
    (TOTALS_LABEL.test(label) ? spans[1] : undefined)
  );
}

/** "Total Recall" may well have the same number as the one record above it. */
function isProof(label: string, run: Span, earlier: ReadonlyMap<number, Span>): boolean {
  return heightOf(run) > 1 || earlier.size > 0 || !/^\s*total\s+\S/i.test(label);
}

/** The same for a label above its rows. They reach to the next label, or for a grand total to the end. */
export function summedBelowLabel(view: View, row: number, area: Area): Span | undefined {
  if (!isLabelledTotal(view, row, area)) return undefined;
  const isDetail = (each: number): boolean => !isLabelledTotal(view, each, area);
  let bottom = row;
  while (bottom < area.bottom && isDetail(bottom + 1)) bottom++;
  const ends = row === area.top ? [bottom, area.bottom] : [bottom];
  return ends
    .map((end) => ({ top: row + 1, bottom: end }))
    .find((span) => isSumOf(view, row, area, rowsOf(span).filter(isDetail)));
}

function isSumOf(view: View, row: number, area: Area, rows: readonly number[]): boolean {
  return (
    rows.length > 0 && view.filledColumns(row, area).some((column) => equalsSum(view, row, column, rows))
  );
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
