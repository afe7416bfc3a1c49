import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCells } from '../../examples/playground/read-cells.js';

test("the playground reads back any block of cells from a spreadsheet's clipboard text", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a "\t\r\n'), maxLength: 4 });
  const quoted = (text) => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const block = fc.array(fc.array(cell, { minLength: 1 }));
  const property = fc.property(block, fc.constantFrom('\n', '\r\n'), (rows, lineEnd) => {
    expect(readCells(rows.map((row) => row.map(quoted).join('\t') + lineEnd).join(''))).toEqual(rows);
  });
  fc.assert(property);
});

test('quotes that do not enclose a whole cell are part of its text', () => {
  expect(readCells('"a" b\t5"\t"open')).toEqual([['"a" b', '5"', '"open']]);
});

test('a last row needs no line end, and may end in an empty cell', () => {
  expect(readCells('a\n"b"\t')).toEqual([['a'], ['b', '']]);
});
