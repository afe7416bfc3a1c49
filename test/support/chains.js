import { expect } from 'vitest';
import { comparator, keyEncoder, sort } from '../../src/index.js';

/** Each value comes strictly before all later ones: in a sort, by the comparator and, if there are any, by keys. */
export function expectAscending(values, order) {
  expect(sort(values.toReversed(), order)).toEqual(values);
  const compare = comparator(order);
  expect(
    values.filter((value, at) => values.slice(at + 1).some((later) => compare(value, later) !== -1)),
  ).toEqual([]);
  if (order?.locale) return;
  const keys = values.map(keyEncoder(order).hex);
  expect(keys).toEqual([...new Set(keys)].sort());
}

export function expectTied(values, order) {
  const compare = comparator(order);
  expect(values.filter((value) => compare(values[0], value) !== 0)).toEqual([]);
  if (!order?.locale) expect(new Set(values.map(keyEncoder(order).hex)).size).toBe(1);
}

export function expectRefusal(work, code, message) {
  expect(work).toThrow(
    expect.objectContaining({ name: 'VarsortError', code, message: expect.stringMatching(message) }),
  );
}
