import { expect, test } from 'vitest';
import { inferValue } from '../../src/infer/infer.js';

// What is read here decides stored keys, so each edge is pinned from both sides.
const read = (text, decimal = '.') => inferValue(text, { infer: 'numbers', decimal });
const swapMarks = (text) => text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
const spaces = (count) => ' '.repeat(count);

test.each([
  ['9007199254740991', 9007199254740991],
  ['9007199254740992', 9007199254740992n],
  ['-9,007,199,254,740,993', -9007199254740993n],
  ['9007199254740993.', 9007199254740992],
  ['9007199254740993e0', 9007199254740992],
  ['900719925474099300%', 9007199254740992],
  ['9.999999999999999', 9.999999999999998],
  ['0.9007199254740993', 0.9007199254740993],
  ['1E+3', 1000],
  ['1e-000000003', 0.001],
  ['1e3%', 10],
  ['+.5', 0.5],
  ['123,456', 123456],
  ['1’234’567', 1234567],
  ['1 234\u00a0€', 1234],
  ['1\u202f234.5\u202f%', 12.345],
  ['+$5', 5],
  ['$+5', 5],
  ['\u22125€', -5],
  ['$(5)', -5],
  ['(5%)', -0.05],
  ['( 5 € )', -5],
  [`$${spaces(7)}5`, 5],
  [`5${spaces(7)}€`, 5],
])('%j is the number %s, and so is its like with a decimal comma', (text, number) =>
  expect([read(text), read(swapMarks(text), ',')]).toEqual([number, number]),
);

test.each([
  ...[
    '1234,567',
    '0,123',
    '1,2345',
    '1,234,56',
    '1,,234',
    '1,234,',
    ',123',
    "1,234'567",
    "1,2'4",
    '1,2345,678',
  ],
  ...['123,45,678', '1,23,456,789', '1,234,56,789', '12 34 567', '1.234,5', '1e0000000003', 'e3', '.e3'],
  ...['5-', '$5%', '$$5', '$5€', '%5', '-(5)', '(-5)', '5)', '+-5', '#5', '5#', '٥', '/', ':', '1/', '1:'],
  `$${spaces(8)}5`,
  `5${spaces(8)}€`,
])('%j is text, and so is its like with a decimal comma', (text) =>
  expect([read(text), read(swapMarks(text), ',')]).toEqual([text, swapMarks(text)]),
);

test("India's groups of two go with commas alone", () => {
  expect([read('1,23,45,678'), read('12.34.567', ',')]).toEqual([12345678, '12.34.567']);
});
