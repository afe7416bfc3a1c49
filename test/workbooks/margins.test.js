import { describe, expect, test } from 'vitest';
import { PEOPLE, peopleWith, table, workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';
import { styled } from './support/styles.js';

const [NAMES, ...RECORDS] = PEOPLE;
const frozen = (rows) =>
  `<sheetViews><sheetView><pane ySplit="${rows}" state="frozen"/></sheetView></sheetViews>`;
const namesAfter = async (sheet, options) =>
  (await sorted(workbook(sheet), { by: 'Name', ...options })).column('A');

describe('a second row of the header', () => {
  const rows = [NAMES, ['(full)', 'kg'], ...RECORDS];
  const kept = ['Name', '(full)', 'Al', 'Bo', 'Cy'];
  const byAmount = (sheet, options) => sorted(workbook(sheet), { by: 'Amount', ...options });

  test.each([
    ['frozen', { rows, before: frozen(2) }],
    ['frozen under a filter', { rows, before: frozen(2), after: '<autoFilter ref="A1:B5"/>' }],
    [
      'styled like the first',
      { rows: rows.map((row, at) => (at < 2 ? row.map((cell) => styled(cell, 1)) : row)) },
    ],
    ['without a name', { rows: [NAMES, [null, 'kg'], ...RECORDS] }],
    [
      'merged with the first',
      { rows: [NAMES, [null, 2024], ...RECORDS], after: '<mergeCells><mergeCell ref="A1:A2"/></mergeCells>' },
    ],
  ])('stays if it is %s', async (_, sheet) => {
    const book = await byAmount(sheet);
    expect(book.column('A').slice(2)).toEqual(['Bo', 'Cy', 'Al']);
    expect(book.detected.header).toBe('rows 1-2');
  });

  test('stays if it is frozen above records that are all text', async () => {
    const sheet = { rows: [['Name'], ['in full'], ['b'], ['a']], before: frozen(2) };
    expect(await namesAfter(sheet)).toEqual(['Name', 'in full', 'a', 'b']);
  });

  test('a record is none, even if it is frozen or has text for a number', async () => {
    expect((await byAmount({ rows: PEOPLE, before: frozen(2) })).records).toBe(3);
    expect((await byAmount({ rows: [NAMES, ['Di', 'n/a'], ...RECORDS] })).records).toBe(4);
  });

  test('is sorted, with a doubt, if the header is given as one row', async () => {
    const book = await byAmount({ rows, before: frozen(2) }, { header: 1 });
    expect(book.column('B').at(-1)).toBe('kg');
    expect(book.notes[1]).toMatch(/Row 2 looks like part of the header.*header: '1-2'/);
  });

  test.each([{}, { range: 'A1:B5' }])('can be given, with %j, and names columns too', async (options) => {
    expect(await namesAfter({ rows }, { by: 'Name:desc', header: '1-2', ...options })).toEqual([
      ...kept.slice(0, 2),
      'Cy',
      'Bo',
      'Al',
    ]);
    expect(await namesAfter({ rows }, { by: '(full)', header: '1-2', ...options })).toEqual(kept);
  });
});

describe('the footer', () => {
  test.each([
    [{}, {}],
    [{}, { range: 'A1:B4' }],
    [{ after: '<autoFilter ref="A1:B4"/>' }, {}],
    [{ linked: [table('T', 'A1:B4', NAMES)] }, {}],
  ])('can be given for %j with %j', async (more, options) => {
    expect(await namesAfter({ rows: PEOPLE, ...more }, { footer: 1, ...options })).toEqual([
      'Name',
      'Al',
      'Cy',
      'Bo',
    ]);
  });

  test('can be turned off, and may leave nothing to sort', async () => {
    const rows = [...PEOPLE, ['Total', 6]];
    expect((await namesAfter({ rows }, { by: 'Name:desc', footer: 'none' }))[1]).toBe('Total');
    expect((await sorted(workbook({ rows }), { footer: 9 })).records).toBe(0);
  });

  test('a last record that equals the sum of the others gets a doubt', async () => {
    const { notes } = await sorted(workbook({ rows: [...PEOPLE, ['Di', 6]] }));
    expect(notes[1]).toMatch(/Row 5 equals the sum.*footer: 1/);
  });
});

describe('cells that touch', () => {
  const rows = peopleWith(['c'], ['a'], ['b']);
  const linked = [table('T', 'A1:B4', NAMES)];

  test.each([
    ['a filter on its right', { after: '<autoFilter ref="A1:B4"/>' }, 'Name'],
    ['a filter on its left', { after: '<autoFilter ref="B1:C4"/>' }, 'More'],
    ['a table', { linked }, 'Name'],
  ])('%s are sorted with it', async (_, more, by) => {
    const book = await sorted(workbook({ rows, ...more }), { by, strict: true });
    expect([book.column('A').join(), book.column('C').join()]).toEqual(['Name,Al,Bo,Cy', 'More,a,b,c']);
  });

  test.each([
    [[...PEOPLE, ['Ab', 9]], 'A5:B5', 'A1:B5'],
    [[NAMES, ...rows.slice(1)], 'C2:C4', 'A1:C4'],
  ])('a table without clearly belonging stop the sort, and both choices work', async (rows, cells, range) => {
    const book = workbook({ rows, linked });
    expect(await refusal(book)).toMatch(
      new RegExp(`^AMBIGUOUS: The cells in ${cells} .*range: '${range}'.*table: 'T'`),
    );
    expect((await sorted(book, { by: 'Name', range })).records).toBe(rows.length - 1);
    expect((await sorted(book, { by: 'Name', table: 'T' })).notes[1]).toContain(`in ${cells}, stay`);
  });

  test('a lone text under a table stays, with a doubt', async () => {
    const { notes } = await sorted(workbook({ rows: [...PEOPLE, ['Checked']], linked }));
    expect(notes[1]).toBe('The cells below the range, in A5, stay where they are.');
  });

  test('totals under a table, and a table beside it, are left alone', async () => {
    const both = PEOPLE.map((row, at) => [...row, at ? 9 - at : 'Other']);
    const sheet = { rows: [...both, ['Total', 6]], linked: [...linked, table('U', 'C1:C4', ['Other'])] };
    const book = await sorted(workbook(sheet));
    expect([book.column('A').join(), book.column('C').join()]).toEqual([
      'Name,Al,Bo,Cy,Total',
      'Other,8,7,6',
    ]);
  });
});

describe('of several ranges', () => {
  const rates = [['Name', 'Rate'], ['y', 2], ['x', 1], []];
  const rows = PEOPLE.map((row, at) => [...row, null, ...rates[at]]);
  const [left, right] = [table('L', 'A1:B4', NAMES), table('R', 'D1:E3', rates[0])];

  test.each([[[]], [[left]], [[left, right]]])('the one with the named columns is taken', async (linked) => {
    const rangeFor = async (options) => (await sorted(workbook({ rows, linked }), options)).detected.range;
    expect(await rangeFor({ by: 'amount:desc' })).toBe('A1:B4');
    expect(await rangeFor({ by: ['Name', 'Rate'] })).toBe('D1:E3');
    expect(await rangeFor({ order: { by: 'Rate' } })).toBe('D1:E3');
  });

  test('a name of one letter counts too', async () => {
    const book = await sorted(
      workbook({
        rows: [
          ['K', null, 'V'],
          [2, null, 2],
          [1, null, 1],
        ],
      }),
      { by: 'V' },
    );
    expect(book.detected.range).toBe('C1:C3');
  });

  test('a name that both have settles nothing', async () => {
    expect(await refusal(workbook({ rows }))).toMatch(/several ranges/);
  });
});
