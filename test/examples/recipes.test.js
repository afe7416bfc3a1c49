import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { agGridColumn, muiColumn } from '../../examples/grid.js';

function linesPrintedBy(name) {
  const script = fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
  const env = { ...process.env, FORCE_COLOR: '0' };
  return execFileSync(process.execPath, [script], { encoding: 'utf8', env }).trimEnd().split('\n');
}

test('spreadsheet-column.js sorts copied text and exceljs cells by the values that they show', () => {
  expect(linesPrintedBy('spreadsheet-column.js')).toEqual([
    'Copied text: ["12%","95","$1,200","Apple","pear","TRUE","#N/A",""]',
    'exceljs cells:',
    'A9 0',
    'A8 95',
    'A5 2024-03-01T00:00:00.000Z',
    'A4 Apple',
    'A1 pear',
    'A6 false',
    "A3 CellError { code: '#DIV/0!' }",
    "A7 CellError { code: '#N/A' }",
    'A2 null',
  ]);
});

test('json-array.js sorts mixed values, and records by a nested field', () => {
  expect(linesPrintedBy('json-array.js')).toEqual([
    'JavaScript   [10,[2],[2,1],9,"A","C",{"a":1},"b",null,true]',
    'varsort      [9,10,"A","b","C",true,[2],[2,1],{"a":1},null]',
    'descending   [{"a":1},[2,1],[2],true,"C","b","A",10,9,null]',
    'as jq does   [null,true,9,10,"A","C","b",[2],[2,1],{"a":1}]',
    'records      ["screw","bolt 8","bolt 10","nut","washer"]',
    'from JSON    ["nut","bolt 10","bolt 8","screw","washer"]',
  ]);
});

test('custom-kind.js puts weights between numbers and text, and gives them keys', () => {
  expect(linesPrintedBy('custom-kind.js')).toEqual([
    'number  5000',
    'weight  12 oz',
    'weight  2 lb',
    'weight  1 kg',
    'text    heavy',
    'blank   null',
    '1 kg and 1000 g have one key: true',
  ]);
});

test('sheetjs.js sorts the rows of a sheet by the values of their cells', () => {
  expect(linesPrintedBy('sheetjs.js')).toEqual([
    'Part,Stock',
    'spring,12%',
    'motor,95',
    'pump,2024-03-01',
    'hinge,on order',
    'rivet,FALSE',
    'gasket,#N/A',
    'washer,',
  ]);
});

test('orm-rows.js sorts the decimals, dates and numeric text that an ORM returns', () => {
  expect(linesPrintedBy('orm-rows.js')).toEqual([
    'total: Decimal, placed: Date, weight: String',
    'by total     4, 2, 1, 3',
    'by customer  3, 1, 4, 2',
    'by weight    3, 1, 2, 4',
    'by request   4, 2, 3, 1',
  ]);
});

describe('grid.js keeps blanks and empty text last in both directions', () => {
  const sizes = ['1 GB', '', '900 MB', null, ' ', '2 kB'];
  const rows = sizes.map((size) => ({ size }));
  const ascending = ['2 kB', '900 MB', '1 GB', '', null, ' '];
  const descending = ['1 GB', '900 MB', '2 kB', '', null, ' '];

  test('in TanStack Table', () => {
    expect(linesPrintedBy('grid.js')).toEqual([
      'name ascending:  ["part 9","part 10","Part 11","zip",""]',
      'name descending: ["zip","Part 11","part 10","part 9",""]',
      'size ascending:  ["512 B","96 MB","1.2 GB","",null]',
      'size descending: ["1.2 GB","96 MB","512 B","",null]',
    ]);
  });

  test('when the comparator is told the direction and then negated, as in AG Grid', () => {
    const { comparator } = agGridColumn(rows, 'size');
    expect(sizes.toSorted((a, b) => comparator(a, b, {}, {}, false))).toEqual(ascending);
    expect(sizes.toSorted((a, b) => -comparator(a, b, {}, {}, true))).toEqual(descending);
  });

  test('when a comparator is asked for by direction, as in MUI', () => {
    const { getSortComparator } = muiColumn(rows, 'size');
    expect(sizes.toSorted(getSortComparator('asc'))).toEqual(ascending);
    expect(sizes.toSorted(getSortComparator('desc'))).toEqual(descending);
  });
});

test('grid.js has to be told how to read a column that detect finds ambiguous', () => {
  const days = ['01/02/2024', '02/01/2024'];
  const rows = days.map((day) => ({ day }));
  expect(() => muiColumn(rows, 'day')).toThrow(expect.objectContaining({ code: 'AMBIGUOUS' }));
  const { getSortComparator } = muiColumn(rows, 'day', { infer: 'cells', dates: 'dmy' });
  expect(days.toSorted(getSortComparator('asc'))).toEqual(['02/01/2024', '01/02/2024']);
});
