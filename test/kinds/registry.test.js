import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import {
  CellError,
  cellError,
  createRegistry,
  excel,
  excelFormula,
  keyEncoder,
  multiSort,
  sort,
  sortKey,
} from '../../src/index.js';
import { expectAscending, expectRefusal, expectTied } from '../support/chains.js';

const MIXED = [1, true, '00A', 'Something', -2.14, false, 1.29375e-17, 9, 'Z', 2.4, NaN, 'Hello', 2.98129e30];
const SORTED = [
  -2.14,
  1.29375e-17,
  1,
  2.4,
  9,
  2.98129e30,
  '00A',
  'Hello',
  'Something',
  'Z',
  false,
  true,
  NaN,
];
const many = (values) => values.flatMap((value) => Array(40).fill(value));
const interleaved = (values) => Array.from({ length: 40 }, () => values.toReversed()).flat();

describe('the built-in kinds', () => {
  const ascending = [-Infinity, 2n, Infinity, '', '2', false, true, NaN, Uint8Array.of(), [], {}, Math.abs];

  test('sort a mixed column', () => expect(sort(MIXED)).toEqual(SORTED));
  test('rank as in Excel, with blanks last', () => expectAscending([...ascending, null]));
  test('keep blanks last when descending', () =>
    expectAscending([...ascending.toReversed(), null], { direction: 'desc' }));
  test('put blanks first when asked', () =>
    expectAscending([null, 2, 1], { direction: 'desc', blanks: 'first' }));
  test('put numbers, bigints and dates on one line', () => {
    expectTied([25569, 25569n, new Date(0)]);
    expectTied([0, -0, 0n]);
    expectAscending([2 ** 53, 2n ** 53n + 1n, 2 ** 53 + 2, Number.MAX_VALUE, 10n ** 400n, Infinity]);
  });
  test('tie all errors', () =>
    expectTied([NaN, new Date(NaN), new TypeError('x'), cellError('#N/A'), new CellError('#REF!')]));
  test('order arrays by element, with a blank greatest', () =>
    expectAscending([[], [1], [1, 1], [1, 'a'], [1, null], [2]]));
  test('order objects by names, then values', () =>
    expectAscending([{}, { a: 9 }, { b: 2, a: 1 }, { a: 2, b: 1 }, { b: 0 }]));

  test('know values from another realm', () => {
    const values = runInNewContext('[new Date(0), new Error(), new Uint8Array(1), [], {}, new Map()]');
    expect(Array.from(values, excel.kindOf)).toEqual([
      'number',
      'error',
      'binary',
      'array',
      'object',
      'other',
    ]);
  });

  test('rank errors in excelFormula', () => {
    const codes = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A', '#SPILL!', '#CALC!'];
    expectAscending([true, ...codes.map(cellError), NaN], { registry: excelFormula });
  });
});

describe('multiSort', () => {
  test('sorts by hand-written pairs', () => {
    const sorter = multiSort([
      [(value) => typeof value === 'number' && !Number.isNaN(value), (a, b) => a - b],
      [(value) => typeof value === 'string', (a, b) => a.localeCompare(b, 'en')],
      [(value) => typeof value === 'boolean', (a, b) => a - b],
    ]);
    expect(sorter(MIXED)).toEqual(SORTED);
    expect(sorter(interleaved(MIXED))).toEqual(many(SORTED));
  });

  test('gives a value to the first test that passes, and ties the unclaimed before blanks', () => {
    const sorter = multiSort([
      [(value) => value % 2 === 1, (a, b) => b - a],
      [(value) => value.toFixed !== undefined, (a, b) => a - b],
    ]);
    expect(sorter([null, 'z', 2, 'a', 1, 4, 3])).toEqual([3, 1, 2, 4, 'z', 'a', null]);
  });
});

describe('a changed registry', () => {
  const url = { name: 'url', test: (value) => value instanceof URL, key: ({ pathname }) => pathname };
  const negative = {
    name: 'negative',
    test: (value) => typeof value === 'number' && value < 0,
    key: Math.abs,
  };
  const [b, a] = [new URL('x:/b'), new URL('y:/A')];

  test.each([
    ['after', excel.after('number', url), [1, a, b, 'a']],
    ['before', excel.before('number', negative), [-1, -2, 0]],
    ['before other', excel.before('other', url), [{}, a, Math.abs]],
    [
      'replace',
      excel.replace('text', { name: 'text', test: excel.kinds[1].test, key: (text) => text.length }),
      ['z', 'aa'],
    ],
    ['without', excel.without('number'), ['a', true, 1, null]],
    ['rearranged', createRegistry(excel.kinds.toReversed()), [[true], [1], true, 'a', 1]],
  ])('is followed by every form: %s', (_, registry, values) => {
    expectAscending(values, { registry });
    expect(sort(interleaved(values), { registry })).toEqual(many(values));
  });

  test('leaves the original as it was', () => {
    excel.without('text');
    expect(excel.kindOf('a')).toBe('text');
    expect(() => excel.kinds.pop()).toThrow(TypeError);
  });

  test('has no keys if a kind has only compare', () => {
    const registry = excel.before('other', {
      name: 'set',
      test: (value) => value instanceof Set,
      compare: (x, y) => x.size - y.size,
    });
    const values = [1, new Set(), new Set([1])];
    expect(sort(interleaved(values), { registry })).toEqual(many(values));
    expectRefusal(() => keyEncoder({ registry }), 'NO_KEY', /"set" has only compare/);
    expectRefusal(() => sortKey(1, { registry }), 'NO_KEY', /Give it a key/);
  });

  test.each([
    [() => excel.before('nmber', url), /No kind is named "nmber"/],
    [() => excel.after('text', excel.kinds[0]), /Two kinds are named "number"/],
    [() => createRegistry([{ name: 'x' }]), /test must be a function/],
    [() => createRegistry([{ ...url, keys: Math.abs }]), /Unknown option "keys"/],
    [() => createRegistry([null]), /A kind is/],
    [() => cellError('oops'), /not an error code/],
  ])('refuses a mistake: %s', (work, message) => expectRefusal(work, 'INVALID_ARGUMENT', message));
});
