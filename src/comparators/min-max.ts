import { compare } from '../order/comparator.js';
import type { Comparator } from '../order/level.js';
import { checked } from './checked.js';

/**
 * The lesser of two values, or the first on a tie.
 *
 * @example
 * min('2', 10); // 10
 * min('A', 'a'); // 'A'
 */
export function min<A, B = A>(a: A, b: B, comparator: Comparator<A | B> = compare): A | B {
  return checked(comparator)(a, b) > 0 ? b : a;
}

/**
 * The greater of two values, or the first on a tie. In the default order a blank is greater than any value.
 *
 * @example
 * max('2', 10); // '2'
 * max(1, null, nullsFirst()); // 1
 */
export function max<A, B = A>(a: A, b: B, comparator: Comparator<A | B> = compare): A | B {
  return checked(comparator)(a, b) < 0 ? b : a;
}
