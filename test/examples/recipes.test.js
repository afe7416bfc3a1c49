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

describe('grid.js keeps blanks last in both directions', () => {
  const sizes = ['M10', null, 12, 'M8', 'm8'];
  const ascending = [12, 'M8', 'm8', 'M10', null];
  const descending = ['M10', 'M8', 'm8', 12, null];

  test('in TanStack Table', () => {
    expect(linesPrintedBy('grid.js')).toEqual([
      'ascending:  0, 12, M8, M10, (blank), (blank)',
      'descending: M10, M8, 12, 0, (blank), (blank)',
    ]);
  });

  test('when the comparator is told the direction and then negated, as in AG Grid', () => {
    expect(sizes.toSorted((a, b) => agGridColumn.comparator(a, b, {}, {}, false))).toEqual(ascending);
    expect(sizes.toSorted((a, b) => -agGridColumn.comparator(a, b, {}, {}, true))).toEqual(descending);
  });

  test('when a comparator is asked for by direction, as in MUI', () => {
    expect(sizes.toSorted(muiColumn.getSortComparator('asc'))).toEqual(ascending);
    expect(sizes.toSorted(muiColumn.getSortComparator('desc'))).toEqual(descending);
  });
});
