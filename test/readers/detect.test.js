import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sort } from '../../src/index.js';
import { detect } from '../../src/readers/index.js';
import { expectRefusal } from '../support/chains.js';
import { COLUMNS, TEXT_COLUMNS } from './columns.js';
import { LOCALES } from './languages.js';

test.each(COLUMNS)('%s: %j', (name, cells) => {
  const options = detect(cells.toReversed());
  expect(options.as?.name).toBe(name);
  expect(sort(cells.toReversed(), options)).toEqual(cells);
});

test.each(TEXT_COLUMNS.map((cells) => [cells]))('%j gets no reader', (cells) =>
  expect(detect(cells).as).toBeUndefined(),
);

test.each([
  [[], {}],
  [['pear', 'apple', null], {}],
  [['pear', ''], { infer: 'cells' }],
  [['10', '9.5', 'n/a'], { infer: 'cells' }],
  [['9,5', '1.000'], { infer: 'cells', decimal: ',' }],
  [['1.234.567', '900'], { infer: 'cells', decimal: ',' }],
  [['01/13/2024', '02/01/2024'], { infer: 'cells', dates: 'mdy' }],
  [['02/02/2023', '01/01/2024'], { infer: 'cells', dates: 'dmy' }],
  [['2024-01-05', '2024-01-05T10:00Z', '9:40'], { infer: 'cells' }],
])('%j needs only %j', (cells, options) => expect(detect(cells)).toStrictEqual(options));

test('values that have a type count as what they are', () => {
  expect(detect(new Set([512, '4.0K', null])).as.name).toBe('size');
  expect(detect([new Date(0), '3 août 2023']).as.name).toBe('date');
  expect(detect([true, {}, '4.0K']).as).toBeUndefined();
});

test('a reader must read nine cells in ten, blanks and placeholders aside', () => {
  const sizes = Array(9).fill('5 MB');
  expect(detect([...sizes, 'big', '', 'n/a', '-', 'NULL', '#DIV/0!', '<none>']).as.name).toBe('size');
  expect(detect([...sizes, 'big', 'small']).as).toBeUndefined();
});

test('a stray cell does not make versions of decimals or of dates', () => {
  expect(detect([...Array(20).fill('1.25'), '1.5', '1.2.3']).as).toBeUndefined();
  expect(detect(['13.03.2024', '5.4.2024', '31.02.2024']).as).toBeUndefined();
});

test.each([
  [['1,234 kg', '5 kg'], /"1,234 kg", which can be read in two ways.*as: number, with decimal/],
  [['1.5 MB', '2,5 MB'], /both "1.5 MB" and "2,5 MB"/],
  [['01/02/2024', '02/01/2024'], /infer: 'cells', with dates/],
  [['1/2/2024, 3:04 p.m.', '2/1/2024, 3:04 p.m.'], /as: date, with dates/],
  [['Nov-03', 'Feb-26'], /dates/],
  [['5 lis 2024', '2024-10-20'], /"5 lis 2024".*Croatian/],
])('%j is ambiguous', (cells, message) => expectRefusal(() => detect(cells), 'AMBIGUOUS', message));

test('what is no column is refused', () =>
  expectRefusal(() => detect(5), 'INVALID_ARGUMENT', /values must be/));

test.each(LOCALES)('a column that Intl wrote in %s sorts as its values do', (locale) => {
  const ascending = (arbitrary) => fc.sample(fc.noBias(arbitrary), 40).sort((a, b) => a - b);
  const times = ascending(fc.integer({ min: 1.5e9, max: 1.7e9 })).map((seconds) => seconds * 1000);
  const amounts = ascending(fc.integer({ min: -1e7, max: 1e7 })).map((cents) => cents / 100);
  const dates = (layout) => times.map(new Intl.DateTimeFormat(locale, { ...layout, timeZone: 'UTC' }).format);
  const money = (currency) =>
    amounts.map(new Intl.NumberFormat(locale, { style: 'currency', currency }).format);
  for (const cells of [
    dates({ dateStyle: 'long' }),
    dates({ dateStyle: 'medium', timeStyle: 'short' }),
    dates({ dateStyle: 'short', timeStyle: 'short' }),
    dates({ year: 'numeric', month: 'long' }),
    dates({}),
    money('USD'),
    money('SEK'),
  ]) {
    expect(sort(cells.toReversed(), detect(cells))).toEqual(cells);
  }
});
