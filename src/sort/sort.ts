import { ITERABLE, checkValue } from '../options.js';
import type { Order } from '../order/level.js';
import { readColumns } from './columns.js';
import { permutation, permute } from './permutation.js';
import { sortLevels } from './sort-level.js';

/**
 * Returns the items in a new array, sorted as Excel does unless `order` says otherwise. Ties keep their
 * input order. Takes time linear in the size of the keys, and runs each accessor once per item.
 *
 * @example
 * sort(['b', null, 10, true, 'A', 9]); // [9, 10, 'A', 'b', true, null]
 */
export function sort<T, Name extends string = never>(items: Iterable<T>, order?: Order<T, Name>): T[] {
  const array = toArray(items);
  return permute(array, sortedOrder(array, order));
}

/**
 * Returns where each item of the sorted result came from, so that parallel arrays can follow.
 *
 * @example
 * [...sortIndices(['b', null, 'a'])]; // [2, 0, 1]
 */
export function sortIndices<T, Name extends string = never>(
  items: Iterable<T>,
  order?: Order<T, Name>,
): Uint32Array {
  const result = sortedOrder(toArray(items), order);
  return result instanceof Uint32Array ? result : new Uint32Array(result);
}

function sortedOrder(items: readonly unknown[], order: unknown): ArrayLike<number> {
  return permutation(readColumns(items, sortLevels(order)), items.length);
}

export function toArray<T>(items: Iterable<T>): readonly T[] {
  if (Array.isArray(items)) return items as T[];
  checkValue('items', items, ITERABLE);
  return [...items];
}
