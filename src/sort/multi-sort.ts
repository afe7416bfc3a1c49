import type { KindInput } from '../kinds/kind.js';
import { createRegistry } from '../kinds/registry.js';
import { sort } from './sort.js';

/**
 * Makes a sort from `[test, compare]` pairs. A value belongs to the first pair whose test passes, and the
 * pairs give the order of their values. Unclaimed values follow, and then blanks.
 *
 * @example
 * const textFirst = multiSort([
 *   [(value) => typeof value === 'string', (a, b) => a.length - b.length],
 *   [(value) => typeof value === 'number', (a, b) => a - b],
 * ]);
 * textFirst([2, 'bb', 1, 'c']); // ['c', 'bb', 1, 2]
 */
export function multiSort(kinds: readonly KindInput[]): <T>(items: Iterable<T>) => T[] {
  const registry = createRegistry(kinds);
  return (items) => sort(items, { registry });
}
