import Decimal from 'decimal.js';
import _ from 'lodash';
import moment from 'moment';
import { describe, expect, test, vi } from 'vitest';
import { nullsFirst } from '../../src/comparators/index.js';
import * as varsort from '../../src/index.js';
import { expectRefusal } from '../support/chains.js';

const { asc, cellError, comparator, desc, greatest, isSorted, keyEncoder, least, mergeSorted } = varsort;
const { parseOrder, sort, sortIndices, sortKey, sortRange, sortedIndex } = varsort;

const WORDS = ['ccc', 'a', 'dddd', 'bb'];
const BY_LENGTH = ['a', 'bb', 'ccc', 'dddd'];
const lengthOf = (word) => word.length;

describe('a function', () => {
  test('that makes an object is an accessor, unless the object is a difference', () => {
    const days = ['2023-01-01', '2024-03-01', '2025-01-01'];
    expect(sort([days[1], days[0], days[2]], moment)).toEqual(days);
    expect(sort([3, 1, 2], (a, b) => new Decimal(b).minus(a))).toEqual([3, 2, 1]);
  });

  test.each([
    ['an arrow', lengthOf],
    ['one that destructures', ({ length, unused }) => length ?? unused],
    [
      'a method',
      {
        of(word) {
          return word.length;
        },
      }.of,
    ],
    ['from lodash', _.property('length')],
  ])('of one parameter is an accessor in every form: %s', (_, accessor) => {
    for (const order of [accessor, [accessor], [() => 0, accessor]])
      expect(sort(WORDS, order)).toEqual(BY_LENGTH);
    expect(WORDS.toSorted(comparator(accessor))).toEqual(BY_LENGTH);
    expect([sortKey('bb', accessor), keyEncoder(accessor).hex('bb')]).toEqual([[1, 2], keyEncoder().hex(2)]);
  });

  test('that is built in is one too', () => expect(sort([-3, 1, -2], Math.abs)).toEqual([1, -2, -3]));

  test('of one parameter runs once per item', () => {
    let calls = 0;
    sort(WORDS, (word) => (calls++, word.length));
    expect(calls).toBe(WORDS.length);
  });

  test.each([
    ['bound', lengthOf.bind(null)],
    ['memoized', _.memoize(lengthOf)],
    ['with an index', (word, index) => (void index, word.length)],
    ['with an optional name', (word, name = 'length') => word[name]],
  ])('that hides being an accessor still sorts as one: %s', (_, accessor) => {
    expect(sort(WORDS, accessor)).toEqual(BY_LENGTH);
    expect(greatest(WORDS, 2, [accessor])).toEqual(['dddd', 'ccc']);
    expectRefusal(() => keyEncoder(accessor), 'NO_KEY', /by:/);
  });

  const withDefault = (a, b = 0) => b - a;
  test.each([
    ['with a default', withDefault],
    ['bound, with a default', withDefault.bind(null)],
    ['with a bracket in a default', (a, b = ')') => b - a],
    ['with a rest', (a, ...[b]) => b - a],
    [
      'compiled for ES5',
      function (a) {
        return arguments[1] - a;
      },
    ],
    ['wrapped', (...pair) => withDefault(...pair)],
    ['that never says tie', (a, b) => (a > b ? -1 : 1)],
    ['that returns a Decimal', (a, b) => new Decimal(b).minus(a)],
    ['that refuses duplicates', (a, b) => b - a || expect.unreachable()],
  ])('that is a comparator stays one: %s', (_, step) => {
    for (const order of [step, [step]]) {
      expect(sort([2, 3, 1, 4], order)).toEqual([4, 3, 2, 1]);
      expect(greatest([2, 3, 1, 4], 2, order)).toEqual([1, 2]);
    }
  });

  test('among levels compares whole items, blanks too', () => {
    expect(sort([2, null, 1], [nullsFirst()])).toEqual([null, 1, 2]);
    expect(sort(['bb', 'c', 'aa'], [(a, b) => a.length - b.length, desc()])).toEqual(['c', 'bb', 'aa']);
    expect(
      sortRange(
        [
          [1, 9],
          [2, 3],
        ],
        (a, b) => a[1] - b[1],
      ),
    ).toEqual([
      [2, 3],
      [1, 9],
    ]);
  });
});

describe('compare on a level', () => {
  const rows = [
    { n: new Decimal(2) },
    { n: null },
    { n: new Decimal(3) },
    { n: 'n/a' },
    { n: new Decimal(1) },
  ];
  const level = { by: 'n', compare: (a, b) => a.cmp(b), missing: ['n/a'] };

  test('gets the values as they are and no blanks, and follows direction and blanks', () => {
    expect([...sortIndices(rows, level)]).toEqual([4, 0, 2, 1, 3]);
    expect([...sortIndices(rows, { ...level, direction: 'desc' })]).toEqual([2, 0, 4, 1, 3]);
    expect([...sortIndices(rows, { ...level, blanks: 'first' })]).toEqual([1, 3, 4, 0, 2]);
  });

  test('has no keys', () => expectRefusal(() => sortKey(rows[0], level), 'NO_KEY', /comparator/));

  test.each([{ natural: true }, { locale: 'sv' }, { collation: 'codePoint' }, { caseSensitive: true }])(
    'is refused beside %j, which it would silence',
    (options) => expectRefusal(() => sort([], { ...level, ...options }), 'INVALID_ORDER', /compare and/),
  );
});

test('a dotted name is a path, unless the item has that very name', () => {
  const rows = [
    { a: { b: 3 } },
    { 'a.b': 1, a: { b: 9 } },
    { a: null },
    { a: { b: 2 } },
    { 'a.b': null, a: { b: 0 } },
  ];
  expect([...sortIndices(rows, 'a.b')]).toEqual([1, 3, 0, 2, 4]);
  expect(sortKey({ tags: ['x', 5] }, 'tags.1')).toEqual([1, 5]);
  expect(sortKey({ a: { b: 1 } }, { by: ['a.b'] })).toEqual(sortKey(null));
});

test('asc and desc make levels', () => {
  expect([asc('a'), desc(['a', 0], { natural: true })]).toEqual([
    { by: 'a', direction: 'asc' },
    { by: ['a', 0], direction: 'desc', natural: true },
  ]);
  expectRefusal(() => desc('a', 'b'), 'INVALID_ORDER', /one thing to sort by/);
  expectRefusal(() => desc('a', { direction: 'asc' }), 'INVALID_ORDER', /Leave them out/);
  expectRefusal(() => desc((a, b) => a - b), 'INVALID_ORDER', /compare/);
});

describe.each([
  ['sort', sort],
  ['least', (rows, order) => least(rows.values(), 1, order)],
  ['isSorted', (rows, order) => isSorted(rows.values(), [order, desc('age')])],
  ['sortedIndex', (rows, order) => sortedIndex(rows, rows[0], order)],
  [
    'mergeSorted',
    (rows, order) => [
      ...mergeSorted(
        rows.map((row) => [row]),
        order,
      ),
    ],
  ],
])('%s', (_, run) => {
  class Person {
    constructor(age) {
      Object.assign(this, { age, name: 'x', home: { zip: age } });
    }
    getAge() {}
  }
  const people = [1, 2, 3].map((age) => new Person(age));

  test.each([
    ...['-age', 'age:desc', 'age desc', 'age DESC', parseOrder('-age')].map((name) => [
      name,
      /Write desc\('age'\)/,
    ]),
    ['age asc', /Write 'age'/],
    ['-home.zip', /desc\('home.zip'\)/],
    ['-age,name', /\[desc\('age'\), 'name'\]/],
    ['home[zip]', /Write 'home.zip'/],
    [{ by: ['age', 'name'] }, /write \['age', 'name'\] as the order/],
    [{ by: '-age', compare: () => 0 }, /desc\('age'\)/],
    ['getAge', /\(item\) => item.getAge\(\)/],
    ['name.trim', /item.name.trim\(\)/],
  ])('shows the right call for %j', (name, message) =>
    expectRefusal(() => run(people, name), 'INVALID_ORDER', message),
  );

  test('takes a property that is absent, oddly named or sometimes a function as it is', () => {
    expect(() => run(people, '-height')).not.toThrow();
    expect(() => run([...people, { '-age': null }], '-age')).not.toThrow();
    expect(() => run([{ onClick() {} }, {}], 'onClick')).not.toThrow();
  });
});

test.each([
  ['a direction alone', () => sort([1, 2], 'desc'), /Write desc\(\)/],
  ['a direction as a third argument', () => sort([], ['a', 'b'], ['asc', 'desc']), /desc\('name'/],
  ['a second level as a third argument', () => sort([], 'a', 'b'), /in an array/],
  ['options as a third argument', () => sort([], 'a', { natural: true }), /in an array/],
  ['a name in a Map', () => sort([new Map([['a', 1]])], 'a'), /item.get\('a'\)/],
  ['an async function with no brackets', () => sort([], new Function('return async x => x')()), /Await/],
  ['an async comparator', () => sort([], async (a, b) => a - b), /Await/],
  ['an async accessor', () => sort([], async (item) => item), /Await/],
  ['a reader as the order', () => sort([], { name: 'a', read: Number }), /as: reader/],
])('the habit of %s gets advice', (_, call, message) => expectRefusal(call, 'INVALID_ORDER', message));

test('desc may go uncalled, and a column of that name may be absent', () => {
  expect(sort([1, null, 2], desc)).toEqual([2, 1, null]);
  expect(sort([{ a: 1 }], 'desc')).toEqual([{ a: 1 }]);
});

describe('missing', () => {
  const isBlank = (value, level) => sortKey(value, level)[0] === 255;

  test('no longer leads a descending sort', () =>
    expect(sort([1, NaN, ' N/A ', 2], { direction: 'desc', missing: ['n/a', NaN] })).toEqual([
      2,
      1,
      NaN,
      ' N/A ',
    ]));

  test.each([
    [-999n, [-999]],
    ['-999.0', [-999]],
    [new Decimal(NaN), [NaN]],
    [new Date(NaN), [NaN]],
    [new Date(0), [new Date(0)]],
    [cellError('#N/A'), ['#n/a']],
    ['#N/A', [cellError('#N/A')]],
    ['E\u0301', ['é']],
  ])('matches %s', (value, missing) => expect(isBlank(value, { missing, infer: 'cells' })).toBe(true));

  test('matches nothing else', () => {
    const others = [cellError('#REF!'), 'n/a.', 'NaN', 25_569, '0', false, 'DATE0', ''];
    expect(others.filter((value) => isBlank(value, { missing: [NaN, 'n/a', 0, new Date(0)] }))).toEqual([]);
  });

  test('is in the id, and holds no containers', () => {
    const ids = [[NaN], [null], ['nan'], [0], ['0'], undefined].map((missing) => keyEncoder({ missing }).id);
    expect(new Set(ids).size).toBe(ids.length);
    expectRefusal(() => sort([], { missing: [[]] }), 'INVALID_ORDER', /missing must be/);
  });
});

describe('as', () => {
  const dotted = {
    name: 'dotted',
    read: vi.fn((text) => (text.includes('.') ? text.split('.') : undefined)),
  };

  test('puts what was read before other text, and reads no part again', () => {
    const sorted = ['z', 'a.b', 'a.b.c', 'b.a', 'a', ''];
    expect(sort(sorted.toReversed(), { as: dotted, list: ['z'], decimal: ',' })).toEqual(sorted);
    expect(dotted.read.mock.calls).toEqual(
      ['a', 'b.a', 'a.b.c', 'a.b'].map((text) => [text, { decimal: ',' }]),
    );
  });

  test('has its name and version in the id', () =>
    expect(keyEncoder({ as: { ...dotted, version: 2 } }).id).toBe('varsort/1 [{"as":"dotted@2"}]'));

  test('is refused as a name, or beside infer', () => {
    expectRefusal(() => sort([], { as: 'size' }), 'INVALID_ORDER', /varsort\/readers/);
    expectRefusal(() => sort([], { as: dotted, infer: 'cells' }), 'INVALID_ORDER', /infer and as/);
  });
});
