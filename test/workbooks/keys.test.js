import { expect, test } from 'vitest';
import { PEOPLE, peopleWith, workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';

const typed = (type, v) => ({ attributes: `t="${type}"`, v });

/** Where each of the sorted keys came from, counting from 0. */
async function orderOf(keys, by = 'Key', bookOptions = {}) {
  const rows = [['Id', 'Key'], ...keys.map((key, at) => [at, key])];
  const book = await sorted(workbook({ rows }, bookOptions), { by });
  return book.column('A').slice(1).map(Number);
}

test('numbers come before text, booleans, errors and blanks; descending leaves blanks last', async () => {
  const keys = [null, typed('e', '#N/A'), true, '2', 10, false, 'a', -1, typed('e', '#DIV/0!')];
  expect(await orderOf(keys)).toEqual([7, 4, 3, 6, 5, 2, 1, 8, 0]);
  expect(await orderOf(keys, 'Key:desc')).toEqual([1, 8, 2, 5, 6, 3, 4, 7, 0]);
  expect(await orderOf(keys, 'Key:registry=excelFormula,blanks-first')).toEqual([0, 7, 4, 3, 6, 5, 2, 8, 1]);
});

test('shared, inline and rich strings are all text', async () => {
  const strings = [
    '<t>d</t>',
    '<rPh sb="0" eb="1"><t>zzz</t></rPh><r><rPr><b/></rPr><t>b</t></r><r><t>b</t></r>',
    '<t/>',
  ];
  const rich = { attributes: 't="inlineStr"', xml: '<is><r><t>b</t></r><r><t>c</t></r></is>' };
  const keys = [typed('s', 0), rich, typed('s', 1), 'ba', typed('s', 2)];
  expect(await orderOf(keys, 'Key:no-phonetic', { strings })).toEqual([4, 3, 2, 1, 0]);
});

test('entities, CDATA and _xHHHH_ escapes are read as the text they stand for', async () => {
  const strings = ['&#x64;', '<![CDATA[c<]]>', '_x0062_', '_x005F_x007A_', '&amp;', '<!-- z -->a'];
  const keys = strings.map((_, at) => typed('s', at));
  const order = await orderOf(keys, 'Key', { strings: strings.map((text) => `<t>${text}</t>`) });
  expect(order).toEqual([4, 3, 5, 2, 1, 0]);
});

test('a formula sorts by its cached result, and an empty text is not a blank', async () => {
  const formula = (type, v) => ({ ...typed(type, v), f: 'X()' });
  const keys = [null, formula('b', 1), formula('str', 'a'), formula('str', ''), formula('n', '1E2'), 99];
  expect(await orderOf(keys)).toEqual([5, 4, 3, 2, 1, 0]);
});

test.each([{ f: '1+1' }, { f: '1+1', v: '' }, { f: '"a"', attributes: 't="str"' }])(
  'the key %j has no cached value, and is refused by its address',
  async (cell) => {
    const book = workbook({ rows: peopleWith([1], [cell], [2]) });
    expect(await refusal(book, { by: 'More' })).toMatch(/^BAD_INPUT: .* C3 .* no cached value/);
    expect((await sorted(book)).formulas()).toEqual({ C2: cell.f });
  },
);

test.each([
  ['', 45292],
  ['<workbookPr date1904="1"/>', 43830],
])(
  'with %j, ISO cells and inferred dates are on the scale of the serial numbers',
  async (before, newYear) => {
    const keys = [
      newYear + 2,
      typed('d', '2024-01-02T00:00:00.000Z'),
      newYear,
      '2024-01-01 12:00',
      '1:00',
      '7',
    ];
    expect(await orderOf(keys, 'Key:cells', { before })).toEqual([4, 5, 2, 3, 1, 0]);
  },
);

test('numeric text stays text unless asked, and a note says so', async () => {
  expect(await orderOf(['10', '9', 50])).toEqual([2, 0, 1]);
  expect(await orderOf(['10', '9', 50], 'Key:numbers')).toEqual([1, 0, 2]);
  const { notes } = await sorted(workbook({ rows: [['Name'], ['10'], ['9']] }));
  expect(notes[1]).toMatch(/"10" is stored as text.*:numbers/);
});

test('a column of text settles how its numbers and dates are read, or is refused if the order depends on it', async () => {
  expect(await orderOf(['10,5', 9, '1.000,25'], 'Key:numbers')).toEqual([1, 0, 2]);
  expect(await orderOf(['01/02/2024', '13/01/2024'], 'Key:cells')).toEqual([1, 0]);
  expect(await orderOf(['01/02/2025', '02/01/2024'], 'Key:cells')).toEqual([1, 0]);
  const book = workbook({ rows: [['Day'], ['01/02/2024'], ['02/01/2024']] });
  expect(await refusal(book, { by: 'Day:cells' })).toMatch(/^AMBIGUOUS: .*dates: 'dmy'/);
  expect((await sorted(book, { by: 'Day:cells', dates: 'dmy' })).column('A')[1]).toBe('02/01/2024');
});

test('a key whose formulas all have the placeholder 0 is pointed out', async () => {
  const rows = peopleWith(...[2, 3, 4].map((row) => [{ f: `B${row}`, v: 0 }]));
  expect((await sorted(workbook({ rows }), { by: 'More' })).notes[1]).toMatch(/every formula has 0/);
});

test.each([
  ['natural', ['a10', 'a9'], [1, 0]],
  ['case', ['A', 'a'], [1, 0]],
  ['trim', [' b', 'a'], [1, 0]],
  ['months', ['Feb', 'x', 'January'], [2, 0, 1]],
  ['list=low|high', ['high', 'low'], [1, 0]],
  ['locale=sv', ['ä', 'z'], [1, 0]],
  ['dmy', ['01/02/2024', '02/01/2024'], [1, 0]],
])('the modifier %s works', async (modifier, keys, order) => {
  expect(await orderOf(keys, `Key:${modifier}`)).toEqual(order);
});

test('later keys break ties, and `order` works as `by` does', async () => {
  const book = workbook({ rows: peopleWith(['x'], ['y'], ['x']) });
  const byFlags = await sorted(book, { by: ['C:desc', '2'] });
  const byOrder = await sorted(book, { order: [{ by: 'More', direction: 'desc' }, { by: 1 }] });
  expect(byFlags.column('A')).toEqual(['Name', 'Al', 'Bo', 'Cy']);
  expect(byOrder.bytes).toEqual(byFlags.bytes);
});

test('with no keys, rows are compared from left to right', async () => {
  expect((await sorted(workbook({ rows: PEOPLE }), {})).column('A')).toEqual(['Name', 'Al', 'Bo', 'Cy']);
});

test('check writes nothing, and names the first row of the sheet that is out of order', async () => {
  const book = workbook({ rows: [['Title'], [], ...PEOPLE] });
  const checked = await sorted(book, { by: 'Amount', check: true });
  expect(checked).toMatchObject({ records: 3, disorder: { record: 3, row: 6 }, bytes: Buffer.alloc(0) });
  const { bytes } = await sorted(book, { by: 'Amount' });
  expect((await sorted(bytes, { by: 'Amount', check: true })).disorder).toBeUndefined();
});

test('explain counts the kinds of each key', async () => {
  const book = await sorted(workbook({ rows: peopleWith([1], ['1']) }), { by: 'More', explain: true });
  expect(book.keys).toEqual([{ column: 'More', kinds: { number: 1, text: 1, blank: 1 } }]);
  expect(book.detected).toEqual({ sheet: 'Sheet1', range: 'A1:C4', header: 'row 1' });
});

test('an unknown column is refused with the real ones', async () => {
  const message = await refusal(workbook({ rows: PEOPLE }), { by: 'Amont' });
  expect(message).toMatch(/^UNKNOWN_COLUMN: .*Did you mean "Amount"/);
  const onLaterSheet = workbook([{ rows: [['Cover']] }, { rows: PEOPLE }]);
  expect(await refusal(onLaterSheet)).toMatch(/Using A1 of the sheet "Sheet1".*option sheet.*"Sheet2"/);
});

test.each([typed('s', 7), typed('n', 'seven'), typed('d', 'soon')])('the key %j is damage', async (cell) => {
  expect(await refusal(workbook({ rows: peopleWith([1], [cell]) }), { by: 'More' })).toMatch(
    /^BAD_INPUT: .* C3 /,
  );
});

test('in a 1904 workbook, so are the dates that only the date reader reads', async () => {
  const newYear = 43830;
  const keys = [newYear + 40, '1 février 2024', `${newYear + 10}`, newYear];
  const rows = [['Day', 'Id'], ...keys.map((key, at) => [key, 3 - at])];
  const book = workbook({ rows }, { before: '<workbookPr date1904="1"/>' });
  expect((await sorted(book, { by: 'Day:date' })).column('B').slice(1)).toEqual(['0', '1', '2', '3']);
});
