import { ITERABLE, type Rule, checkValue } from '../options.js';
import type { Order } from '../order/level.js';
import { ItemReader, type Values } from './item-reader.js';
import { permutation, permute } from './permutation.js';
import { type SortLevel, flippedLevels, sortLevels } from './sort-level.js';

/** Candidates beyond 2k, so that a small k does not sort after every other item. */
const SPARE = 64;

const COUNT: Rule = {
  test: (k) => k === Infinity || (Number.isInteger(k) && (k as number) >= 0),
  wanted: 'a whole number from 0 up',
};

/**
 * The first `k` items of `sort`, in one pass and O(k) memory.
 *
 * @example
 * least(['b', null, 10, 9], 2); // [9, 10]
 */
export function least<T, Name extends string = never>(
  items: Iterable<T>,
  k: number,
  order?: Order<T, Name>,
): T[] {
  return firstOf(items, k, sortLevels(order));
}

/**
 * As `least`, with every direction flipped. Blanks still come last, and ties keep their input order.
 *
 * @example
 * greatest(['b', null, 10, 9], 2); // ['b', 10]
 */
export function greatest<T, Name extends string = never>(
  items: Iterable<T>,
  k: number,
  order?: Order<T, Name>,
): T[] {
  return firstOf(items, k, flippedLevels(order));
}

/** Gathers candidates and now and then keeps the best k, whose last then turns most items away in one comparison. */
function firstOf<T>(items: Iterable<T>, k: number, levels: readonly SortLevel[]): T[] {
  checkValue('items', items, ITERABLE);
  checkValue('k', k, COUNT);
  if (k === 0) return [];
  const columns = levels.map((level) => ({ level, values: [] as unknown[] }));
  const reader = new ItemReader(levels);
  const current: Values = [];
  let kept: T[] = [];
  let bound: Values | undefined;

  const keepBest = (): void => {
    const order = permutation(columns, kept.length);
    kept = permute(kept, order).slice(0, k);
    for (const column of columns) column.values = permute(column.values, order).slice(0, k);
  };

  const offer = (item: T): void => {
    reader.read(item, current);
    if (bound && reader.compare(current, bound) >= 0) return;
    for (let at = 0; at < columns.length; at++) columns[at].values.push(current[at]);
    if (kept.push(item) < 2 * k + SPARE) return;
    keepBest();
    bound = columns.map(({ values }) => values[k - 1]);
  };

  // An array of bare values is the common case, and a loop of its own halves its time.
  if (Array.isArray(items) && levels.length === 1 && levels[0].readsPrimitives) {
    for (let index = 0; index < items.length; index++) {
      if (bound) index = skipLosers(items, index, levels[0], bound[0]);
      offer(items[index] as T);
    }
  } else for (const item of items) offer(item);
  reader.checkNames();
  keepBest();
  return kept;
}

/** Passes over values that cannot beat the bound, but never the last. Objects must be read. */
function skipLosers(values: readonly unknown[], index: number, level: SortLevel, bound: unknown): number {
  for (; index < values.length - 1; index++) {
    const value = values[index];
    if ((typeof value === 'object' && value !== null) || level.compare(value, bound) < 0) break;
  }
  return index;
}
