import { expect, test } from 'vitest';
import { OFFICE, PEOPLE, partsOf, peopleWith, table, workbook, zipOf } from './support/make.js';
import { sorted } from './support/sort.js';

const OLD = '<sortState ref="A2:B4"><sortCondition ref="B2:B4"/></sortState>';
const BY_NAME = '<sortState ref="A2:B4"><sortCondition ref="A2:A4"/></sortState>';

test("the sort replaces an earlier record, at the schema's place", async () => {
  const after = `<sheetProtection sheet="1"/>${OLD}<pageMargins/>`;
  const book = await sorted(workbook({ rows: PEOPLE, after }), { by: ['Amount:desc', 'Name:case'] });
  expect(book.text()).toContain(
    '</sheetData><sheetProtection sheet="1"/><sortState caseSensitive="1" ref="A2:B4"><sortCondition descending="1" ref="B2:B4"/><sortCondition ref="A2:A4"/></sortState><pageMargins/>',
  );
});

test.each([
  ['<autoFilter ref="A1:B4"/>', `<autoFilter ref="A1:B4">${BY_NAME}</autoFilter>`],
  [
    `<autoFilter ref="A1:B4"><filterColumn colId="0"/>${OLD}</autoFilter>${OLD}`,
    `<autoFilter ref="A1:B4"><filterColumn colId="0"/>${BY_NAME}</autoFilter>`,
  ],
  ['<autoFilter ref="A1:B1"/>', `<autoFilter ref="A1:B1"/>${BY_NAME}`],
])('%s becomes %s', async (after, expected) => {
  expect((await sorted(workbook({ rows: PEOPLE, after }))).text()).toContain(`${expected}</worksheet>`);
});

test('a table holds its own record', async () => {
  const linked = [table('T', 'A1:B4', PEOPLE[0], '', `<autoFilter ref="A1:B4"/>${OLD}`)];
  const book = await sorted(workbook({ rows: PEOPLE, linked }));
  expect(book.text('xl/tables/T.xml')).toContain(`<autoFilter ref="A1:B4"/>${BY_NAME}<tableColumns>`);
  expect(book.attributes('sortState')).toEqual([]);
});

test.each([
  ['list=<a>|"b" & c', ['x'], '<a>,"b" & c'],
  ['days', ['Tue', 'mon'], 'Sun,Mon,Tue,Wed,Thu,Fri,Sat'],
  ['days', ['Tuesday'], 'Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,Saturday'],
  ['days', ['Tuesday', 'Mon'], undefined],
  ['list=a\u0001', ['x'], undefined],
])('%j over %j is recorded as the list %j', async (modifier, cells, customList) => {
  const rows = peopleWith(...cells.map((cell) => [cell]));
  const book = await sorted(workbook({ rows }), { by: `More:${modifier}` });
  expect(book.attributes('sortCondition')).toEqual(customList ? [{ ref: 'C2:C4', customList }] : []);
});

test.each(['natural', 'numbers', 'trim', 'blanks-first', 'code-point', 'locale=sv', 'registry=jq'])(
  'Excel cannot express %s, so there is no record, not even the old one',
  async (modifier) => {
    const book = await sorted(workbook({ rows: PEOPLE, after: OLD }), { by: `Name:${modifier}` });
    expect(book.attributes('sortState')).toEqual([]);
  },
);

test("a table's record goes when its cells are sorted as a range, and so does its query's", async () => {
  const query = (state) => `<queryTable><queryTableRefresh>${state}</queryTableRefresh></queryTable>`;
  const parts = partsOf({ rows: PEOPLE, linked: [table('T', 'A1:B4', PEOPLE[0], '', OLD)] });
  parts['xl/query.xml'] = query(OLD);
  parts['xl/tables/_rels/T.xml.rels'] =
    `<Relationships><Relationship Type="${OFFICE}/queryTable" Target="../query.xml"/></Relationships>`;
  const book = await sorted(zipOf(parts), { by: '1', range: 'A2:B4', header: 'none' });
  expect(book.attributes('sortState', 'xl/tables/T.xml')).toEqual([]);
  expect(book.text('xl/query.xml')).toBe(query(''));
  expect(book.text()).toContain(BY_NAME);
});
