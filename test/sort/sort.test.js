import { describe, expect, test, vi } from 'vitest';
import {
  compare,
  greatest,
  isSorted,
  keyEncoder,
  least,
  sort,
  sortIndices,
  sortKey,
  sortRange,
} from '../../src/index.js';
import pitfalls from '../pitfalls.json';
import { expectRefusal } from '../support/chains.js';

/** One size for each path: by comparison, and by radix. */
const SIZES = [5, 500];
const shuffled = (count) => Array.from({ length: count }, (_, at) => (at * 7919 + 3) % count);
const nestedIn = (depth, value) => Array.from({ length: depth }).reduce((inner) => [inner], value);

test.each(pitfalls.values)('what other sorters got wrong: $topic', ({ input, order, expected }) => {
  expect(sort(input, order)).toEqual(expected);
});

describe.each(SIZES)('sorting %i items', (count) => {
  const numbers = Object.freeze(shuffled(count));
  const ascending = [...numbers.keys()];

  test('takes any iterable, and leaves it unchanged', () => {
    for (const input of [numbers, new Set(numbers), numbers.values(), Int32Array.from(numbers)])
      expect(sort(input)).toEqual(ascending);
  });

  test('takes a plain comparator', () =>
    expect(sort(numbers, (a, b) => b - a)).toEqual(ascending.toReversed()));

  test('gives a Uint32Array of indices', () => {
    expect(sortIndices(numbers)).toEqual(Uint32Array.from(ascending, (number) => numbers.indexOf(number)));
  });

  test('runs an accessor once per item, even one that sorts', () => {
    const by = vi.fn((number) => sort([...shuffled(100).map(String), number])[0]);
    expect(sort(numbers, [{ by }, { by }])).toEqual(ascending);
    expect(by).toHaveBeenCalledTimes(2 * count);
  });

  test('takes holes, missing properties and broken paths as blanks', () => {
    const holed = Object.assign(Array(2), { 2: { a: null } }).concat(numbers.map((b) => ({ a: { b } })));
    expect(sort(holed, { by: ['a', 'b'] }).slice(-4)).toEqual([
      { a: { b: count - 1 } },
      undefined,
      undefined,
      { a: null },
    ]);
  });

  test('refuses a cycle wherever it lies', () => {
    const cycle = { a: [] };
    cycle.a.push(cycle);
    for (const input of [
      [cycle, ...numbers],
      [...ascending, cycle],
    ]) {
      expectRefusal(() => sort(input), 'TOO_DEEP', /cycle/);
      expectRefusal(() => sort(input, { locale: 'en' }), 'TOO_DEEP', /cycle/);
      expectRefusal(() => least(input, 1), 'TOO_DEEP', /cycle/);
    }
  });
});

test('nesting is limited to 1000 in every form', () => {
  const forms = [
    (value) => sort([value, value]),
    (value) => compare(value, value),
    sortKey,
    keyEncoder().hex,
  ];
  for (const form of forms) {
    expect(() => form(nestedIn(1000, 1))).not.toThrow();
    expectRefusal(() => form(nestedIn(100_000, 1)), 'TOO_DEEP', /1000/);
  }
});

test('odd objects sort without a throw', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const odd = [
    Object.create(null),
    JSON.parse('{"__proto__":1}'),
    Object.create(Date.prototype),
    { [Symbol.toStringTag]: 'Date' },
    new Map(),
    revoked.proxy,
  ];
  expect([...sortIndices([...odd, 1])]).toEqual([6, 0, 3, 1, 2, 4, 5]);
});

test('equal strings and long common prefixes need no deep recursion', () => {
  const prefix = 'x'.repeat(10_000);
  expect(sortIndices(['y', ...Array(1_000_000).fill(prefix), 'a']).at(-2)).toBe(1_000_000);
  // In no order, so that one pass of comparisons does not settle it.
  expect([...sortIndices(['y', ...Array(1_000_000).fill(prefix), 'a', 'z']).slice(-3)]).toEqual([
    1_000_000, 0, 1_000_002,
  ]);
  const texts = shuffled(2000).map((number) => prefix + 'x'.repeat(number));
  expect(sort(texts).map(({ length }) => length - prefix.length)).toEqual([...texts.keys()]);
});

test('isSorted allows ties unless strict', () => {
  expect([[], [1, 'a', 'A', null], ['a', 1]].map((values) => isSorted(values))).toEqual([true, true, false]);
  expect(
    [
      ['a', 'b'],
      ['a', 'A'],
    ].map((values) => isSorted(values, undefined, { strict: true })),
  ).toEqual([true, false]);
});

describe('least and greatest', () => {
  test('keep blanks last and ties in input order', () => {
    expect(least([null, 'a', 'A', 1], 9)).toEqual([1, 'a', 'A', null]);
    expect(greatest([null, 'a', 'A', 1], 3)).toEqual(['a', 'A', 1]);
    expect(greatest(shuffled(500), 2, (a, b) => a - b)).toEqual([499, 498]);
  });

  test.each([-1, 1.5, NaN, '2'])('refuse k = %j', (k) =>
    expectRefusal(() => least([], k), 'INVALID_ARGUMENT', /k must be/),
  );
});

describe('sortRange', () => {
  const [header, bo, al, short] = [['Name', 'Age'], ['Bo', 7], ['Al', 41], ['Cy']];

  test('keeps the header on top, and takes names or indices', () => {
    const rows = [header, short, al, bo];
    expect(sortRange(rows, 'age', { header: true })).toEqual([header, bo, al, short]);
    expect(sortRange(rows, { by: 1, direction: 'desc' }, { header: true })).toEqual([header, al, bo, short]);
  });

  test('goes through all columns without by', () =>
    expect(sortRange([[1, 10], [1, 9], [1]])).toEqual([[1, 9], [1, 10], [1]]));

  test('sorts left to right, with row labels as the header', () => {
    const block = [
      ['name', 'Bo', 'Al', 'Cy'],
      ['age', 41, 7],
    ];
    expect(sortRange(block, 'age', { header: true, leftToRight: true })).toEqual([
      ['name', 'Al', 'Bo', 'Cy'],
      ['age', 7, 41, undefined],
    ]);
  });

  test('refuses a name that it cannot find', () => {
    expectRefusal(
      () => sortRange([header], 'Nmae', { header: true }),
      'UNKNOWN_COLUMN',
      /Did you mean "Name"/,
    );
    expectRefusal(() => sortRange([header], 'Name'), 'UNKNOWN_COLUMN', /header: true/);
    expectRefusal(() => sortRange([header, 5]), 'INVALID_ARGUMENT', /Row 1/);
  });
});

test('refuses a test for greater as a comparator', () =>
  expectRefusal(
    () => sort([{ name: 'b' }, { name: 'a' }], (a, b) => a.name > b.name),
    'INVALID_ORDER',
    /must return a number.*by:/,
  ));
