import { FUNCTION, checkValue } from '../options.js';
import { compare } from '../order/comparator.js';
import type { Comparator } from '../order/level.js';
import { checked } from './checked.js';

/**
 * Compares items by what `accessor` reads from them.
 *
 * @example
 * ['ccc', 'a', 'bb'].sort(comparing((word) => word.length)); // ['a', 'bb', 'ccc']
 */
export function comparing<T, Value>(
  accessor: (item: T) => Value,
  comparator: Comparator<Value> = compare,
): Comparator<T> {
  checkValue('accessor', accessor, FUNCTION);
  checked(comparator);
  return (a, b) => comparator(accessor(a), accessor(b));
}

/**
 * Asks each comparator in turn until one sees a difference.
 *
 * @example
 * ['bb', 'c', 'aa'].sort(chain(comparing((word) => word.length), compareCodeUnits)); // ['c', 'aa', 'bb']
 */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  comparators.forEach(checked);
  return (a, b) => {
    for (const comparator of comparators) {
      const result = comparator(a, b);
      if (result) return result;
    }
    return 0;
  };
}

/**
 * The exact opposite order, so blanks come first. To keep them last, use `{ direction: 'desc' }`.
 *
 * @example
 * [1, null, 2].sort(reversed()); // [null, 2, 1]
 */
export function reversed<T>(comparator: Comparator<T> = compare): Comparator<T> {
  checked(comparator);
  return (a, b) => comparator(b, a);
}

/**
 * Puts null and undefined first, and keeps them from `comparator`. (`Array.prototype.sort` puts an
 * `undefined` element last without asking; `sort` asks.)
 *
 * @example
 * [2, null, 1].sort(nullsFirst()); // [null, 1, 2]
 */
export function nullsFirst<T>(comparator: Comparator<T> = compare): Comparator<T | null | undefined> {
  return placeNulls(checked(comparator), -1);
}

/**
 * Puts null and undefined last, and keeps them from `comparator`.
 *
 * @example
 * ['b', null, 'a'].sort(nullsLast(compareCodeUnits)); // ['a', 'b', null]
 */
export function nullsLast<T>(comparator: Comparator<T> = compare): Comparator<T | null | undefined> {
  return placeNulls(checked(comparator), 1);
}

function placeNulls<T>(comparator: Comparator<T>, side: number): Comparator<T | null | undefined> {
  return (a, b) => {
    if (a === null || a === undefined) return b === null || b === undefined ? 0 : side;
    return b === null || b === undefined ? -side : comparator(a, b);
  };
}

/**
 * Compares `[key, value]` entries by key.
 *
 * @example
 * Object.entries({ b: 1, a: 2 }).sort(byKey()); // [['a', 2], ['b', 1]]
 */
export function byKey<Key>(comparator?: Comparator<Key>): Comparator<readonly [Key, unknown]> {
  return comparing((entry) => entry[0], comparator);
}

/**
 * Compares `[key, value]` entries by value.
 *
 * @example
 * Object.entries({ a: 2, b: 1 }).sort(byValue()); // [['b', 1], ['a', 2]]
 */
export function byValue<Value>(comparator?: Comparator<Value>): Comparator<readonly [unknown, Value]> {
  return comparing((entry) => entry[1], comparator);
}

/**
 * Compares iterables element by element, a prefix first.
 *
 * @example
 * [[2], [1, 2], [], [1]].sort(lexicographical()); // [[], [1], [1, 2], [2]]
 */
export function lexicographical<T>(comparator: Comparator<T> = compare): Comparator<Iterable<T>> {
  checked(comparator);
  return (a, b) => {
    const others = b[Symbol.iterator]();
    try {
      for (const element of a) {
        const other = others.next();
        const result = other.done ? 1 : comparator(element, other.value);
        if (result) return result;
      }
      return others.next().done ? 0 : -1;
    } finally {
      others.return?.();
    }
  };
}
