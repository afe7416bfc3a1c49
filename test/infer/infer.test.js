import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellError, sort } from '../../src/index.js';
import { inferValue } from '../../src/infer/infer.js';
import { expectAscending, expectTied } from '../support/chains.js';

const cell = (text, options) => inferValue(text, { infer: 'cells', decimal: '.', ...options });

test.each([
  ['007', 7],
  [' +1.50 ', 1.5],
  ['\u22123', -3],
  ['.5', 0.5],
  ['5.', 5],
  ['1e3', 1000],
  ['1,234,567.5', 1234567.5],
  ['12,34,567', 1234567],
  ["1'234", 1234],
  ['1\u00a0234', 1234],
  ['-$5', -5],
  ['$-5', -5],
  ['5 €', 5],
  ['12.3%', 0.123],
  ['(8.00)', -8],
  ['($8)', -8],
  ['9007199254740993', 9007199254740993n],
  ['0.1000000000000000055511', 0.1],
])('%j is the number %s', (text, number) => {
  expect(cell(text, { infer: 'numbers' })).toBe(number);
  const swapped = text.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.'));
  if (text !== '12,34,567') expect(cell(swapped, { decimal: ',' })).toBe(number);
});

test('every double reads back as itself', () =>
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.nat(12), (double, digits) => {
      for (const text of [String(double), (double % 1e6).toFixed(digits)])
        expect(Number(cell(text))).toBe(Number(text));
    }),
    { numRuns: 2000 },
  ));

test('every day reads as its Date', () =>
  fc.assert(
    fc.property(
      fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
      (date) => {
        const day = date.toISOString().slice(0, 10);
        expectTied([date, date.toISOString()], { infer: 'cells' });
        expectTied([new Date(day), day], { infer: 'cells' });
      },
    ),
    { numRuns: 500 },
  ));

test.each([
  ['True', true],
  ['FALSE', false],
  ['#n/a', cellError('#N/A')],
  ['', null],
  ['1970-01-01', 25569],
  ['1970/1/2', 25570],
  ['1970-01-01 06:00', 25569.25],
  ['1970-01-01T12:00:00+06:00', 25569.25],
  ['2 Jan 1970', 25570],
  ['02-Jan-70', 25570],
  ['Friday, January 2nd, 1970', 25570],
  ['18:00', 0.75],
  ['12:00 AM', 0],
  ['6pm', 0.75],
])('%j is a cell value, but not for infer: numbers', (text, value) => {
  expect(cell(text)).toBe(value);
  expect(cell(text, { infer: 'numbers' })).toBe(text);
});

test('a numeric date is read only when dates says how', () => {
  expect([undefined, 'dmy', 'mdy'].map((dates) => cell('02/01/1970', { dates }))).toEqual([
    '02/01/1970',
    25570,
    25600,
  ]);
});

test.each([
  ...[
    '0x10',
    'NaN',
    'Infinity',
    '1e999',
    '1.2.3',
    '192.0.2.9',
    '1,23',
    '1_000',
    '--1',
    '-',
    '.',
    '$',
    '(1',
    '1e',
    ' ',
  ],
  ...[
    'MAR1',
    'SEPT2',
    '1-2',
    'March 2024',
    '2023-02-29',
    '31 February 2024',
    '31/04/2024',
    '2024-13-01',
    '25:00',
    '#HASH',
  ],
])('%j stays text', (text) => {
  expect(cell(text, { dates: 'dmy' })).toBe(text);
});

test('integers of any length compare exactly, and the values are not rewritten', () => {
  const nines = '9'.repeat(5000);
  expectAscending([`-${nines}`, 1e308, `${nines}8`, `${nines}9`, Infinity, 'a'], { infer: 'numbers' });
});

test('huge near misses are read in one go, and stay text', () => {
  const texts = ['1', '1,', ' ', '$', '(', '1 ', '0.', '%'].map((unit) => `1${unit.repeat(500_000)}x`);
  expect(sort([true, ...texts, 1], { infer: 'cells' }).map((value) => typeof value)).toEqual([
    'number',
    ...texts.map(() => 'string'),
    'boolean',
  ]);
});
