import { expect, test } from 'vitest';
import { workbook } from './support/make.js';
import { SUBTOTALS, outlined } from './support/report.js';
import { sorted } from './support/sort.js';
import { solid, styled, styles } from './support/styles.js';

const linked = [styles([{ border: '<bottom style="thick"/>' }, { fill: solid('rgb="FFFFFF00"') }])];

/** The fill and the border of each cell or row that has either. */
function looksOf(book, element = 'c') {
  const list = book.attributes('xf', 'xl/styles.xml');
  const looks = book.attributes(element).map(({ r, s = 0 }) => [r, list[s].fillId + list[s].borderId]);
  return Object.fromEntries(looks.filter(([, look]) => look !== '00'));
}

test('a border stays while the fill moves, also where a cell is left out', async () => {
  const rows = [['Name', 'More'], [styled('c', 2)], ['a', 1], [styled('b', 1), styled(2, 1)]];
  const book = await sorted(workbook({ rows }, { linked }));
  expect(book.column('A')).toEqual(['Name', 'a', 'b', 'c']);
  expect(looksOf(book)).toEqual({ A4: '11', B4: '01' });
  expect(book.attributes('cellXfs', 'xl/styles.xml')).toEqual([{ count: '4' }]);

  const back = await sorted(book.bytes, { by: 'Name:desc' });
  expect(looksOf(back)).toEqual({ A2: '10', A4: '01', B4: '01' });
  expect((await sorted(back.bytes)).text('xl/styles.xml')).toBe(book.text('xl/styles.xml'));
});

test("the border of a whole row stays, and the row's fill moves", async () => {
  const rowAttributes = { 2: 's="2" customFormat="1"', 3: 's="1" customFormat="1"' };
  const book = await sorted(workbook({ rows: [['Name'], ['b'], ['a']], rowAttributes }, { linked }));
  expect(looksOf(book, 'row')).toEqual({ 3: '11' });
});

test('in a group, a border keeps its place within the group', async () => {
  const sheet = outlined(SUBTOTALS);
  for (const row of [3, 4]) sheet.rows[row - 1][0] = styled(sheet.rows[row - 1][0], 1);
  const book = await sorted(workbook(sheet, { linked }), { by: 'Sales:desc' });
  expect(looksOf(book)).toEqual({ A7: '01', A8: '01' });
});
