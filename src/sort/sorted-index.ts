import { type Rule, checkValue } from '../options.js';
import type { Order } from '../order/level.js';
import { ItemReader } from './item-reader.js';
import { sortLevels } from './sort-level.js';

const ARRAY_LIKE: Rule = {
  test: (value) =>
    typeof value === 'object' && Number.isInteger((value as Partial<ArrayLike<unknown>> | null)?.length),
  wanted: 'an array',
};

/**
 * Where `item` goes in an array that is sorted by `order`: after its ties, as in a stable sort. Reads
 * O(log n) of the array's items.
 *
 * @example
 * sortedIndex([1, 2, 2, 'a', null], 2); // 3
 */
export function sortedIndex<T, Name extends string = never>(
  sorted: ArrayLike<T>,
  item: T,
  order?: Order<T, Name>,
): number {
  checkValue('sorted', sorted, ARRAY_LIKE);
  const reader = new ItemReader(sortLevels(order));
  const wanted = reader.read(item);
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (reader.compare(wanted, reader.read(sorted[middle])) < 0) high = middle;
    else low = middle + 1;
  }
  // Only a mistake, or a column named like one, makes this read on.
  for (let at = 0; reader.isInDoubt && at < sorted.length; at++) reader.read(sorted[at]);
  reader.checkNames();
  return low;
}
