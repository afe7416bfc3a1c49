import { describe, expect, test } from 'vitest';
import { lines, refusal, sortedText } from '../support/sorted.js';

const column = (cells) => lines('k;n', ...cells.map((cell) => `${cell};x`));
const sortsTo = async (cells, options = {}) =>
  expect(await sortedText(column(cells.toReversed()), { format: 'csv', by: 'k', ...options })).toBe(
    column(cells),
  );

describe('the whole column decides', () => {
  test.each([
    ['decimal commas', ['1,234', '2,5', '10', '1.000,5']],
    ['decimal points', ['2.5', '10', '1,234']],
    ['points that group', ['900', '1.500', '1.234.567']],
    ['addresses, which are text', ['1.234.567', '10.0.0.1']],
    ['day first', ['02/01/2024', '01/02/2024', '13/02/2024']],
    ['month first', ['01/02/2024', '02/01/2024', '02/13/2024']],
    ['nothing, where both readings agree', ['1,234', '2,345']],
    ['nothing, where both dates agree', ['01/02/2023', '01/02/2024']],
  ])('%s', (_, cells) => sortsTo(cells));

  test('by its last cell too', async () => {
    const filler = Array(60_000).fill('word');
    const sorted = await sortedText(column(['01/02/2024', '02/01/2024', ...filler, '25/12/2024']), {
      by: 'k',
    });
    expect(sorted).toBe(column(['02/01/2024', '01/02/2024', '25/12/2024', ...filler]));
  });

  test('for itself', async () => {
    const rows = ['1.5;2,5', '1.5;10,25', '1.25;3'];
    expect(await sortedText(lines('a;b', ...rows), { by: ['a', 'b:desc'] })).toBe(
      lines('a;b', ...rows.toReversed()),
    );
  });
});

describe('where the readings give different orders', () => {
  test.each([
    [['1,234', '5'], /decimal: ','/],
    [['1,5', '2.5'], /both "2.5" and "1,5".*decimal: ','/],
    [['01/02/2024', '02/01/2024'], /dates: 'dmy'/],
    [['13/01/2024', '01/13/2024'], /dates: 'dmy'/],
  ])('it stops and names the flag: %j', async (cells, message) => {
    await expect(sortedText(column(cells), { by: 'k', format: 'csv' })).rejects.toMatchObject(
      refusal('AMBIGUOUS', message),
    );
  });

  test('the flag or the modifier settles it', async () => {
    await sortsTo(['1,234', '5'], { decimal: ',' });
    await sortsTo(['5', '1,234'], { by: 'k:decimal-point' });
    await sortsTo(['02/01/2024', '01/02/2024'], { dates: 'dmy' });
    await sortsTo(['01/02/2024', '02/01/2024'], { by: 'k:mdy' });
  });
});

test.each([
  ['desc', ['TRUE', 'a', '1', '']],
  ['blanks-first', ['', '1', 'a']],
  ['case', ['a', 'A', 'b']],
  ['natural', ['1.9', '1.10', 'a2', 'a10']],
  ['natural,cells', ['1.10', '1.9', 'a2', 'a10']],
  ['natural-decimal', ['t-3', 't1.25', 't1.5']],
  ['version', ['1.2.0-rc1', '1.2.0', '1.10.0']],
  ['text', ['10', '9', 'TRUE', 'z']],
  ['numbers', ['9', '10', 'TRUE', 'z']],
  ['trim', ['a', ' b']],
  ['months', ['Jan', 'February', 'Apr']],
  ['days', ['Sun', 'Mon', 'Friday']],
  ['list=S|M|L', ['s', 'M', 'L', 'A']],
  ['code-point', ['B', 'a']],
  ['code-point,ignore-case', ['a', 'B']],
  ['code-unit', ['😀', '\uff5e']],
  ['locale=sv', ['z', 'ä']],
  ['registry=excelFormula', ['#REF!', '#N/A']],
])('the modifier :%s', (modifiers, cells) => sortsTo(cells, { by: `k:${modifiers}` }));
