import { BOOLEAN, ITERABLE, checkOptions, checkValue } from '../options.js';
import type { Order } from '../order/level.js';
import { ItemReader, type Values } from './item-reader.js';
import { sortLevels } from './sort-level.js';

/**
 * Whether the items are in order; with `strict`, also free of ties. Stops at the first that is not.
 *
 * @example
 * isSorted([1, 'a', 'A', null]); // true
 * isSorted([1, 'a', 'A', null], undefined, { strict: true }); // false
 */
export function isSorted<T, Name extends string = never>(
  items: Iterable<T>,
  order?: Order<T, Name>,
  options: { strict?: boolean } = {},
): boolean {
  checkValue('items', items, ITERABLE);
  checkOptions(options, { strict: BOOLEAN });
  const reader = new ItemReader(sortLevels(order));
  const result = isInOrder(items, reader, options.strict ? 0 : 1);
  reader.checkNames();
  return result;
}

/** It reads on past a fault while a name is in doubt, since a wrong name is the greater one. */
function isInOrder(items: Iterable<unknown>, reader: ItemReader, leastFault: number): boolean {
  let previous: Values | undefined;
  let spare: Values | undefined;
  let hasFault = false;
  for (const item of items) {
    const current = reader.read(item, spare);
    if (previous && reader.compare(previous, current) >= leastFault) hasFault = true;
    if (hasFault && !reader.isInDoubt) return false;
    spare = previous;
    previous = current;
  }
  return !hasFault;
}
