import { expect, test } from 'vitest';
import { lines, refusal, sortBytes, sortedText } from '../support/sorted.js';

const STOCK = ['| item | qty |', '| :--- | --: |'];
const ROWS = ['| [bolt](z) | **4** |', '| a\\|b | 30 |'];
const CODE = ['```', '| item | qty |', '|---|---|', '| z | 2 |', '| a | 1 |', '```'];
const PEOPLE = ['name | age', '--- | ---', 'Zoe | 5', 'Al | 20'];

test.each(['\n', '\r\n'])('a table is sorted, and the text around it is untouched', async (end) => {
  const page = (rows) =>
    ['# Stock', '', ...CODE, '', ...STOCK, ...rows, '| **Total** | 34 |', '', 'z', 'a'].join(end);
  expect(await sortBytes(page(ROWS.toReversed()), { by: 'qty:desc', reverse: true })).toMatchObject({
    format: 'markdown',
    records: 2,
    text: page(ROWS),
  });
});

test('a table that ends the file gains no newline', async () => {
  expect(await sortedText(PEOPLE.join('\n'))).toBe('name | age\n--- | ---\nAl | 20\nZoe | 5');
});

test('among several tables, the key or the number chooses', async () => {
  const page = (rows) => lines(...PEOPLE, '', ...STOCK, ...rows);
  const input = page(ROWS.toReversed());
  expect(await sortedText(input, { by: 'qty' })).toBe(page(ROWS));
  expect(await sortedText(input, { by: '2', table: 2 })).toBe(page(ROWS));
  expect((await sortBytes(input, { by: 'qty', check: true })).disorder).toMatchObject({ row: 9, line: 9 });
  await expect(sortedText(input)).rejects.toMatchObject(
    refusal('AMBIGUOUS', /1 on line 1 \("name", "age"\), 2 on line 6/),
  );
  await expect(sortedText(input, { table: 3 })).rejects.toThrow(/no table 3/);
});

test('a table inside a cell of CSV is not what is sorted', async () => {
  const cell = `"${PEOPLE.join('\n')}"`;
  expect(await sortedText(lines('id,text', `2,${cell}`, '1,x'), { by: 'id' })).toBe(
    lines('id,text', '1,x', `2,${cell}`),
  );
});
