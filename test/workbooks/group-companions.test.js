// What belongs to a group besides its details and its total, and what a sort of groups changes elsewhere.
import { describe, expect, test } from 'vitest';
import { table, workbook } from './support/make.js';
import { SUBTOTALS, formula, outlined } from './support/report.js';
import { sorted } from './support/sort.js';

const names = (book) => book.column('A').slice(1).join(' ');
const flat = (lines) => lines.map(([, ...cells]) => [0, ...cells]);
const sortLines = (lines, by = 'Sales') => sorted(workbook(outlined(lines)), { by });
const doubtOf = (input, options) => sorted(input, { ...options, strict: true }).then(() => '', String);

describe.each([
  ['with an outline', (lines) => lines],
  ['without one', flat],
])('%s', (_, shape) => {
  test.each([
    ['a tax', 'B4*0.1', 'B8*0.1', 3, 0.3],
    ['an average', 'AVERAGE(B2:B3)', 'AVERAGE(B6:B7)', 15, 1.5],
  ])('%s travels with its group', async (_, ofEast, ofWest, east, west) => {
    const book = await sortLines(
      shape([
        [1, 'e2', 20],
        [1, 'e1', 10],
        [0, 'East', formula('SUM(B2:B3)', 30)],
        [0, 'more-e', formula(ofEast, east)],
        [1, 'w2', 2],
        [1, 'w1', 1],
        [0, 'West', formula('SUM(B6:B7)', 3)],
        [0, 'more-w', formula(ofWest, west)],
      ]),
    );
    expect(names(book)).toBe('w1 w2 West more-w e1 e2 East more-e');
    expect(book.formulas()).toEqual({ B4: 'SUM(B2:B3)', B5: ofEast, B8: 'SUM(B6:B7)', B9: ofWest });
  });

  test('a heading inside each group stays on top of it', async () => {
    const book = await sortLines(
      shape([
        [1, 'East', null],
        [1, 'e2', 20],
        [1, 'e1', 10],
        [0, 'sum-e', formula('SUM(B2:B4)', 30)],
        [1, 'West', null],
        [1, 'w2', 2],
        [1, 'w1', 1],
        [0, 'sum-w', formula('SUM(B6:B8)', 3)],
      ]),
    );
    expect(names(book)).toBe('West w1 w2 sum-w East e1 e2 sum-e');
  });
});

test.each([
  ['above, with a last row that has none', [30, 3, 7], 'B b1 b2 C A a1 a2'],
  ['below, where they are sums', [7, 30, 3], 'b1 b2 C A a1 a2 B'],
])('details belong to the rows %s', async (_, [a, b, c], expected) => {
  const lines = [
    [0, 'A', a],
    [1, 'a2', 20],
    [1, 'a1', 10],
    [0, 'B', b],
    [1, 'b2', 2],
    [1, 'b1', 1],
    [0, 'C', c],
  ];
  expect(names(await sortLines(lines))).toBe(expected);
});

test('a total in the last row of a table stays', async () => {
  const rows = [
    ['Name', 'Sales'],
    ['a', 1],
    ['b', 2],
    ['Total', formula('SUM(B2:B3)', 3)],
  ];
  const book = await sorted(workbook({ rows, linked: [table('T', 'A1:B4', rows[0])] }), { by: 'Sales:desc' });
  expect([names(book), book.formulas()]).toEqual(['b a Total', { B4: 'SUM(B2:B3)' }]);
});

test("a table's frozen row of units stays, unless the option says otherwise", async () => {
  const rows = [
    ['Name', 'Sales'],
    [null, 'kg'],
    ['b', 2],
    ['a', 1],
  ];
  const before =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="2" state="frozen"/></sheetView></sheetViews>';
  const input = workbook({ rows, before, linked: [table('T', 'A1:B4', rows[0])] });
  expect((await sorted(input, { by: 'Sales' })).column('B')).toEqual(['Sales', 'kg', '1', '2']);
  expect((await sorted(input, { by: 'Sales', header: '1-1' })).column('B')).toEqual([
    'Sales',
    '1',
    '2',
    'kg',
  ]);
});

describe('a doubt is raised for', () => {
  const DESCENDING = { by: 'Sales:desc' };

  test('a name, or another sheet, that reads a subtotal which moves', async () => {
    const named = (cell) =>
      workbook(outlined(SUBTOTALS), {
        after: `<definedNames><definedName name="East">Sheet1!${cell}</definedName></definedNames>`,
      });
    const read = (text) =>
      workbook([outlined(SUBTOTALS), { name: 'Report', rows: [['Hi!', formula(text, 3)]] }]);
    expect(await doubtOf(named('$B$4'), DESCENDING)).toMatch(
      /name "East" reads the subtotal in B4, which has moved to B8/,
    );
    expect(await doubtOf(read("1+'Sheet1'!B4"), DESCENDING)).toMatch(
      /sheet "Report" reads the subtotal in B4/,
    );
    for (const input of [named('$B$9'), read('Sheet1!B9+B4')])
      expect(await doubtOf(input, DESCENDING)).toBe('');
  });

  test('a running total that starts anew', async () => {
    const rows = (start) => [
      ['Name', 'Sales', 'Sum'],
      ...[3, 1, 0, 2].map((sales, at) => [
        `n${at}`,
        sales,
        formula(`SUM(B$${at < 2 ? 2 : start}:B${at + 2})`, 1),
      ]),
    ];
    expect(await doubtOf(workbook({ rows: rows(4) }), { by: 'Sales' })).toMatch(
      /running total that starts anew/,
    );
    expect(await doubtOf(workbook({ rows: rows(2) }), { by: 'Sales' })).toBe('');
  });

  test('records that leave their table', async () => {
    const rows = [
      ['Name', 'Sales'],
      ['a', 3],
      ['b', 2],
      ['c', 1],
    ];
    const input = workbook({ rows, linked: [table('T', 'A1:B3', rows[0])] });
    expect(await doubtOf(input, { by: 'Sales', range: 'A1:B4' })).toMatch(/table "T" still covers A1:B3/);
  });

  test('cells that a collapsed group comes to hide', async () => {
    const { rows, rowAttributes } = outlined(SUBTOTALS);
    rows[5].push(null, 'Rate');
    for (const row of [2, 3]) rowAttributes[row] += ' hidden="1"';
    const { notes } = await sorted(workbook({ rows, rowAttributes }), { ...DESCENDING, range: 'A1:B9' });
    expect(notes).toContainEqual(expect.stringMatching(/moved to row 6, and hides the cells beside it/));
  });

  test('typed averages of groups', async () => {
    const rows = [
      ['Name', 'Sales'],
      ['e1', 10],
      ['e2', 20],
      ['East Average', 15],
      ['w1', 1],
      ['West Average', 1],
    ];
    expect(await doubtOf(workbook({ rows }), { by: 'Sales' })).toMatch(/Row 4 is labelled/);
    expect(await doubtOf(workbook({ rows: rows.slice(0, -1) }), { by: 'Sales' })).toBe('');
  });
});
