import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAIN, table, workbook } from './support/make.js';
import { formula } from './support/report.js';
import { refusal, sorted } from './support/sort.js';
import { solid, styled, styles } from './support/styles.js';

/** Sorting by Sales takes the columns B, C and D to D, B and C. */
const MONTHS = [
  ['Month', 'Feb', 'Mar', 'Jan'],
  ['Sales', 3, 1, 2],
];
const across = (sheet, options, more) =>
  sorted(workbook(sheet, more), { leftToRight: true, by: 'Sales', ...options });
const rowOf = (book, row, letters = 'ABCD') =>
  [...letters].map((letter) => book.column(letter)[row - 1]).join();

test.each([
  [{ by: 'Sales' }, 'Month,Mar,Jan,Feb'],
  [{ by: '2:desc' }, 'Month,Feb,Jan,Mar'],
  [{ by: '1:months' }, 'Month,Jan,Feb,Mar'],
  [{ by: '2', range: 'B1:D2' }, 'Month,Mar,Jan,Feb'],
  [{ by: 'sales', range: 'B1:C2' }, 'Month,Mar,Feb,Jan'],
  [{ by: '1', header: 'none' }, 'Feb,Jan,Mar,Month'],
  [{ by: '2', header: 2 }, 'Month,Feb,Mar,Jan'],
  [{ by: '2', footer: 1 }, 'Month,Mar,Feb,Jan'],
  [{ by: undefined }, 'Month,Feb,Jan,Mar'],
  [{ by: undefined, order: { by: 1 } }, 'Month,Mar,Jan,Feb'],
])('%j gives %s', async (options, expected) => {
  expect(rowOf(await across({ rows: MONTHS }, options), 1)).toBe(expected);
});

test("a row's number is that on the sheet; a title, and a column of totals, stay", async () => {
  const rows = [['Report'], [...MONTHS[0], 'Year'], [...MONTHS[1], formula('SUM(B3:D3)', 6)]];
  const book = await across({ rows }, { by: '3:desc', strict: true });
  expect([rowOf(book, 1, 'A'), rowOf(book, 3, 'ABCDE')]).toEqual(['Report', 'Sales,3,2,1,6']);
  expect(book.notes).toEqual([
    'Using A2:D3 of the sheet "Sheet1" from left to right, with column A as the labels.',
    'Column E looks like totals, and stays where it is.',
  ]);
  for (const by of ['1', '4', 'B', 'Costs'])
    expect(await refusal(workbook({ rows }), { leftToRight: true, by })).toMatch(
      /number from 2 to 3, or a label: "Month", "Sales"/,
    );
});

test('formulas shift by columns, and the chain, links, notes and pictures follow', async () => {
  const picture = (column) =>
    `<wsDr><oneCellAnchor><from><col>${column}</col><colOff>0</colOff><row>1</row><rowOff>0</rowOff></from><ext cx="9" cy="9"/></oneCellAnchor></wsDr>`;
  const box = (column) =>
    `<x:ClientData ObjectType="Note"><x:Anchor>${column + 1}, 1, 0, 1, ${column + 3}, 1, 4, 1</x:Anchor><x:Row>1</x:Row><x:Column>${column}</x:Column></x:ClientData>`;
  const sheet = {
    rows: [...MONTHS, ['More', formula('B2*$A$9+SUM(B1:B$2)+Other!B2', 1), formula('SUM(A2:C2)', 4)]],
    after: '<hyperlinks><hyperlink ref="B1"/></hyperlinks>',
    linked: [
      ['comments', 'comments.xml', '<comments><commentList><comment ref="B2"/></commentList></comments>'],
      ['vmlDrawing', 'boxes.vml', box(1)],
      ['drawing', 'drawing.xml', picture(1)],
    ],
  };
  const chain = ['calcChain', 'chain.xml', `<calcChain xmlns="${MAIN}"><c r="B3" i="1"/></calcChain>`];
  const book = await across(sheet, {}, { linked: [chain] });
  expect(book.formulas()).toEqual({ B3: 'SUM(A2:B2)', D3: 'D2*$A$9+SUM(D1:D$2)+Other!B2' });
  expect(book.notes.slice(1)).toEqual([expect.stringMatching(/now in B3 reads other columns/)]);
  expect(book.attributes('c', 'xl/chain.xml')[0].r).toBe('D3');
  expect([book.attributes('hyperlink'), book.attributes('comment', 'xl/comments.xml')]).toEqual([
    [{ ref: 'D1' }],
    [{ ref: 'D2' }],
  ]);
  expect([book.text('xl/boxes.vml'), book.text('xl/drawing.xml')]).toEqual([box(3), picture(3)]);
});

test('widths move only when whole columns do', async () => {
  const before = '<cols><col min="1" max="2" width="30"/></cols>';
  expect((await across({ rows: MONTHS, before })).attributes('col')).toEqual([
    { min: '1', max: '1', width: '30' },
    { min: '4', max: '4', width: '30' },
  ]);
  expect((await across({ rows: [...MONTHS, ['Other', 1]], before }, { range: 'A1:D2' })).text()).toContain(
    before,
  );
});

test('a hidden column stays, borders stay, and a colour can be the key', async () => {
  const linked = [styles([{ border: '<left style="thin"/>' }, { fill: solid('rgb="FFFF0000"') }])];
  const rows = [MONTHS[0], ['Sales', styled(3, 1), 1, styled(2, 2)]];
  const before = '<cols><col min="3" max="3" hidden="1"/></cols>';
  const book = await across({ rows, before }, { by: 'Sales:color=FF0000' }, { linked });
  expect(rowOf(book, 1)).toBe('Month,Jan,Mar,Feb');
  expect(book.attributes('xf', 'xl/styles.xml')[book.attributes('c')[5].s]).toMatchObject({
    fillId: '1',
    borderId: '1',
  });
});

test('the record says columnSort, and check names the column', async () => {
  const book = await across({ rows: MONTHS });
  expect(book.text()).toContain(
    '<sortState columnSort="1" ref="B1:D2"><sortCondition ref="B2:D2"/></sortState>',
  );
  const { disorder, notes } = await across({ rows: MONTHS }, { check: true });
  expect([disorder, notes[1]]).toEqual([
    { record: 2, row: 2 },
    'Column C is the first that belongs further left.',
  ]);
});

test.each([
  [{ linked: [table('T', 'A1:D2', MONTHS[0])] }, 'is a table'],
  [{ after: '<mergeCells><mergeCell ref="B1:C1"/></mergeCells>' }, 'B1:C1 span several columns'],
  [{ after: '<autoFilter ref="A1:D2"><filterColumn colId="1"/></autoFilter>' }, 'Clear it first'],
  [{ before: '<cols><col min="2" max="3" outlineLevel="1"/></cols>' }, 'groups or subtotals'],
])('%j is refused', async (more, reason) => {
  expect(await refusal(workbook({ rows: MONTHS, ...more }), { leftToRight: true, by: 'Sales' })).toContain(
    reason,
  );
});

test('any cells end up as those of the transposed sheet do', async () => {
  const key = fc.oneof(fc.constant(null), fc.integer(), fc.boolean(), fc.string());
  const property = fc.asyncProperty(
    fc.array(key, { minLength: 2, maxLength: 20 }),
    fc.constantFrom('asc', 'desc'),
    async (keys, direction) => {
      const letters = keys.map((_, at) => String.fromCharCode(65 + at)).join('');
      const options = { by: `2:${direction}`, header: 'none' };
      const down = await sorted(workbook({ rows: keys.map((key, id) => [id, key]) }), {
        ...options,
        range: 'A:B',
      });
      const book = await across(
        { rows: [[...keys.keys()], keys] },
        { ...options, range: `A1:${letters.at(-1)}2` },
      );
      expect(rowOf(book, 1, letters)).toBe(down.column('A').join());
    },
  );
  await fc.assert(property, { numRuns: 20 });
});
