import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sort } from '../../src/index.js';
import { MAIN, PEOPLE, peopleWith, workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';

const merges = (...refs) =>
  `<mergeCells>${refs.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;

test('styles, links, notes and heights follow their cells, as another library writes and reads them', async () => {
  const book = new ExcelJS.Workbook();
  const before = book.addWorksheet('People');
  before.addRows(PEOPLE);
  before.getCell('A2').value = { text: 'Cy', hyperlink: 'https://example.com/cy' };
  Object.assign(before.getCell('B2'), { numFmt: '0.00%', font: { bold: true }, note: 'Ask Cy' });
  before.getRow(2).height = 40;

  const { bytes } = await sorted(Buffer.from(await book.xlsx.writeBuffer()));
  const [after] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  expect(after.getCell('A4').value).toEqual({ text: 'Cy', hyperlink: 'https://example.com/cy' });
  expect(after.getCell('B4')).toMatchObject({
    value: 2,
    numFmt: '0.00%',
    font: { bold: true },
    note: 'Ask Cy',
  });
  expect([after.getRow(2).height, after.getRow(4).height]).toEqual([undefined, 40]);
  expect([after.getCell('A2').value, after.getCell('B2').note]).toEqual(['Al', undefined]);
});

test("a row's height and style move only when the range spans every used column", async () => {
  const rowAttributes = { 2: 'ht="30" s="5" customFormat="1"' };
  const book = workbook({ rows: peopleWith([1]), rowAttributes });
  const own = { ht: '30', s: '5', customFormat: '1' };
  expect((await sorted(book)).attributes('row').slice(1)).toEqual([
    { r: '2' },
    { r: '3' },
    { r: '4', ...own },
  ]);
  expect((await sorted(book, { by: 'Name', range: 'A1:B4' })).attributes('row').slice(1)).toEqual([
    { r: '2', ...own },
    { r: '3' },
    { r: '4' },
  ]);
});

test('a left-out cell keeps the style that its row or its column gave it', async () => {
  const sheet = {
    rows: [['Name', 'Amount', 'Other'], ['Bo'], ['Al']],
    rowAttributes: { 2: 's="5" customFormat="1"' },
    before: '<cols><col min="2" max="2" style="7"/></cols>',
  };
  const book = await sorted(workbook(sheet), { by: 'Name', range: 'A1:B3' });
  expect(book.attributes('c').filter(({ s }) => s)).toEqual([
    { r: 'B2', s: '7' },
    { r: 'B3', s: '5' },
  ]);
});

test('hidden rows stay, and the others sort around them', async () => {
  const book = await sorted(workbook({ rows: PEOPLE, rowAttributes: { 3: 'hidden="true"' } }));
  expect(book.column('A')).toEqual(['Name', 'Bo', 'Al', 'Cy']);
  expect(book.attributes('row')[2]).toEqual({ r: '3', hidden: 'true' });
  expect(book).toMatchObject({ records: 2, notes: [expect.any(String), '1 hidden row stays where it is.'] });
});

test('cells move into rows that the file left out, and the dimension grows', async () => {
  const sheet = { rows: [[], ['b'], ['a']], before: '<dimension ref="A2:A3"/>' };
  const book = await sorted(workbook(sheet), { range: 'A1:A3', header: 'none' });
  expect(book.column('A')).toEqual(['a', 'b']);
  expect(book.attributes('dimension')).toEqual([{ ref: 'A1:A3' }]);
});

test.each([
  ['A2', ['A4']],
  ['A2:B2', ['A4:B4']],
  ['A3:A4', ['A2:A3']],
  ['A2:A3', ['A2', 'A4']],
  ['A1:A9', ['A1:A9']],
  ['B1:C2', ['B1:C1', 'C2', 'B4']],
])('a link on %s ends up on %j', async (ref, expected) => {
  const after = `<hyperlinks><hyperlink ref="${ref}" location="'A &amp; B'!A2"/></hyperlinks>`;
  const book = await sorted(workbook({ rows: PEOPLE, after }));
  expect(book.attributes('hyperlink')).toEqual(expected.map((ref) => ({ ref, location: "'A & B'!A2" })));
});

test('a comment moves with its thread and its box, and other shapes stay', async () => {
  const anchor = (top, bottom) =>
    `<commentPr><anchor><from><row>${top}</row></from><to><row>${bottom}</row></to></anchor></commentPr>`;
  const comments = (ref, edges) =>
    `<comments xmlns="${MAIN}"><commentList><comment ref="${ref}"><text><t>A2</t></text>${edges}</comment><comment ref="D2"/></commentList></comments>`;
  const threads = (ref) =>
    `<ThreadedComments><threadedComment ref="${ref}" id="1"/><threadedComment ref="${ref}" parentId="1"/></ThreadedComments>`;
  const shape = (type, row, top, bottom) =>
    `<v:shape><br><x:ClientData ObjectType="${type}"><x:Anchor>\n 1, 15, ${top}, 2, 3, 15, ${bottom}, 16</x:Anchor><x:Row>${row}</x:Row><x:Column>0</x:Column></x:ClientData></v:shape>`;
  const linked = [
    ['comments', 'comments1.xml', comments('A2', anchor(0, 4))],
    ['threadedComment', 'threads.xml', threads('A2')],
    ['vmlDrawing', 'boxes.vml', shape('Button', 1, 0, 4) + shape('Note', 1, 0, 4) + shape('Note', 2, 0, 3)],
  ];
  const book = await sorted(workbook({ rows: PEOPLE, linked }));
  expect(book.text('xl/comments1.xml')).toBe(comments('A4', anchor(2, 6)));
  expect(book.text('xl/threads.xml')).toBe(threads('A4'));
  expect(book.text('xl/boxes.vml')).toBe(
    shape('Button', 1, 0, 4) + shape('Note', 3, 2, 6) + shape('Note', 1, 0, 3),
  );
});

test('conditional formats, validation, and merges that every row has stay', async () => {
  const after = `${merges('B1:C1', 'B2:C2', 'B3:C3', 'B4:C4')}<conditionalFormatting sqref="A2"/><dataValidations><dataValidation sqref="A3"/></dataValidations>`;
  const book = await sorted(workbook({ rows: PEOPLE, after }));
  expect(book.column('A')).toEqual(['Name', 'Al', 'Bo', 'Cy']);
  expect(book.text()).toContain(after);
});

test.each([
  [['A2:A3'], 'A2:A3 span several rows'],
  [['A1:A2'], 'A1:A2 span several rows'],
  [['A2:B2', 'A4:B4'], 'A2:B2 are not merged alike'],
  [['B3:C3'], 'B3:C3 '],
])('the merges %j are refused, but can be checked', async (refs, reason) => {
  const book = workbook({ rows: PEOPLE, after: merges(...refs) });
  expect(await refusal(book)).toContain(`the merged cells ${reason}`);
  expect((await sorted(book, { by: 'Name', check: true })).disorder.row).toBe(3);
});

test('a pivot table is refused, and is no rival to its source', async () => {
  const pivot = '<pivotTableDefinition><location ref="A1:B4"/></pivotTableDefinition>';
  const book = workbook({ rows: PEOPLE, linked: [['pivotTable', 'pivot.xml', pivot]] });
  expect(await refusal(book)).toMatch(/A1:B4 is a pivot table/);
  const withSource = workbook({
    rows: [...PEOPLE, [], ...PEOPLE],
    linked: [['pivotTable', 'pivot.xml', pivot]],
  });
  expect((await sorted(withSource)).detected.range).toBe('A6:B9');
});

test('any rows, some hidden, end up as the library sorts the visible ones', async () => {
  const key = fc.oneof(fc.constant(null), fc.integer(), fc.boolean(), fc.string());
  const records = fc.array(fc.record({ key, isHidden: fc.boolean() }), { minLength: 1, maxLength: 120 });
  const property = fc.asyncProperty(records, fc.constantFrom('asc', 'desc'), async (list, direction) => {
    const rows = [['Id', 'Key', 'Stays'], ...list.map(({ key }, id) => [id, key, id])];
    const rowAttributes = Object.fromEntries(
      list.map(({ isHidden }, id) => [id + 2, `hidden="${+isHidden}"`]),
    );
    const book = await sorted(workbook({ rows, rowAttributes }), { by: `Key:${direction}`, range: 'A:B' });

    const ids = list.map((_, id) => id);
    const visible = ids.filter((id) => !list[id].isHidden);
    const inOrder = sort(visible, { by: (id) => list[id].key, direction });
    expect(book.column('A').slice(1).map(Number)).toEqual(
      ids.map((id) => (list[id].isHidden ? id : inOrder.shift())),
    );
    expect(book.column('C').slice(1).map(Number)).toEqual(ids);
  });
  await fc.assert(property, { numRuns: 30 });
});

test('a column that is merged in every row does not part a block', async () => {
  const rows = PEOPLE.map(([name, amount]) => [name, null, amount]);
  const book = await sorted(workbook({ rows, after: merges('A1:B1', 'A2:B2', 'A3:B3', 'A4:B4') }));
  expect(book.column('C')).toEqual(['Amount', '3', '1', '2']);
});
