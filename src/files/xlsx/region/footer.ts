import { TOTALS_LABEL, TOTALS_PHRASE } from '../../totals-label.js';
import { type Area, hasColumn, hasRow, widthOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';

/** If more rows than this look like totals, that is just how the records look. */
const MAX_FOOTER_ROWS = 8;
const COMPARED_ROWS = 200;

const NOTE_LABEL = /^\s*(?:(?:notes?|sources?|n\.?b\.?)\s*:|[*†©])/i;

type FooterKind = 'totals' | 'part of the totals' | 'a note';

/** The rows at the bottom of a body that are not records, from the top down. */
export function findFooter(sheet: Sheet, body: Area): { row: number; kind: FooterKind }[] {
  const footer: { row: number; kind: FooterKind }[] = [];
  // Rows such as the tax of an invoice, which count only once totals are found above them.
  let unproven: number[] = [];
  for (let row = body.bottom; row > body.top && unproven.length < MAX_FOOTER_ROWS; row--) {
    if (sheet.grid.filledColumns(row, body).length === 0) continue;
    const kind = footerKind(sheet, row, body);
    if (kind === 'totals' || (kind && unproven.length === 0)) {
      footer.unshift(
        { row, kind },
        ...unproven.map((below) => ({ row: below, kind: 'part of the totals' as const })),
      );
      unproven = [];
    } else if (kind ?? mayFollowTotals(sheet, row, body)) unproven.unshift(row);
    else break;
    if (footer.length > MAX_FOOTER_ROWS) return [];
  }
  return footer;
}

/** Unlike the first records, it has gaps, has no number, or computes from other rows. */
function mayFollowTotals({ grid, formulas, values }: Sheet, row: number, body: Area): boolean {
  const columns = grid.filledColumns(row, body);
  const hasNumber = (at: number): boolean =>
    columns.some((column) => typeof values.at(at, column) === 'number');
  const readsOthers = (at: number): boolean =>
    columns.some((column) => formulas.at(at, column)?.readsOtherRows(at));
  return (
    columns.length < grid.filledColumns(body.top, body).length ||
    (!hasNumber(row) && hasNumber(body.top)) ||
    (readsOthers(row) && !readsOthers(body.top + 1))
  );
}

export function footerKind(sheet: Sheet, row: number, body: Area): FooterKind | undefined {
  const columns = sheet.grid.filledColumns(row, body);
  if (columns.length === 0) return undefined;
  const label = sheet.values.textAt(row, columns[0]);
  if (columns.some((column) => sumsColumn(sheet, row, column))) return 'totals';
  const isSum = (column: number): boolean => equalsSumAbove(sheet, row, column, body);
  if (columns.length > 1)
    return TOTALS_LABEL.test(label) || (TOTALS_PHRASE.test(label) && columns.some(isSum))
      ? 'totals'
      : undefined;
  return widthOf(body) > 1 && isNote(sheet, row, columns[0], body) ? 'a note' : undefined;
}

/** A running total reads the cells above it too, but also its own row. */
function sumsColumn({ formulas }: Sheet, row: number, column: number): boolean {
  const areas = formulas.at(row, column)?.localAreas() ?? [];
  return (
    areas.some((area) => area.top < area.bottom && area.bottom < row && hasColumn(area, column)) &&
    !areas.some((area) => hasRow(area, row))
  );
}

function equalsSumAbove({ values }: Sheet, row: number, column: number, { top }: Area): boolean {
  const total = values.at(row, column);
  if (typeof total !== 'number' || row - top < 2) return false;
  let sum = 0;
  for (let above = top; above < row; above++) {
    const value = values.at(above, column);
    if (typeof value === 'number') sum += value;
  }
  // Totals are often rounded to cents.
  return Math.abs(sum - total) < 0.01;
}

/** A record may have just one cell filled too, so a note must stand out from the cells above it. */
function isNote({ values, merges }: Sheet, row: number, column: number, body: Area): boolean {
  const text = values.at(row, column);
  if (typeof text !== 'string') return false;
  if (NOTE_LABEL.test(text)) return true;
  const isMerged = (at: number): boolean => merges.some(({ top, left }) => top === at && left === column);
  if (isMerged(row) && !isMerged(body.top)) return true;
  if (column !== body.left || text.trim().split(/\s+/).length < 4) return false;

  const lastCompared = Math.min(row - 1, body.top + COMPARED_ROWS);
  for (let above = body.top; above <= lastCompared; above++) {
    const isRecord = values.at(above, column + 1) !== null;
    if (isRecord && 2 * values.textAt(above, column).length > text.length) return false;
  }
  return true;
}
