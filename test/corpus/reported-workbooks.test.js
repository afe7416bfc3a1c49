import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath } from '../support/data.js';
import { inspect } from '../workbooks/support/sort.js';

const { workbooks } = JSON.parse(readFileSync(dataPath('reported/workbooks/index.json'), 'utf8'));

const column = (book, letter) => book.column(letter).slice(1).join();
const hasColumn = (letter, expected) => (book) => expect(column(book, letter)).toBe(expected);
const numbersIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, number]) => Number(number));

/** The index says in words what is expected. */
const CHECKS = {
  'subtotals-open.xlsx'(book) {
    expect(column(book, 'B')).toBe('20,10,30,2,1,3,33');
    expect(book.formulas()).toEqual({
      B4: 'SUBTOTAL(9,B2:B3)',
      B7: 'SUBTOTAL(9,B5:B6)',
      B8: 'SUBTOTAL(9,B2:B6)',
    });
  },
  'outline-collapsed.xlsx'(book) {
    expect(column(book, 'A')).toBe('B-200,paint (B-200),A-100,nails (A-100),glue (A-100)');
    expect(book.attributes('row').flatMap(({ r, hidden }) => (hidden ? r : []))).toEqual(['3', '5', '6']);
  },
  'pictures.xlsx': (book) =>
    expect(numbersIn(book.text('xl/drawings/drawing1.xml'), /<xdr:row>(\d+)/g)).toEqual([3, 3, 1, 1, 2, 2]),
  'form-checkboxes.xlsx': (book) =>
    expect(numbersIn(book.text('xl/drawings/v.vml'), /<x:Anchor>2, 2, (\d+)/g)).toEqual([3, 1, 2]),
  'range-off-top.xlsx': (book) => expect(book.formulas().C2).toBe('AVERAGE(B1:B2)'),
  'abs-into-range.xlsx'(book, messages) {
    expect(book.formulas().D4).toBe('$B$2*$C$2');
    expect(messages).toMatch(/absolute reference to B2, in rows that moved/);
  },
  'filter-narrow.xlsx': hasColumn('C', '30,20,10'),
  'table-plus-col.xlsx': hasColumn('C', 'c,b,a'),
  'rich-values.xlsx': hasColumn('B', 'Austria,France,Spain'),
  'furigana.xlsx': hasColumn('A', '2,4,3,1,5'),
  'borders.xlsx': (book) =>
    expect(book.attributes('c').flatMap(({ r, s }) => (s === '2' ? r : []))).toEqual(['A4', 'B4']),
  'two-header-rows.xlsx': hasColumn('B', 'kg,1,2,3'),
  'total-plus.xlsx': hasColumn('B', '3,2,1,6'),
  'total-zh.xlsx': hasColumn('B', '3,2,1,6'),
  'total-const.xlsx': hasColumn('B', '3,2,1,6'),
  'side-lookup.xlsx': (book) => expect([column(book, 'B'), column(book, 'D')]).toEqual(['1,2,3', 'x,y']),
  'merge-2rows.xlsx': hasColumn('A', 'cherry,,banana,,apple'),
  'table-body-range.xlsx': (book) => expect(book.attributes('sortState', 'xl/tables/table1.xml')).toEqual([]),
  'query-table.xlsx': (book) =>
    expect(book.attributes('sortState', 'xl/queryTables/queryTable1.xml')).toEqual([]),
  'cl-num.xlsx': hasColumn('A', '3,1,2'),
};

test.each(workbooks)('$file: $expected', ({ file, args }) => {
  const input = dataPath('reported/workbooks', file);
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', input, ...args]);
  expect(status, String(stderr)).toBe(0);
  CHECKS[file](inspect(stdout), String(stderr));
});
