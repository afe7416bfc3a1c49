import { describe, expect, test } from 'vitest';
import { PEOPLE, peopleWith, table, workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';

const SORTED = ['Name', 'Al', 'Bo', 'Cy'];
const COLUMNS = PEOPLE[0];
const indented = (rows) => rows.map((row) => [null, ...row]);

describe('a block of data', () => {
  test.each([
    ['alone', PEOPLE, 'A1:B4'],
    ['under a title and a gap', [['Report'], ['for March'], [], ...PEOPLE], 'A4:B7'],
    ['right under a title', [['Report'], ...PEOPLE], 'A2:B5'],
    ['under a title that sticks out', [['Report'], ...indented(PEOPLE)], 'B2:C5'],
    ['under export details', [['Date:', 45000], ['By:', 'me'], [], ...PEOPLE], 'A4:B7'],
    ['above a gap and notes', [...PEOPLE, [], ['Checked'], ['by me']], 'A1:B4'],
    ['right above a labelled note', [...PEOPLE, ['Source: the shop']], 'A1:B4'],
    ['right above a sentence', [...PEOPLE, ['All of the amounts are in euros']], 'A1:B4'],
    ['above a row named Total', [...PEOPLE, ['Total', 6]], 'A1:B4'],
    ['above a row named Summe', [...PEOPLE, ['Summe', 6]], 'A1:B4'],
    ['above a phrase with the sum', [...PEOPLE, ['Total age', 6]], 'A1:B4'],
    ['with a record that only starts as totals do', [...PEOPLE, ['Total Recall', 7]], 'A1:B5'],
    ['above totals and a signature', [...PEOPLE, ['Total:', 6], ['Prepared by']], 'A1:B4'],
    ['above totals and a row of text', [...PEOPLE, ['Total:', 6], ['Prepared by', 'Ann']], 'A1:B4'],
    ['with a record that has a gap', [...PEOPLE, ['Di']], 'A1:B5'],
    [
      'above the subtotal, tax and total of an invoice',
      [
        ...PEOPLE,
        ['Net', { f: 'SUM(B2:B4)', v: 6 }],
        ['VAT', { f: 'B5*0.5', v: 3 }],
        ['Due', { f: 'B5+B6', v: 9 }],
      ],
      'A1:B4',
    ],
    ['above a sum with any name', [...PEOPLE, ['Summe', { f: 'SUM(B2:B4)', v: 6 }]], 'A1:B4'],
    ['above a sum of single cells', [...PEOPLE, ['Everyone', { f: 'B2+B3+B4', v: 6 }]], 'A1:B4'],
    ["above a sum with its sheet's name", [...PEOPLE, ['Us', { f: 'SUM(sheet1!B2:B4)', v: 6 }]], 'A1:B4'],
    ["with a sum of another sheet's cells", [...PEOPLE, ['Di', { f: 'SUM(Other!B2:B4)', v: 9 }]], 'A1:B5'],
    ...['总计', '汇总', '合计：', '합계', 'Total général'].map((label) => [
      `above ${label}`,
      [...PEOPLE, [label, 7]],
      'A1:B4',
    ]),
    ['above a mean of single cells', [...PEOPLE, ['Usual', { f: '(B2+B3+B4)/3', v: 2 }]], 'A1:B4'],
    ["above the sum of a table's column", [...PEOPLE, ['Us', { f: 'SUM(T[Amount])', v: 6 }]], 'A1:B4'],
    ['above a sum without a label', [...PEOPLE, [null, 6]], 'A1:B4'],
    ['whose last record is the Somme', [...PEOPLE, ['Somme', 80]], 'A1:B5'],
    [
      'in which each number adds the two before it',
      [...PEOPLE, ['Di', { f: 'B3+B4', v: 4 }], ['Ed', { f: 'B4+B5', v: 5 }]],
      'A1:B6',
    ],
    ['above a gap and a total', [...PEOPLE, [], ['Total', 6]], 'A1:B4'],
    ['above a gap and a signature', [...PEOPLE, [], ['Prepared by', 'Zoe']], 'A1:B4'],
    ['above a gap and a dated line', [...PEOPLE, [], ['Exported:', 45000]], 'A1:B4'],
    ['above a gap and a summary', [...PEOPLE, [], ['Average', 2]], 'A1:B4'],
    [
      'all text, with an empty row inside',
      [['Name', 'City'], ['Cy', 'Oslo'], [], ['Al', 'Oslo'], ['Bo', 'Rome']],
      'A1:B5',
    ],
    ['whose last record has only a name', [...PEOPLE, ['Di']], 'A1:B5'],
    ['with an empty row inside', [...PEOPLE, [], ['Di', 4], ['Ed', 5]], 'A1:B7'],
    ['with an empty row under the header', [PEOPLE[0], [], ...PEOPLE.slice(1)], 'A1:B5'],
    ['beside styled but empty cells', PEOPLE.map((row) => [...row, { attributes: 's="1"' }]), 'A1:B4'],
    ['with running totals', peopleWith([2], [5], [{ f: 'SUM(C2:C3)+B4', v: 8 }]), 'A1:C4'],
  ])('is found %s', async (_, rows, range) => {
    expect((await sorted(workbook({ rows }))).detected.range).toBe(range);
  });

  test('titles, totals and notes stay, and the notes say what was used', async () => {
    const book = await sorted(workbook({ rows: [['Title'], [], ...PEOPLE, ['Total', 6], [], ['A note']] }));
    expect(book.column('A')).toEqual(['Title', null, ...SORTED, 'Total', null, 'A note']);
    expect(book.notes).toEqual([
      'Using A3:B6 of the sheet "Sheet1", with row 3 as the header.',
      'Row 7 looks like totals, and stays where it is.',
      'The cells below the range, in A9, stay where they are.',
    ]);
  });

  test.each([
    ['stacked', [...PEOPLE, [], ...PEOPLE], "range: 'A1:B4', range: 'A6:B9'"],
    [
      'all text',
      [['Name', 'City'], ['Cy', 'Oslo'], [], ['Land', 'Sea'], ['Peru', 'Pacific']],
      "range: 'A1:B2', range: 'A4:B5'",
    ],
    ['side by side', PEOPLE.map((row) => [...row, null, ...row]), "range: 'A1:B4', range: 'D1:E4'"],
    ['parted by an empty column', PEOPLE.map((row) => [...row, null, 'x']), "use range: 'A1:D4'"],
  ])('two blocks, %s, are listed', async (_, rows, listed) => {
    const message = await refusal(workbook({ rows }), { by: '1' });
    expect(message).toMatch(/^AMBIGUOUS/);
    expect(message).toContain(listed);
  });

  test('bare numbers have no header, but years beside a name do', async () => {
    const numbers = await sorted(workbook({ rows: [[3], [1], [2]] }), {});
    expect(numbers.column('A')).toEqual(['1', '2', '3']);
    const years = await sorted(workbook({ rows: [['Name', 2024], ...PEOPLE.slice(1)] }), { by: 'B' });
    expect(years.column('B')).toEqual(['2024', '1', '2', '3']);
    expect(years.notes[1]).toMatch(/looks like data.*header: 'none'/);
  });

  test('a row whose formula is filled down is a record, even under a header with gaps', async () => {
    const rows = [
      ['Label'],
      ...['b', 'a'].map((name, at) => [{ f: `B${at + 2}`, v: name, attributes: 't="str"' }, name]),
    ];
    expect((await sorted(workbook({ rows }), { by: 'B' })).column('B')).toEqual([null, 'a', 'b']);
  });

  test('header names the row of the sheet, or none', async () => {
    const book = workbook({ rows: [...PEOPLE, [], ...PEOPLE] });
    expect((await sorted(book, { by: 'Name', header: 6 })).detected.range).toBe('A6:B9');
    expect(await refusal(book, { header: 5 })).toMatch(/Row 5 .* is empty/);
    const all = await sorted(workbook({ rows: PEOPLE }), { by: 'A', header: 'none' });
    expect(all.column('A')).toEqual(['Al', 'Bo', 'Cy', 'Name']);
  });

  test('a lone header and an empty sheet have nothing to sort', async () => {
    expect((await sorted(workbook({ rows: [PEOPLE[0]] }))).records).toBe(0);
    expect((await sorted(workbook({}))).notes).toEqual(['The sheet "Sheet1" is empty.']);
    expect(await refusal(workbook([{}, { rows: PEOPLE }]))).toMatch(/is empty.*option sheet.*"Sheet2"/);
  });
});

describe('tables and filters', () => {
  const withTotals = {
    rows: [...PEOPLE, ['All', 6], ['Below', 0]],
    linked: [table('People', 'A1:B5', COLUMNS, 'totalsRowCount="1"')],
  };

  test.each([{}, { table: 'people' }, { range: 'A1:B5' }, { range: 'A1:B4' }])(
    "with %j a table's body sorts, and its header and totals stay",
    async (options) => {
      const book = await sorted(workbook(withTotals), { by: 'Name', ...options });
      expect(book.column('A')).toEqual([...SORTED, 'All', 'Below']);
      expect(book.detected.table).toBe('People');
    },
  );

  test("a table's header and totals are never sorted in", async () => {
    const book = workbook(withTotals);
    expect(await refusal(book, { range: 'A1:B6' })).toMatch(
      /A5:B5 is the header or totals row.*table: 'People'/,
    );
    expect(await refusal(book, { header: 'none' })).toMatch(/A1:B1 is the header/);
    expect(await refusal(book, { table: 'People', header: 2 })).toMatch(/has its header in row 1/);
  });

  test.each([{ table: 'People' }, { range: 'A1:B4' }])(
    'with %j a column beside a table gets a note',
    async (options) => {
      const sheet = { rows: PEOPLE.map((row) => [...row, 'x']), linked: [table('People', 'A1:B4', COLUMNS)] };
      const { notes } = await sorted(workbook(sheet), { by: 'Name', ...options });
      expect(notes).toContain('The cells beside the range, in C2:C4, stay where they are.');
    },
  );

  test('a table with no header row still names its columns', async () => {
    const sheet = { rows: PEOPLE.slice(1), linked: [table('T', 'A1:B3', COLUMNS, 'headerRowCount="0"')] };
    expect((await sorted(workbook(sheet))).column('A')).toEqual(SORTED.slice(1));
  });

  test('several tables are listed, and a table is found on any sheet', async () => {
    const linked = [table('Upper', 'A1:B4', COLUMNS), table('Lower', 'A5:B8', COLUMNS)];
    const book = workbook([{ rows: PEOPLE }, { rows: [...PEOPLE, ...PEOPLE], linked }]);
    expect(await refusal(book, { sheet: 2 })).toMatch(/^AMBIGUOUS.*table: 'Upper' \(A1:B4\), table: 'Lower'/);
    const lower = await sorted(book, { by: 'Name', table: 'Lower' });
    expect(lower.column('A', 'xl/worksheets/sheet2.xml')).toEqual(['Name', 'Cy', 'Al', 'Bo', ...SORTED]);
    expect(await refusal(book, { table: 'Other' })).toMatch(/Tables: "Upper", "Lower"/);
    expect(await refusal(book, { table: 'Lower', sheet: 1 })).toMatch(/is on the sheet "Sheet2"/);
  });

  test.each(['A1:B4', 'A1:B1', 'A1:B3', 'A1:B1048576'])('a filter on %s takes all its rows', async (ref) => {
    const rows = PEOPLE.map((row) => [...row, null, ...row]);
    const book = await sorted(workbook({ rows, after: `<autoFilter ref="${ref}"/>` }));
    expect(book.column('A')).toEqual(SORTED);
    expect(book.notes[1]).toBe('The cells beside the range, in D2:E4, stay where they are.');
  });
});

describe('sheet and range', () => {
  const sheets = [{ rows: PEOPLE, name: '2' }, { rows: PEOPLE, name: "Bo's & Co" }, { rows: PEOPLE }];
  const book = workbook(sheets, { before: '<bookViews><workbookView activeTab="2"/></bookViews>' });

  test.each([
    [{}, 'Sheet3'],
    [{ sheet: "bo's & co" }, "Bo's & Co"],
    [{ sheet: 2 }, "Bo's & Co"],
    [{ sheet: '2' }, '2'],
    [{ sheet: '3' }, 'Sheet3'],
    [{ range: "'Bo''s & Co'!$A$1:$B$4" }, "Bo's & Co"],
  ])('%j chooses %s', async (options, name) => {
    expect((await sorted(book, options)).detected.sheet).toBe(name);
  });

  test('a sheet that is missing or a chart is refused with the list', async () => {
    expect(await refusal(book, { sheet: 'Shet3' })).toMatch(/Did you mean "Sheet3"\? Sheets: "2", /);
    const withChart = workbook([{ kind: 'chartsheet' }, { rows: PEOPLE }]);
    expect(await refusal(withChart, { sheet: 1 })).toMatch(/"Sheet1" is a chart/);
    expect((await sorted(withChart)).detected.sheet).toBe('Sheet2');
  });

  test.each(['b1:c4', 'B:C', 'C4:B1', 'B1:C9999'])(
    'the range %s moves only its own columns',
    async (range) => {
      const result = await sorted(workbook({ rows: peopleWith(['x'], ['y'], ['z']) }), { by: '1', range });
      expect(result.column('A')).toEqual(['Name', 'Cy', 'Al', 'Bo']);
      expect(result.column('C')).toEqual(['More', 'z', 'x', 'y']);
    },
  );

  test.each(['', 'A', 'A1:', 'A0:B2', 'A1:B', 'A1:XFE2', 'A1:B1048577', 'A1:B2:C3'])(
    'the range %j is refused',
    async (range) => expect(await refusal(book, { range })).toMatch(/^INVALID_ARGUMENT: .*range must be/),
  );

  test('an empty range, and a header outside the range, are refused', async () => {
    expect(await refusal(book, { range: 'F1:G9' })).toMatch(/F1:G9 .* is empty/);
    expect(await refusal(book, { range: 'A2:B4', header: 1 })).toMatch(/header: 1 is outside A2:B4/);
  });
});
