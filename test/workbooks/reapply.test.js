import { expect, test } from 'vitest';
import { PEOPLE, peopleWith, table, workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';
import { styled, styles } from './support/styles.js';

const state = (conditions, attributes = 'ref="A2:B4"') =>
  `<sortState ${attributes}>${conditions.map((each) => `<sortCondition ${each}/>`).join('')}</sortState>`;
const BY_AMOUNT = state(['descending="1" ref="B1:B4"']);
const REAPPLY = { reapply: true };
const names = (book) => book.column('A').slice(1).join();
const GROWN = [...PEOPLE, ['Di', 9]];

test.each([
  ['sheet', { after: BY_AMOUNT }],
  ['filter', { after: `<autoFilter ref="A1:B4">${BY_AMOUNT}</autoFilter>` }],
  ['table', { linked: [table('T', 'A1:B5', PEOPLE[0], '', BY_AMOUNT)] }],
])("a %s's record is run on the rows that it has by now, and can be checked", async (_, more) => {
  const book = workbook({ rows: [...GROWN, ['Total', 15]], ...more });
  expect((await sorted(book, { ...REAPPLY, check: true })).disorder.row).toBe(3);
  const result = await sorted(book, REAPPLY);
  expect(names(result)).toBe('Di,Al,Cy,Bo,Total');
  expect((await sorted(result.bytes, { ...REAPPLY, check: true })).disorder).toBeUndefined();
});

test('a range keeps it to the recorded rows', async () => {
  expect(
    names(await sorted(workbook({ rows: GROWN, after: BY_AMOUNT }), { ...REAPPLY, range: 'A2:B4' })),
  ).toBe('Al,Cy,Bo,Di');
});

test.each([
  [state(['ref="C2:C4" customList="x, y"', 'ref="B2:B4"'], 'ref="A2:C4"'), ['y', 'y', 'x'], 'Bo,Cy,Al'],
  [state(['ref="C2:C4"'], 'caseSensitive="1" ref="A2:C4"'), ['X', 'x', 'y'], 'Al,Cy,Bo'],
  [
    state(['sortBy="cellColor" ref="C2:C4" dxfId="0"'], 'ref="A2:C4"'),
    ['x', 'x', styled('x', 1)],
    'Bo,Cy,Al',
  ],
  [state(['sortBy="cellColor" ref="C2:C4" dxfId="0"'], 'ref="A2:C4"'), ['x', 'x', 'x'], 'Cy,Al,Bo'],
])('%s over %j gives %s', async (after, cells, expected) => {
  const fill =
    '<patternFill patternType="solid"><fgColor rgb="FFFF0000"/><bgColor rgb="FF000000"/></patternFill>';
  const linked = [styles([{ fill }], { formats: [`<fill>${fill}</fill>`] })];
  const rows = peopleWith(...cells.map((cell) => [cell]));
  expect(names(await sorted(workbook({ rows, after }, { linked }), REAPPLY))).toBe(expected);
});

test('a method for Chinese characters gets a doubt', async () => {
  const after = state(['ref="A2:A4"'], 'sortMethod="pinYin" ref="A2:B4"');
  expect((await sorted(workbook({ rows: PEOPLE, after }), REAPPLY)).notes[1]).toMatch(/method "pinYin"/);
});

test('a record of columns is run from left to right', async () => {
  const after = state(['ref="B1:C1"'], 'columnSort="1" ref="B1:C2"');
  const book = await sorted(
    workbook({
      rows: [
        ['Key', 2, 1],
        ['Name', 'b', 'a'],
      ],
      after,
    }),
    REAPPLY,
  );
  expect(book.column('B')).toEqual(['1', 'a']);
});

test('no record, several, one that is broken, and keys beside it are refused', async () => {
  expect(await refusal(workbook({ rows: PEOPLE }), REAPPLY)).toMatch(/has no recorded sort/);
  const linked = [table('T', 'A6:B9', PEOPLE[0], '', state(['ref="A7:A9"'], 'ref="A7:B9"'))];
  const two = workbook({ rows: [...PEOPLE, [], ...PEOPLE], after: BY_AMOUNT, linked });
  expect(await refusal(two, REAPPLY)).toMatch(/Choose one: table: 'T', range: 'A2:B4'/);
  expect(names(await sorted(two, { ...REAPPLY, table: 'T' }))).toBe('Cy,Al,Bo,,Name,Al,Bo,Cy');
  expect(await refusal(workbook({ rows: PEOPLE, after: state(['ref="F2:F4"']) }), REAPPLY)).toMatch(
    /"F2:F4" lies outside/,
  );
  expect(await refusal(two, { ...REAPPLY, by: 'Name' })).toMatch(/do not go together/);
});
