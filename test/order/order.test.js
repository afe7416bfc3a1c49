import { expect, test } from 'vitest';
import { comparator, excel, excelFormula, keyEncoder, parseOrder, sort } from '../../src/index.js';
import { expectRefusal } from '../support/chains.js';

test.each([
  [{ directon: 'desc' }, /directon/],
  [{ direction: 'down' }, /direction must be one of "asc", "desc", not "down"/],
  [{ by: -1 }, /by.* must be/],
  [{ list: [1] }, /list/],
  [{ locale: 'xx-nope' }, /Unknown locale "xx-nope"/],
  [{ locale: 'sv', collation: 'codePoint' }, /locale and collation/],
  [{ locale: 'sv', natural: 'version' }, /natural: "version"/],
  [{ dates: 'dmy' }, /dates needs/],
  [{ decimal: ',' }, /decimal needs/],
  [[null], /null/],
])('%j is refused by name, even with nothing to sort', (order, message) => {
  for (const form of [(value) => sort([], value), comparator, keyEncoder, parseOrder])
    expectRefusal(() => form(order), 'INVALID_ORDER', message);
});

test('a registry in place of a level says how to pass it', () =>
  expectRefusal(() => sort([], excel), 'INVALID_ORDER', /write \{ registry \}/));

test('an order that is changed between calls is read anew', () => {
  const order = { direction: 'asc' };
  expect(sort([1, 2], order)).toEqual([1, 2]);
  order.direction = 'desc';
  expect(sort([1, 2], order)).toEqual([2, 1]);
});

test('parseOrder takes parsed JSON or its text', () => {
  const order = ['a', { by: ['b', 0], direction: 'desc', natural: 'version', list: 'days' }];
  expect(parseOrder(order)).toEqual(order);
  expect(parseOrder(JSON.stringify(order))).toEqual(order);
  expect(parseOrder({ registry: 'excelFormula' }).registry).toBe(excelFormula);
});

test.each([
  ['["a", {"blanks": 1}]', /order\[1\]\.blanks must be/],
  ['{"__proto__": {}}', /order\.__proto__ is not an option/],
  ['{"registry": "constructor"}', /order\.registry must be/],
  ['[{"by": "a"', /not valid JSON/],
])('parseOrder gives the path of the fault in %s', (json, message) =>
  expectRefusal(() => parseOrder(json), 'INVALID_ORDER', message),
);
