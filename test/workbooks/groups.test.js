import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { workbook } from './support/make.js';
import { SUBTOTALS, SUMMARY_ABOVE, formula, outlined } from './support/report.js';
import { refusal, sorted } from './support/sort.js';

const DESCENDING = { by: 'Sales:desc' };
const SORTED = ['w3', 'w2', 'w1', 'West Total', 'e2', 'e1', 'East Total', 'Grand Total'];
const names = (book) => book.column('A').slice(1);
const sortLines = (lines, options = DESCENDING, more = {}) =>
  sorted(workbook(outlined(lines, more)), options);
const flat = (lines) => lines.map(([, ...cells]) => [0, ...cells]);
const withFormulas = (...texts) =>
  SUBTOTALS.map(([level, name, cell]) => [level, name, cell.f ? formula(texts.shift(), cell.v) : cell]);

describe.each([
  ['with an outline', (lines) => lines],
  ['without one', flat],
])('subtotals %s', (_, shape) => {
  test.each([{}, { range: 'A1:B9' }, { footer: 'none' }])(
    'move with their groups, given %j',
    async (options) => {
      const book = await sortLines(shape(SUBTOTALS), { ...DESCENDING, ...options, strict: true });
      expect(names(book)).toEqual(SORTED);
      expect(book.formulas()).toEqual({
        B5: 'SUBTOTAL(9,B2:B4)',
        B8: 'SUBTOTAL(9,B6:B7)',
        B9: 'SUBTOTAL(9,B2:B7)',
      });
      expect(book.notes).toContainEqual(expect.stringMatching(/rows are grouped.*below/));
    },
  );

  test.each([
    [
      ['B2+B3', 'SUM(B5:B7)', 'B4+B8'],
      ['B7+B6', 'SUM(B2:B4)', 'B8+B5'],
    ],
    [
      ['SUM($B$2:$B$3)', 'SUM(Sheet1!B5:B7)', 'SUM(B2:B8)/2'],
      ['SUM($B$6:$B$7)', 'SUM(Sheet1!B2:B4)', 'SUM(B2:B8)/2'],
    ],
  ])('%j still read their own cells', async (before, [B8, B5, B9]) => {
    const book = await sortLines(shape(withFormulas(...before)), { ...DESCENDING, strict: true });
    expect(book.formulas()).toEqual({ B5, B8, B9 });
  });

  test('move when they are plain numbers, and without a grand total', async () => {
    const lines = shape(SUBTOTALS).map(([level, name, cell]) => [level, name, cell.v ?? cell]);
    expect(names(await sortLines(lines))).toEqual(SORTED);
    expect(names(await sortLines(lines.slice(0, -1)))).toEqual(SORTED.slice(0, -1));
  });

  test('take their headings along, and empty rows go on parting the groups', async () => {
    const lines = [
      [0, 'East'],
      [1, 'e1', 1],
      [1, 'e2', 2],
      [0, 'Total', formula('SUM(B3:B4)', 3)],
      [0],
      [0, 'West'],
      [1, 'w1', 10],
      [0, 'Total', formula('SUM(B8:B8)', 10)],
    ];
    const book = await sortLines(shape(lines));
    expect(names(book)).toEqual(['West', 'w1', 'Total', null, 'East', 'e2', 'e1', 'Total']);
    expect(book.formulas()).toEqual({ B4: 'SUM(B3:B3)', B9: 'SUM(B7:B8)' });
  });

  test('may be plain numbers above their groups', async () => {
    const lines = [
      [0, 'Grand Total', 14],
      [1, 'East Total', 3],
      [2, 'a', 1],
      [2, 'b', 2],
      [1, 'West Total', 11],
      [2, 'c', 11],
    ];
    expect(names(await sortLines(shape(lines)))).toEqual([
      'Grand Total',
      'West Total',
      'c',
      'East Total',
      'b',
      'a',
    ]);
  });

  test('may stand above their groups, under a grand total', async () => {
    const lines = [
      [0, 'Everything', formula('B3+B5', 31)],
      [1, 'East', formula('SUM(B4)', 1)],
      [2, 'e1', 1],
      [1, 'West', formula('SUM(B6:B7)', 30)],
      [2, 'w1', 10],
      [2, 'w2', 20],
    ];
    const book = await sortLines(shape(lines));
    expect(names(book)).toEqual(['Everything', 'West', 'w2', 'w1', 'East', 'e1']);
    expect(book.formulas()).toEqual({ B2: 'B6+B3', B3: 'SUM(B4:B5)', B6: 'SUM(B7)' });
  });
});

test('a share of a subtotal or of the grand total stays that share', async () => {
  const sheet = outlined(SUBTOTALS);
  sheet.rows[0].push('Share');
  sheet.rows[1].push(formula('B2/B4', 0));
  sheet.rows[4].push(formula('B5/B9+B5/SUM(B$5:B$7)', 0));
  const book = await sorted(workbook(sheet), { ...DESCENDING, strict: true });
  expect(book.formulas()).toMatchObject({ C7: 'B7/B8', C4: 'B4/B9+B4/SUM(B$2:B$4)' });
});

test('hidden details travel in their order, and the rows keep their marks', async () => {
  const hidden = 'outlineLevel="1" hidden="1"';
  const lines = [
    ['collapsed="1"', 'A', 3],
    [hidden, 'a1', 1],
    [hidden, 'a2', 2],
    [0, 'B', 7],
    [1, 'b3', 3],
    [1, 'b4', 4],
  ];
  const book = await sortLines(lines, DESCENDING, { before: SUMMARY_ABOVE });
  expect(names(book)).toEqual(['B', 'b4', 'b3', 'A', 'a1', 'a2']);
  expect(book.attributes('row').slice(3, 6)).toEqual([
    { r: '4', outlineLevel: '1' },
    { r: '5', collapsed: '1' },
    { r: '6', outlineLevel: '1', hidden: '1' },
  ]);
});

test('rows that were grouped under headings stay with them, whatever the setting says', async () => {
  const lines = [
    [0, 'A', 1],
    [1, 'a', 5],
    [0, 'B', 2],
    [1, 'b', 4],
  ];
  expect(names(await sortLines(lines))).toEqual(['B', 'b', 'A', 'a']);
});

test('rows stay on their side of a total that has no other group beside it', async () => {
  const lines = flat([
    [0, 'a', 1],
    [0, 'b', 2],
    [0, 'Net', formula('SUM(B2:B3)', 3)],
    [0, 'c', 8],
    [0, 'd', 9],
  ]);
  expect(names(await sortLines(lines))).toEqual(['b', 'a', 'Net', 'd', 'c']);
});

test('a label alone holds a total in place among groups, and gets a doubt in a plain list', async () => {
  const lines = [
    [0, 'Total', 99],
    [0, 'A', 1],
    [1, 'a', 5],
    [0, 'B', 2],
    [1, 'b', 4],
  ];
  expect(names(await sortLines(lines, { by: 'Sales' }, { before: SUMMARY_ABOVE }))[0]).toBe('Total');
  expect((await sortLines(flat(lines))).notes[1]).toMatch(/^Row 2 is labelled as totals/);
});

test('check goes by groups too', async () => {
  const check = { ...DESCENDING, check: true };
  expect((await sortLines(SUBTOTALS, check)).disorder).toEqual({ record: 2, row: 3 });
  expect((await sorted((await sortLines(SUBTOTALS)).bytes, check)).disorder).toBeUndefined();
});

test('a total that the sort would tear is refused, and so are totals that cross', async () => {
  const partial = withFormulas('SUM(B2:B3)', 'SUM(B5:B6)', 'B4+B8');
  expect(await refusal(workbook(outlined(partial)), DESCENDING)).toMatch(/total in B8 reads rows that/);
  const crossing = flat(withFormulas('SUM(B2:B3)', 'SUM(B3:B7)', 'B4+B8'));
  expect(await refusal(workbook(outlined(crossing)), { ...DESCENDING, range: 'A1:B8' })).toMatch(
    /do not part it into groups/,
  );
});

test("a list beside a report is not bound by the report's groups", async () => {
  const sheet = outlined(SUBTOTALS);
  ['Key', 'c', 'd', 'a', 'b'].forEach((key, at) => sheet.rows[at].push(null, key));
  const book = await sorted(workbook(sheet), { by: 'Key' });
  expect(book.column('D')).toEqual(['Key', 'a', 'b', 'c', 'd']);
  expect(
    book
      .attributes('row')
      .slice(1)
      .map(({ outlineLevel }) => Number(outlineLevel)),
  ).toEqual(SUBTOTALS.map(([level]) => level));
});

test('any tree is sorted level by level, and each subtotal covers its own rows', async () => {
  const leaf = fc.record({ key: fc.integer({ min: 1, max: 9 }) });
  const groupOf = (item) =>
    fc.record({ key: fc.integer({ min: 1, max: 9 }), items: fc.array(item, { minLength: 1, maxLength: 3 }) });
  const trees = fc.array(groupOf(fc.oneof(leaf, groupOf(leaf))), { minLength: 2, maxLength: 4 });
  const linesOf = (nodes, isBelow, level = 0, lines = []) => {
    for (const { key, items } of nodes) {
      const line = [level, key, 1];
      if (!isBelow) lines.push(line);
      const top = lines.length + 2;
      if (items)
        line[2] = formula(`SUBTOTAL(9,B${top}:B${linesOf(items, isBelow, level + 1, lines).length + 1})`, 0);
      if (isBelow) lines.push(line);
    }
    return lines;
  };
  const inOrder = (nodes) =>
    nodes.map(({ key, items }) => ({ key, items: items && inOrder(items) })).sort((a, b) => a.key - b.key);

  const property = fc.asyncProperty(trees, fc.boolean(), async (tree, isBelow) => {
    const book = await sortLines(
      linesOf(tree, isBelow),
      { by: 'Name' },
      { before: isBelow ? '' : SUMMARY_ABOVE },
    );
    const expected = linesOf(inOrder(tree), isBelow);
    expect(names(book).map(Number)).toEqual(expected.map(([, key]) => key));
    expect(book.formulas()).toEqual(
      Object.fromEntries(expected.flatMap(([, , { f }], at) => (f ? [[`B${at + 2}`, f]] : []))),
    );
  });
  await fc.assert(property, { numRuns: 40 });
});

describe('blocks of merged cells', () => {
  const merged = (...refs) =>
    `<mergeCells>${refs.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
  const header = ['Name', 'Note'];

  test.each([{}, { range: 'A1:B7' }, { range: 'A:B' }])('move whole, given %j', async (options) => {
    const after = merged('A2:A3', 'B2:B3', 'A4:A5', 'B4:B5', 'A6:A7', 'B6:B7');
    const rows = [header, ['c', 1], [], ['a', 2], [], ['b', 3]];
    const book = await sorted(workbook({ rows, after }), { by: 'Name', ...options });
    expect(book.column('B')).toEqual(['Note', '2', null, '3', null, '1']);
    expect(book.text()).toContain(after);
    expect(book.records).toBe(3);
  });

  test('take along the unmerged cells of their rows, whose formulas stay right', async () => {
    const rows = [header, ['b', 1], [null, formula('B2*2', 2)], ['a', 5], [null, formula('B4*3', 15)]];
    const book = await sorted(workbook({ rows, after: merged('A2:A3', 'A4:A5') }), {
      by: 'Name',
      strict: true,
    });
    expect(book.formulas()).toEqual({ B3: 'B2*3', B5: 'B4*2' });
  });

  test('are refused if they differ in size', async () => {
    const rows = [header, ['b', 1], [null, 2], ['a', 3], [null, 4], [null, 5]];
    expect(await refusal(workbook({ rows, after: merged('A2:A3', 'A4:A6') }))).toMatch(
      /A4:A6 span several rows/,
    );
  });
});
