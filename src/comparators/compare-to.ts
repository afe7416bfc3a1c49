import { type Rule, checkValue } from '../options.js';

const COMPARABLE: Rule = {
  test: (item) => typeof (item as { compareTo?: unknown } | null)?.compareTo === 'function',
  wanted: 'an object with a compareTo method',
};

/**
 * Compares objects by their own `compareTo` method.
 *
 * @example
 * const coin = (cents) => ({ cents, compareTo: (other) => cents - other.cents });
 * [coin(50), coin(5)].sort(byCompareTo).map(({ cents }) => cents); // [5, 50]
 */
export function byCompareTo<T extends { compareTo(other: T): number }>(a: T, b: T): number {
  checkValue('Each item', a, COMPARABLE);
  checkValue('Each item', b, COMPARABLE);
  return a.compareTo(b);
}
