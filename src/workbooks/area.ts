import { columnIndex, columnLetters } from '../tables/column-letters.js';

export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_383;

/** Neighbouring rows, both ends included. Here and throughout, rows count from 1 and columns from 0. */
export interface Span {
  readonly top: number;
  readonly bottom: number;
}

/** A rectangle of cells, edges included. */
export interface Area extends Span {
  readonly left: number;
  readonly right: number;
}

const CORNER = /^(?:\$?([a-z]{1,3}))?(?:\$?(\d{1,7}))?$/i;

/** Reads B2, B2:D9, B:D or 2:9. */
export function parseArea(text: string): Area | undefined {
  const corners = text
    .split(':')
    .map((corner) => CORNER.exec(corner.trim()) as (string | undefined)[] | null);
  const [first, last = first] = corners;
  if (!first || !last || corners.length > 2) return undefined;
  const isAlike = !first[1] === !last[1] && !first[2] === !last[2];
  const isComplete = corners.length === 2 ? first[1] || first[2] : first[1] && first[2];
  if (!isAlike || !isComplete) return undefined;

  const rows = [Number(first[2] ?? 1), Number(last[2] ?? LAST_ROW)];
  const columns = [columnIndex(first[1] ?? 'A'), last[1] ? columnIndex(last[1]) : LAST_COLUMN];
  const area = {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
  return area.top >= 1 && area.bottom <= LAST_ROW && area.right <= LAST_COLUMN ? area : undefined;
}

export function cellName(row: number, column: number): string {
  return columnLetters(column) + row;
}

export function areaName({ top, left, bottom, right }: Area): string {
  const first = cellName(top, left);
  return top === bottom && left === right ? first : `${first}:${cellName(bottom, right)}`;
}

export function heightOf({ top, bottom }: Span): number {
  return bottom - top + 1;
}

export function widthOf({ left, right }: Area): number {
  return right - left + 1;
}

export function columnsOf(area: Area): number[] {
  return Array.from({ length: widthOf(area) }, (_, offset) => area.left + offset);
}

export function rowsOf(span: Span): number[] {
  const rows: number[] = [];
  for (let row = span.top; row <= span.bottom; row++) rows.push(row);
  return rows;
}

export function hasRow({ top, bottom }: Span, row: number): boolean {
  return row >= top && row <= bottom;
}

export function hasColumn({ left, right }: Area, column: number): boolean {
  return column >= left && column <= right;
}

export function intersection(a: Area, b: Area): Area | undefined {
  const area = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return isEmpty(area) ? undefined : area;
}

/** The least area that holds both. */
export function hull(a: Area, b: Area): Area {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

export function contains(outer: Area, inner: Area): boolean {
  return (
    inner.top >= outer.top &&
    inner.bottom <= outer.bottom &&
    inner.left >= outer.left &&
    inner.right <= outer.right
  );
}

/** What is left of `outer` around a part of it. */
export function around(outer: Area, inner: Area): Area[] {
  return [
    { ...outer, bottom: inner.top - 1 },
    { ...inner, left: outer.left, right: inner.left - 1 },
    { ...inner, left: inner.right + 1, right: outer.right },
    { ...outer, top: inner.bottom + 1 },
  ].filter((area) => !isEmpty(area));
}

export function isEmpty({ top, left, bottom, right }: Area): boolean {
  return top > bottom || left > right;
}

export function shifted(area: Area, rows: number, columns = 0): Area {
  const { top, left, bottom, right } = area;
  return { top: top + rows, left: left + columns, bottom: bottom + rows, right: right + columns };
}

/** With rows and columns trading places. */
export function transposed({ top, left, bottom, right }: Area): Area {
  return { top: left, left: top, bottom: right, right: bottom };
}

export function cellArea(row: number, column: number): Area {
  return { top: row, left: column, bottom: row, right: column };
}
