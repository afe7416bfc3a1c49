import { compile } from './compile.js';
import type { CompiledLevel } from './compiled-level.js';
import type { Comparator, Order } from './level.js';

/**
 * An order as a function that returns -1, 0 or 1, for grids, trees and `Array.prototype.sort`. (That
 * method puts `undefined` last without asking, even under `blanks: 'first'`.)
 *
 * @example
 * ['b10', null, 'b9'].sort(comparator({ natural: true })); // ['b9', 'b10', null]
 */
export function comparator<T, Name extends string = never>(order?: Order<T, Name>): Comparator<T> {
  const levels = compile(order);
  const [first] = levels;
  if (levels.length === 1) return (a, b) => first.compare(first.read(a), first.read(b));
  return (a, b) => {
    for (const level of levels) {
      const result = level.compare(level.read(a), level.read(b));
      if (result !== 0) return result;
    }
    return 0;
  };
}

let defaultLevel: CompiledLevel | undefined;

/**
 * Compares two values in the default order, and returns -1, 0 or 1.
 *
 * @example
 * compare(123, '2'); // -1
 */
export function compare(a: unknown, b: unknown): number {
  defaultLevel ??= compile(undefined)[0];
  // Only an object may stand for another value.
  return typeof a === 'object' || typeof b === 'object'
    ? defaultLevel.compare(defaultLevel.read(a), defaultLevel.read(b))
    : defaultLevel.compare(a, b);
}
