import { TOTALS_LABEL, TOTALS_PHRASE } from './totals-label.js';

/** If more rows than this look like totals, that is just how the records look. */
const MAX_FOOTER_ROWS = 8;
const COMPARED_ROWS = 200;

const NOTE_LABEL = /^\s*(?:(?:notes?|sources?|n\.?b\.?)\s*:|[*†©])/i;

/** The rows below a header, of a text file or of a sheet. Rows and columns go by the table's own numbers. */
export interface TableBody {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
  filledColumns(row: number): readonly number[];
  /** Null for an empty cell. */
  valueAt(row: number, column: number): unknown;
  textAt(row: number, column: number): string;
  /** The sum of the column's numbers from `top` to just above `row`. */
  sumAbove(row: number, column: number): number;
  // Only a sheet has formulas and merged cells.
  sumsColumn?(row: number, column: number): boolean;
  readsOtherRows?(row: number, column: number): boolean;
  startsMerge?(row: number, column: number): boolean;
}

type FooterKind = 'totals' | 'part of the totals' | 'a note';

/** The rows at the bottom of a body that are not records, from the top down. */
export function findFooter(body: TableBody): { row: number; kind: FooterKind }[] {
  const footer: { row: number; kind: FooterKind }[] = [];
  // Rows such as the tax of an invoice, which count only once totals are found above them.
  let unproven: number[] = [];
  for (let row = body.bottom; row > body.top && unproven.length < MAX_FOOTER_ROWS; row--) {
    if (body.filledColumns(row).length === 0) continue;
    const kind = footerKind(body, row);
    if (kind === 'totals' || (kind && unproven.length === 0)) {
      footer.unshift(
        { row, kind },
        ...unproven.map((below) => ({ row: below, kind: 'part of the totals' as const })),
      );
      unproven = [];
    } else if (kind ?? mayFollowTotals(body, row)) unproven.unshift(row);
    else break;
    if (footer.length > MAX_FOOTER_ROWS) return [];
  }
  return footer;
}

/** Unlike the first records, it has gaps, has no number, or computes from other rows. */
function mayFollowTotals(body: TableBody, row: number): boolean {
  const columns = body.filledColumns(row);
  const hasNumber = (at: number): boolean =>
    columns.some((column) => typeof body.valueAt(at, column) === 'number');
  const readsOthers = (at: number): boolean => columns.some((column) => body.readsOtherRows?.(at, column));
  return (
    columns.length < body.filledColumns(body.top).length ||
    (!hasNumber(row) && hasNumber(body.top)) ||
    (readsOthers(row) && !readsOthers(body.top + 1))
  );
}

export function footerKind(body: TableBody, row: number): FooterKind | undefined {
  const columns = body.filledColumns(row);
  if (columns.length === 0) return undefined;
  const label = body.textAt(row, columns[0]);
  if (columns.some((column) => body.sumsColumn?.(row, column))) return 'totals';
  const isSum = (column: number): boolean => equalsSumAbove(body, row, column);
  if (isUnlabelled(body, row, columns) && columns.every(isSum)) return 'totals';
  if (columns.length > 1)
    return TOTALS_LABEL.test(label) || (TOTALS_PHRASE.test(label) && columns.some(isSum))
      ? 'totals'
      : undefined;
  return body.right > body.left && isNote(body, row, columns[0]) ? 'a note' : undefined;
}

/** Whether it is the last row, and has only numbers where the first records have a name too. */
function isUnlabelled(body: TableBody, row: number, columns: readonly number[]): boolean {
  if (row !== body.bottom || columns[0] === body.left) return false;
  if (
    columns.some((column) => typeof body.valueAt(row, column) !== 'number' || body.valueAt(row, column) === 0)
  )
    return false;
  for (let above = body.top; above < Math.min(row, body.top + COMPARED_ROWS); above++)
    if (body.valueAt(above, body.left) === null && body.filledColumns(above).length > 0) return false;
  return true;
}

function equalsSumAbove(body: TableBody, row: number, column: number): boolean {
  const total = body.valueAt(row, column);
  if (typeof total !== 'number' || row - body.top < 2) return false;
  // Totals are often rounded to cents.
  return Math.abs(body.sumAbove(row, column) - total) < 0.01;
}

/** A record may have just one cell filled too, so a note must stand out from the cells above it. */
function isNote(body: TableBody, row: number, column: number): boolean {
  const text = body.valueAt(row, column);
  if (typeof text !== 'string') return false;
  if (NOTE_LABEL.test(text)) return true;
  if (body.startsMerge?.(row, column) && !body.startsMerge(body.top, column)) return true;
  if (column !== body.left || text.trim().split(/\s+/).length < 4) return false;

  const lastCompared = Math.min(row - 1, body.top + COMPARED_ROWS);
  for (let above = body.top; above <= lastCompared; above++) {
    const isRecord = body.valueAt(above, column + 1) !== null;
    if (isRecord && 2 * body.textAt(above, column).length > text.length) return false;
  }
  return true;
}
