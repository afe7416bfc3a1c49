import { FUNCTION, checkValue } from '../options.js';
import type { Comparator } from '../order/level.js';

/** Refuses a wrong argument where it is passed, and not later, in the middle of a sort. */
export function checked<T>(comparator: Comparator<T>): Comparator<T> {
  checkValue('comparator', comparator, FUNCTION);
  return comparator;
}
