import { VarsortError, show } from '../errors.js';
import { ARRAY, BOOLEAN, checkOptions, checkValue } from '../options.js';
import type { Level } from '../order/level.js';
import { findHeader, unknownColumn } from '../order/names.js';
import { settingsOf } from '../order/settings.js';
import { comparesItems, levelsOf } from '../order/steps.js';
import { sort, toArray } from './sort.js';

/** A level whose `by` is a header name, an index, a path that starts with either, or an accessor of the row. */
type RangeStep<Row> =
  | string
  | ((row: Row, other: Row) => unknown)
  | (Omit<Level, 'by'> & {
      readonly by?: string | number | readonly (string | number)[] | ((row: Row) => unknown) | undefined;
    });

/**
 * Sorts the rows of a block of cells, as Excel's Data > Sort does. With `header`, the first row stays on top
 * and `by` may name its cells. `leftToRight` sorts the columns instead. A level without `by` goes through
 * all the columns, and cells that a short row lacks are blanks.
 *
 * @example
 * sortRange([['name', 'age'], ['Bo', 41], ['Al', 7]], 'age', { header: true }); // [['name', 'age'], ['Al', 7], ['Bo', 41]]
 */
export function sortRange<Row extends readonly unknown[]>(
  rows: Iterable<Row>,
  order?: RangeStep<NoInfer<Row>> | readonly RangeStep<NoInfer<Row>>[],
  options: { header?: boolean; leftToRight?: boolean } = {},
): Row[] {
  checkOptions(options, { header: BOOLEAN, leftToRight: BOOLEAN });
  const block = [...toArray(rows)];
  block.forEach((row, index) => checkValue(`Row ${index}`, row, ARRAY));
  const levels = levelsOf(order);
  levels.forEach(settingsOf);
  if (!options.leftToRight) return sortRows(block, levels, options.header);
  const columns = sortRows(transpose(block, widthOf(block)), levels, options.header);
  return transpose(columns, block.length) as unknown as Row[];
}

function sortRows<Row extends readonly unknown[]>(rows: Row[], levels: Level[], hasHeader = false): Row[] {
  if (rows.length === 0) return [];
  const width = widthOf(rows);
  const names = hasHeader ? Array.from(rows[0], nameOf) : undefined;
  const indexed = levels.flatMap(({ by, ...options }): Level[] => {
    if (comparesItems(options)) return [options];
    if (by === undefined) return Array.from({ length: width }, (_, index) => ({ ...options, by: index }));
    if (typeof by === 'function') return [{ ...options, by }];
    const path = typeof by === 'object' ? by : [by];
    return [{ ...options, by: path.map((part, depth) => (depth === 0 ? columnOf(part, names) : part)) }];
  });
  return hasHeader ? [rows[0], ...sort<Row>(rows.slice(1), indexed)] : sort<Row>(rows, indexed);
}

function columnOf(column: string | number, names: readonly string[] | undefined): number {
  if (typeof column === 'number') return column;
  if (!names) {
    throw new VarsortError(
      'UNKNOWN_COLUMN',
      `To sort by the name ${show(column)}, pass { header: true }, or give an index.`,
    );
  }
  const index = findHeader(names, column);
  if (index === undefined) throw unknownColumn(names, column);
  return index;
}

function nameOf(cell: unknown): string {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof cell) ? String(cell) : '';
}

function widthOf(rows: readonly (readonly unknown[])[]): number {
  return rows.reduce((width, row) => Math.max(width, row.length), 0);
}

function transpose(rows: readonly (readonly unknown[])[], width: number): unknown[][] {
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column]));
}
