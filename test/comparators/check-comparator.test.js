import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { checkComparator } from '../../src/comparators/index.js';
import { compare } from '../../src/index.js';

const naive = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

test('a sound comparator has no violations', () => {
  expect(checkComparator(compare, [1, 'a', 2, '10', '9', null, NaN, true, [], {}])).toEqual([]);
  expect(checkComparator(naive, new Set([3, 1, 2]))).toEqual([]);
  expect(checkComparator(naive, [])).toEqual([]);
});

test('< and > on mixed values tie a word with two different numbers', () => {
  expect(checkComparator(naive, [1, 'a', 2])).toEqual([{ law: 'ties', values: [1, 'a', 2] }]);
});

test('< and > on numbers and numeric text go round in a circle', () => {
  expect(checkComparator(naive, ['10', '9', 9.5])).toEqual([
    { law: 'transitivity', values: ['10', '9', 9.5] },
  ]);
});

test('a comparator that never ties breaks antisymmetry on one value', () => {
  expect(checkComparator((a, b) => (a > b ? 1 : -1), [1, 2])).toEqual([
    { law: 'antisymmetry', values: [1, 1] },
  ]);
});

test('NaN is reported once, under its own law', () => {
  expect(checkComparator((a, b) => a - b, [1, 'a', 2])).toEqual([{ law: 'number', values: [1, 'a'] }]);
});

test('a boolean or a bigint is not a number', () => {
  expect(checkComparator((a, b) => a > b, [1, 2])).toEqual([{ law: 'number', values: [1, 1] }]);
  expect(checkComparator((a, b) => a - b, [1n])).toEqual([{ law: 'number', values: [1n, 1n] }]);
});

test('each ordered pair is compared once', () => {
  const comparator = vi.fn(naive);
  checkComparator(comparator, [1, 'a', 2]);
  expect(comparator).toHaveBeenCalledTimes(9);
});

test('of all comparators on three values, it passes just the 13 ways to rank them', () => {
  const tables = Array.from({ length: 3 ** 9 }, (_, index) => index.toString(3).padStart(9, '0'));
  const passes = (table) => checkComparator((a, b) => table[3 * a + b] - 1, [0, 1, 2]).length === 0;
  expect(tables.filter(passes)).toHaveLength(13);
});

test('every counterexample breaks the law that it names', () => {
  const tables = fc.array(fc.constantFrom(-2, -1, 0, 1, 2, NaN), { minLength: 16, maxLength: 16 });
  const property = fc.property(tables, (table) => {
    const sign = (a, b) => Math.sign(table[4 * a + b]);
    const breaks = {
      number: (a, b) => Number.isNaN(sign(a, b)),
      antisymmetry: (a, b) => sign(a, b) !== -sign(b, a),
      transitivity: (a, b, c) => sign(a, b) < 0 && sign(b, c) < 0 && sign(a, c) >= 0,
      ties: (a, b, c) => sign(a, b) === 0 && sign(a, c) !== sign(b, c),
    };
    return checkComparator(sign, [0, 1, 2, 3]).every(({ law, values }) => breaks[law](...values));
  });
  fc.assert(property);
});

test('wrong arguments are refused', () => {
  expect(() => checkComparator([1, 2], naive)).toThrow('comparator must be a function');
  expect(() => checkComparator(naive)).toThrow('samples must be an array or another iterable');
});
