import { fromCodes } from '../bytes/binary.js';
import { hasRemainder, towardsZero, writeRemainder } from '../bytes/number.js';
import { ByteWriter } from '../bytes/writer.js';
import { BLANK_RANK, type Method } from '../kinds/ranking.js';
import { numberOf } from '../kinds/value-order.js';
import { Variant } from '../kinds/variant.js';
import type { CompiledLevel } from '../order/compiled-level.js';
import type { Order } from '../order/level.js';
import { keyedLevels } from './keyed-levels.js';

/**
 * A flat tuple of numbers and strings that element-by-element `<` orders.
 *
 * @example
 * const key: SortKey = sortKey('pear');
 */
export type SortKey = (number | string)[];

/**
 * Maps any item to one comparable tuple: for each level the kind's rank, then what orders the value within
 * its kind. The tuple is a valid IndexedDB key.
 *
 * @example
 * sortKey(2.5); // [1, 2.5]
 * sortKey(true); // [3, 1]
 */
export function sortKey<T, Name extends string = never>(item: T, order?: Order<T, Name>): SortKey {
  return keyedLevels(order).flatMap((level) => levelTuple(level, level.read(item)));
}

/**
 * Compares two tuples from `sortKey`, and returns -1, 0 or 1.
 *
 * @example
 * compareKeys(sortKey(123), sortKey('2')); // -1
 */
export function compareKeys(a: Readonly<SortKey>, b: Readonly<SortKey>): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  }
  return Math.sign(a.length - b.length);
}

/** The elements so far always settle the type of the next, so `<` never meets a number and a string. */
function levelTuple(level: CompiledLevel, value: unknown): SortKey {
  const rank = level.ranking.rankOf(value, 0);
  if (rank === BLANK_RANK) return [level.blanksFirst ? -rank : rank];

  const method = level.ranking.methods[rank] as Method;
  const numbers = [rank];
  const rest = new ByteWriter();
  if (method === Variant.Number) {
    const number = numberOf(value);
    const double = towardsZero(number);
    numbers.push(double);
    if (hasRemainder(double)) writeRemainder(rest, number, double);
  } else if (method === Variant.Boolean) {
    numbers.push(Number(value));
  } else {
    level.values.writeWithin(rest, rank, value, 0);
  }

  if (level.descending) rest.complementFrom(0);
  const tuple: SortKey = numbers.map((number) => (level.descending ? 0 - number : 0 + number));
  if (rest.length > 0) tuple.push(fromCodes(rest.written()));
  return tuple;
}
