import { BOOLEAN, ITERABLE, checkOptions, checkValue } from '../options.js';
import type { Comparator, Order } from '../order/level.js';
import { checkNesting } from './columns.js';
import { sortLevels } from './sort-level.js';

/**
 * Whether the items are in order; with `strict`, also free of ties. Stops at the first that is not.
 *
 * @example
 * isSorted([1, 'a', 'A', null]); // true
 * isSorted([1, 'a', 'A', null], undefined, { strict: true }); // false
 */
export function isSorted<T>(
  items: Iterable<T>,
  order?: NoInfer<Order<T> | Comparator<T>>,
  options: { strict?: boolean } = {},
): boolean {
  checkValue('items', items, ITERABLE);
  checkOptions(options, { strict: BOOLEAN });
  const levels = sortLevels(order);
  const previous: unknown[] = [];
  let isFirst = true;
  for (const item of items) {
    let result = isFirst ? -1 : 0;
    for (let at = 0; at < levels.length; at++) {
      const value = levels[at].read(item);
      checkNesting(levels[at], value);
      result ||= levels[at].compare(previous[at], value);
      previous[at] = value;
    }
    if (result > 0 || (result === 0 && options.strict)) return false;
    isFirst = false;
  }
  return true;
}
