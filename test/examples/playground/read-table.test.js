import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DELIMITERS } from '../../../examples/playground/data/guess-layout.js';
import { readCells } from '../../../examples/playground/data/read-cells.js';
import { readFile } from '../../../examples/playground/data/read-file.js';
import { readTable, writeTable } from '../../../examples/playground/data/read-table.js';

const cellsOf = (text, delimiter) => readCells(text, delimiter).map(({ cells }) => cells);

function reversed(text, options) {
  const table = readTable({ text, ...options });
  return writeTable(table, [...table.items.keys()].reverse());
}

describe('cells', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a "\t,;|\r\n'), maxLength: 4 });
  const quoted = (text) => (/["\t,;|\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const formats = fc.constantFrom('tab', 'comma', 'semicolon', 'pipe');
  const lineEnds = fc.constantFrom('\n', '\r\n');
  const textOf = (rows, delimiter, end) => rows.map((row) => row.map(quoted).join(delimiter) + end).join('');

  test('are read back from any block', () => {
    const property = fc.property(
      fc.array(fc.array(cell, { minLength: 1 })),
      formats,
      lineEnds,
      (rows, format, end) => {
        expect(cellsOf(textOf(rows, DELIMITERS[format], end), DELIMITERS[format])).toEqual(rows);
      },
    );
    fc.assert(property);
  });

  test('are the same to another parser after the rows have moved', () => {
    const block = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    const property = fc.property(block, formats, lineEnds, (rows, format, end) => {
      const delimiter = DELIMITERS[format];
      const written = reversed(textOf(rows, delimiter, end), { format, header: false });
      expect(parse(written, { delimiter })).toEqual(rows.toReversed());
    });
    fc.assert(property);
  });

  test('keep quotes that do not enclose them', () => {
    expect(cellsOf('"a" b\t5"\t"open', '\t')).toEqual([['"a" b', '5"', '"open']]);
  });

  test('may end the text without a line end, even when empty', () => {
    expect(cellsOf('a\n"b"\t', '\t')).toEqual([['a'], ['b', '']]);
  });

  test('are not swallowed when a quote that never closes moves above another', () => {
    expect(cellsOf(reversed('1\t5"\n2\t"open'), '\t')).toEqual([
      ['2', '"open'],
      ['1', '5"'],
    ]);
  });
});

test.each([
  ['name,age\nAl,7', 'comma', ['name', 'age']],
  ['name, note\nAl, "a, b"', 'comma', ['name', 'note']],
  ['\ufeff"name";price\nAl;1,5\nBo;2,25', 'semicolon', ['name', 'price']],
  ['sep=;\r\na,b;c\r\nx,y;z', 'semicolon', ['a,b', 'c']],
  ['name\tnote\nAl\ta, b', 'tab', ['name', 'note']],
  ['\n\na|b\nc|d', 'pipe', ['a', 'b']],
  ['country,2023,2024\nPeru,5,6', 'comma', ['country', '2023', '2024']],
  ['Al,7\nBo,41', 'comma', ['Column 1', 'Column 2']],
  ['Al,1999\nBo,2004', 'comma', ['Column 1', 'Column 2']],
  ['1,2,3\n4,5,6', 'comma', ['Column 1', 'Column 2', 'Column 3']],
  ['Price\n1,5\n2,25', 'lines', ['Price']],
  ['$1,200\n$3,400.50\n7', 'lines', []],
  ['pear\nnuts, salted\napple\nfig', 'lines', []],
  ['{"a": 1}\n{"b": {"c": 2}}\n', 'json', ['a', 'b.c']],
  ['{"total": 1, "data": [{"a": {"b.c": 1}}]}', 'json', ['a']],
])('%j is read as %s, with the columns %j', (text, format, columns) => {
  expect(readTable({ text })).toMatchObject({ format, columns });
});

test.each([
  ['sep=;\r\na;b\r\n"x";9.0\r\ny;007\r\n\r\n', 'sep=;\r\na;b\r\ny;007\r\n"x";9.0\r\n\r\n'],
  ['Sales\n2024\n\na,b\nx,1\ny,2\nTotal,3\n', 'Sales\n2024\n\na,b\ny,2\nx,1\nTotal,3\n'],
  ['Sales,,\na,b,c\nTotal,1,\nx,2,\nTotal,3,', 'Sales,,\na,b,c\nTotal,3,\nx,2,\nTotal,1,'],
  ['a,b\nx\ny,1,extra', 'a,b\ny,1,extra\nx'],
  ['{"data": [ 1.50, "\\u00e9" ], "n": 2}', '{"data": [ "\\u00e9", 1.50 ], "n": 2}'],
  ['{"a": 1e3}\r\n{"a": 12345678901234567890}\r\n', '{"a": 12345678901234567890}\r\n{"a": 1e3}\r\n'],
])('in %j only the rows move', (text, written) => {
  expect(reversed(text)).toBe(written);
});

test('integers in JSON that a double would round are bigints', () => {
  const { items } = readTable({ text: '[9007199254740991, -9007199254740993, [9007199254740993.0], 1e30]' });
  expect(items).toEqual([9007199254740991, -9007199254740993n, [9007199254740993n], 1e30]);
});

test('a damaged record of JSON Lines is named', () => {
  expect(() => readTable({ text: '{"a": 1}\n{"a": }' })).toThrow('record 2');
});

test('a file past the limit is refused', async () => {
  await expect(readFile(new Blob([new Uint8Array(50 * 2 ** 20 + 1)]))).rejects.toThrow('50 MB');
});
