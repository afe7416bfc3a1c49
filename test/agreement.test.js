import { indexedDB } from 'fake-indexeddb';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkComparator } from '../src/comparators/index.js';
import {
  comparator,
  compare,
  compareKeys,
  greatest,
  isSorted,
  keyEncoder,
  least,
  sort,
  sortIndices,
  sortKey,
} from '../src/index.js';
import { level, table, text, value } from './support/arbitraries.js';
import { modelComparator } from './support/model.js';

const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { numRuns });
const byLess = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const some = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 2, maxLength, size: 'max' });

/** The result for every pair, as one string a row, which makes a short diff. */
const matrix = (keys, compare) => keys.map((a) => keys.map((b) => '<=>'[compare(a, b) + 1]).join(''));
const modelIndices = (items, compare) => [...items.keys()].sort((a, b) => compare(items[a], items[b]));

function expectEveryFormAgrees(items, order) {
  const { bytes, hex } = keyEncoder(order);
  const tuples = items.map((item) => sortKey(item, order));
  const expected = matrix(items, modelComparator(order));
  expect(matrix(items, comparator(order))).toEqual(expected);
  expect(matrix(tuples, compareKeys)).toEqual(expected);
  expect(matrix(tuples, (a, b) => indexedDB.cmp(a, b))).toEqual(expected);
  expect(matrix(items.map(bytes), Buffer.compare)).toEqual(expected);
  expect(matrix(items.map(hex), byLess)).toEqual(expected);
}

test('comparator, tuple, bytes and hex agree with the model on any values', () =>
  holds(400, some(value, 12), level, (values, options) => expectEveryFormAgrees(values, [options])));

test('and on text that differs little', () =>
  holds(800, text, some(text, 8), level, (stem, endings, options) =>
    expectEveryFormAgrees([...endings, ...endings.map((ending) => stem + ending)], [options]),
  ));

test('and on several levels', () =>
  holds(200, table(12), ({ rows, order }) => expectEveryFormAgrees(rows, order)));

test('the order is total', () =>
  holds(100, some(value, 15), level, (values, options) => {
    expect(checkComparator(comparator(options), values)).toEqual([]);
  }));

test('no key is a prefix of another, and a cut key never inverts', () =>
  holds(200, some(value, 12), level, fc.integer({ min: 1, max: 14 }), (values, options, maxBytes) => {
    const keys = [...new Set(values.map(keyEncoder(options).hex))].sort();
    expect(keys.filter((key, at) => keys[at + 1]?.startsWith(key))).toEqual([]);
    const cut = sort(values, options).map(keyEncoder(options, { maxBytes }).hex);
    expect(cut).toEqual(cut.toSorted());
    expect(Math.max(...cut.map(({ length }) => length))).toBeLessThanOrEqual(2 * maxBytes);
  }));

test('a range holds exactly the rows whose leading levels tie', () =>
  holds(200, table(12), fc.nat(3), ({ rows, order }, count) => {
    const leading = order.slice(0, count);
    const { bytes, range } = keyEncoder(order);
    for (const wanted of rows) {
      const { gte, lt } = range(wanted.slice(0, leading.length));
      const isInside = (row) => Buffer.compare(gte, bytes(row)) <= 0 && Buffer.compare(bytes(row), lt) < 0;
      expect(rows.map(isInside)).toEqual(rows.map((row) => modelComparator(leading)(row, wanted) === 0));
    }
  }));

test.each([
  ['few', 40, 200],
  ['many', 400, 80],
])('sorting %s rows is stable and agrees with the model, in any input order', (_, maxRows, runs) =>
  holds(runs, table(maxRows), ({ rows, order }) => {
    const expected = modelIndices(rows, modelComparator(order));
    expect([...sortIndices(rows, order)]).toEqual(expected);
    const sorted = expected.map((index) => rows[index]);
    expect(isSorted(sorted, order)).toBe(true);
    for (const input of [sorted, sorted.toReversed(), [...sorted.slice(1), ...sorted.slice(0, 1)]])
      expect([...sortIndices(input, order)]).toEqual(modelIndices(input, comparator(order)));
  }),
);

test('the radix sort agrees with the comparator on large input of one kind or many', () => {
  const kinds = [
    value,
    text,
    fc.double(),
    fc.integer(),
    fc.nat(9),
    fc.string({ unit: fc.constantFrom(...'ab'), maxLength: 40, size: 'max' }),
  ];
  for (const kind of kinds) {
    const values = fc.sample(kind, 12_000);
    for (const options of [undefined, ...fc.sample(level, 3)])
      expect([...sortIndices(values, options)]).toEqual(modelIndices(values, comparator(options)));
  }
});

test('and on input large enough to be dealt into runs first', () => {
  const count = 70_000;
  const repeated = (kind) => fc.sample(fc.constantFrom(...fc.sample(kind, 3000)), count);
  const nearlyEqual = fc.string({ unit: fc.constantFrom(...'ab-'), maxLength: 12, size: 'max' });
  const columns = [repeated(value), repeated(nearlyEqual), fc.sample(fc.double(), count)];
  const rows = columns[0].map((_, at) => columns.map((column) => column[at]));
  for (const order of [
    [{ by: 0 }, { by: 2, direction: 'desc' }],
    [{ by: 1, direction: 'desc' }, { by: 0 }],
    [{ by: 1, locale: 'sv' }, { by: 2 }],
    [{ by: 2 }],
  ]) {
    expect([...sortIndices(rows, order)]).toEqual(modelIndices(rows, comparator(order)));
  }
});

test('orders without keys sort as their comparator does', () =>
  holds(60, table(200), fc.nat(2), fc.boolean(), ({ rows, order }, at, natural) => {
    const local = order.with(at % order.length, {
      by: at % order.length,
      locale: 'sv',
      natural,
      direction: 'desc',
    });
    const expected = modelIndices(rows, comparator(local));
    expect([...sortIndices(rows, local)]).toEqual(expected);
    expect([...sortIndices(rows, comparator(local))]).toEqual(expected);
  }));

test('and a level with compare sorts as the order that it is given', () =>
  holds(60, table(200), ({ rows, order: [first, ...rest] }) => {
    const { by, direction, blanks } = first;
    const order = [{ by, direction, blanks, compare }, ...rest];
    const expected = modelIndices(rows, modelComparator([{ by, direction, blanks }, ...rest]));
    expect([...sortIndices(rows, order)]).toEqual(expected);
    expect(modelIndices(rows, comparator(order))).toEqual(expected);
  }));

test('least and greatest are the start of a sort', () =>
  holds(100, table(300), fc.nat(70), ({ rows, order }, k) => {
    const flipped = order.map((options) => ({
      ...options,
      direction: options.direction === 'desc' ? 'asc' : 'desc',
    }));
    const places = (found) => found.map((row) => rows.indexOf(row));
    expect(places(least(rows.values(), k, order))).toEqual(places(sort(rows, order).slice(0, k)));
    expect(places(greatest(rows.values(), k, order))).toEqual(places(sort(rows, flipped).slice(0, k)));
  }));

test('and so they are for an array of bare values', () =>
  holds(100, some(value, 300), level, fc.nat(20), (values, options, k) => {
    for (const order of [undefined, options]) {
      const expected = sort(values, order).slice(0, k);
      expect(least(values, k, order).map((found, at) => Object.is(found, expected[at]))).toEqual(
        expected.map(() => true),
      );
    }
  }));
