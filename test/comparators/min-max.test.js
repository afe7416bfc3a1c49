import { expect, test } from 'vitest';
import { compareCodeUnits, max, min } from '../../src/comparators/index.js';

test('min and max go by the default order, where a blank is greatest', () => {
  expect([min('2', 10), min(10, '2'), min(null, 1)]).toEqual([10, 10, 1]);
  expect([max('2', 10), max(10, '2'), max(1, null)]).toEqual(['2', '2', null]);
});

test('they go by a comparator when given one', () => {
  expect([min('a', 'B', compareCodeUnits), max('B', 'a', compareCodeUnits)]).toEqual(['B', 'a']);
});

test('both return the first on a tie', () => {
  expect([min('a', 'A'), min('A', 'a'), max('a', 'A'), max('A', 'a')]).toEqual(['a', 'A', 'a', 'A']);
});

test('a third number is refused, not ignored', () => {
  expect(() => min(3, 2, 1)).toThrow('comparator must be a function, not 1.');
  expect(() => max(1, 2, 3)).toThrow('comparator must be a function, not 3.');
});
