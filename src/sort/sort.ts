import { ITERABLE, checkValue } from '../options.js';
import type { Order } from '../order/level.js';
import { refuse } from '../order/settings.js';
import { numbersIn } from './column-numbers.js';
import { readColumns } from './columns.js';
import { orderOfNumbers, permutation, permute } from './permutation.js';
import { type SortLevel, sortLevels } from './sort-level.js';

/**
 * Returns the items in a new array, sorted as Excel does unless `order` says otherwise. Ties keep their
 * input order. Takes time linear in the size of the keys, and runs each accessor once per item.
 *
 * @example
 * sort(['b', null, 10, true, 'A', 9]); // [9, 10, 'A', 'b', true, null]
 */
export function sort<T, Name extends string = never>(items: Iterable<T>, order?: Order<T, Name>): T[];
export function sort<T>(items: Iterable<T>, order?: unknown, extra?: unknown): T[] {
  // People bring a list of directions from lodash, or give a second level or its options there.
  if (extra !== undefined && ![extra].flat().every((direction) => direction === 'asc'))
    refuse(
      "sort takes one order. Put levels in an array, as in ['region', desc('name', { natural: true })].",
    );
  const array = toArray(items);
  const levels = sortLevels(order);
  return permute(array, orderOfTypedArray(items, levels) ?? orderOfArray(array, levels));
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
  const levels = sortLevels(order);
  const result = orderOfTypedArray(items, levels) ?? orderOfArray(toArray(items), levels);
  return result instanceof Uint32Array ? result : new Uint32Array(result);
}

function orderOfTypedArray(items: unknown, levels: readonly SortLevel[]): Uint32Array | undefined {
  const numbers = numbersIn(items, levels);
  return numbers && orderOfNumbers(numbers, numbers.values.length);
}

function orderOfArray(items: readonly unknown[], levels: readonly SortLevel[]): ArrayLike<number> {
  return permutation(readColumns(items, levels), items.length);
}

export function toArray<T>(items: Iterable<T>): readonly T[] {
  if (Array.isArray(items)) return items as T[];
  checkValue('items', items, ITERABLE);
  return [...items];
}
