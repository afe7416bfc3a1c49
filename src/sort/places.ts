import { compile } from '../order/compile.js';
import { type Column, type IndexComparator, indexComparator } from './columns.js';
import { identity } from './comparison-sort.js';
import type { Numbers } from './number-sort.js';

/** Engines hash longer text by its length alone, and a Map holds only so many entries. */
const MAX_INTERNED_LENGTH = 1000;
const MAX_INTERNED = 1 << 23;

type Sorter = (columns: readonly Column[], count: number) => ArrayLike<number>;

/**
 * For a column without keys: sorts the distinct values by comparison, and numbers each item that `wanted` marks
 * by its place among them.
 */
export function placesOf(
  { level, values }: Column,
  wanted: Uint8Array | undefined,
  sortByKeys: Sorter,
): Numbers {
  const numbers = new Float64Array(values.length);
  const column = { level, values: distinctValues(values, wanted, numbers) };
  const compare = indexComparator([column]);
  // The sort of a plain array makes use of runs that are in order, and that of a typed array does not.
  const places = placesIn(Array.from(roughOrder(column, sortByKeys)).sort(compare), compare);
  return { values: numbers.map((number) => places[number]), sign: 1, gaps: undefined };
}

/** Leaves in `numbers` where each value is among them. */
function distinctValues(
  values: readonly unknown[],
  wanted: Uint8Array | undefined,
  numbers: Float64Array,
): unknown[] {
  const distinct: unknown[] = [];
  const known = new Map<unknown, number>();
  for (let index = 0; index < values.length; index++) {
    if (wanted?.[index] === 0) continue;
    const value = values[index];
    const isInterned = typeof value === 'string' && value.length <= MAX_INTERNED_LENGTH;
    const seen = isInterned ? known.get(value) : undefined;
    numbers[index] = seen ?? distinct.push(value) - 1;
    if (isInterned && seen === undefined && known.size < MAX_INTERNED) known.set(value, distinct.length - 1);
  }
  return distinct;
}

/** Values that tie share a place. */
function placesIn(sorted: readonly number[], compare: IndexComparator): Uint32Array {
  const places = new Uint32Array(sorted.length);
  for (let at = 1; at < sorted.length; at++)
    places[sorted[at]] = compare(sorted[at - 1], sorted[at]) === 0 ? places[sorted[at - 1]] : at;
  return places;
}

/** A language's order is mostly the default one, which is quick, and leaves long runs for the comparisons. */
function roughOrder({ level: { settings }, values }: Column, sortByKeys: Sorter): ArrayLike<number> {
  if (settings?.locale === undefined) return identity(values.length);
  const { direction, blanks, natural } = settings;
  return sortByKeys([{ level: compile({ direction, blanks, natural })[0], values }], values.length);
}
