import { describe, expect, test } from 'vitest';
import { keyEncoder, sortKey } from '../../src/index.js';
import { choose, column, open, page, paste, press, settled, showKeys, texts } from './page.js';

const summary = () => page.getByRole('status').textContent();

describe('the table', () => {
  test('opens on a sorted sample, with kinds', async () => {
    expect(await column(1)).toEqual(
      'spring,motor,bolt 8,bolt 10,pump,valve,hinge,rivet,gasket,washer'.split(','),
    );
    expect((await texts('td:nth-child(3) .kind')).slice(4)).toEqual([
      'number',
      'text',
      'text',
      'boolean',
      'error',
      'blank',
    ]);
  });

  test.each([
    ['JSON', ['-1.5', '9', '10', "'2'"]],
    ['CSV', ['lark', 'atlas', 'wren', 'heron']],
    ['Swedish', ['Andersson', 'Olsson', 'Zorn', 'Åberg']],
    ['Months', ['January', 'February', 'Apr', 'Aug']],
  ])('sorts the %s sample', async (name, start) => {
    await press(name);
    expect((await column(1)).slice(0, 4)).toEqual(start);
  });

  test('shows the keys that the library makes', async () => {
    await paste('[true, 10, 9]');
    await showKeys();
    expect(await texts('.tuple')).toEqual([9, 10, true].map((value) => `[${sortKey(value).join(', ')}]`));
    expect(await texts('.bytes')).toEqual([9, 10, true].map(keyEncoder().hex));
  });

  test('shows the order of JavaScript apart from the rows, and counts where it differs', async () => {
    await paste('[true, 10, 9]');
    await open('native');
    expect(await texts('th')).toEqual(['Was', 'Value ↑']);
    expect(await texts('#ours li')).toEqual(['9', '10', 'true']);
    expect(await texts('.differs')).toEqual(['10', '9']);
    expect(await texts('#native-call')).toEqual(['items.sort() differs in 2 places']);
  });

  test('numbers the sorted columns by level, and names what JavaScript sorted', async () => {
    expect(await texts('th.sorted')).toEqual(['Part ↑2', 'Stock ↑1']);
    await choose(1, { Direction: 'Descending' });
    await open('native');
    expect(await texts('#native-call')).toEqual([expect.stringContaining('Stock.sort().reverse()')]);
  });

  test('sorts by a heading that is clicked, and turns round at the second click', async () => {
    await press('CSV');
    await press('Took');
    expect(await column(5)).toEqual(['900ms', '45s', '2m 30s', '12m', '1h 5m']);
    await press('Took ↑');
    expect(await column(5)).toEqual(['1h 5m', '12m', '2m 30s', '45s', '900ms']);
  });

  test('keeps blanks last when descending, unless they are asked for first', async () => {
    await paste('2\n\nb\n10');
    await choose(1, { Direction: 'Descending' });
    expect(await column(1)).toEqual(['b', '10', '2', '']);
    await choose(1, { Blanks: 'First' });
    expect(await column(1)).toEqual(['', 'b', '10', '2']);
  });

  test('follows the levels as they are added, moved and removed', async () => {
    await paste('[{"a": 1, "b": 2}, {"a": 2, "b": 1}, {"a": 1, "b": 1}]');
    const origins = async () => (await texts('td.origin')).join();
    expect(await origins()).toBe('1,3,2');
    await press('Add level');
    expect(await origins()).toBe('3,1,2');
    await press('Move up');
    expect(await origins()).toBe('3,2,1');
    await page.getByRole('button', { name: 'Remove' }).last().click();
    await settled();
    expect(await origins()).toBe('2,3,1');
  });

  test('names the kinds of a custom list and of a preset', async () => {
    await paste('[null, "M", 1, "S"]');
    await choose(1, { 'Custom list': 'S, M, L', 'Kinds as in': 'jq' });
    expect(await column(1)).toEqual(["'S'", "'M'", 'null', '1']);
    expect(await texts('.kind')).toEqual(['listed', 'listed', 'null', 'number']);
  });
});

describe('pasting', () => {
  test('keeps quoted cells whole, with their line breaks, tabs and quotes', async () => {
    await paste('Note\tNo\r\n"two\nlines"\t1\r\n"say ""a\tb"""\t2\r\n"5 inch\t3\r\n');
    expect(await column(1)).toEqual(['"5 inch', 'say "a\tb"', 'two\nlines']);
    expect(await column(2)).toEqual(['3', '2', '1']);
  });

  test('leaves markup as text, in cells and in headers', async () => {
    await paste('<b>Name</b>\tNo\n<i>x</i> &amp;\t1');
    for (const panel of ['code', 'sql', 'native']) await open(panel);
    expect(await column(1)).toEqual(['<i>x</i> &amp;']);
    expect(await texts('th.sorted')).toEqual(['<b>Name</b> ↑']);
    expect(await page.locator('b, i').count()).toBe(0);
  });

  test('says that a title and a row of totals are not sorted', async () => {
    await paste('Sales\nName,Sum\nZoe,1\nAl,2\nTotal,3');
    expect(await column(1)).toEqual(['Al', 'Zoe']);
    expect(await summary()).toBe(
      '2 rows. 1 line above the header kept in place. The row of totals stays last.',
    );
  });

  test('gives repeated and missing headers names of their own', async () => {
    await paste('a\ta\t\tconstructor\n1\t2\t3');
    expect((await texts('th')).slice(1, 5)).toEqual(['a ↑', 'a (2)', 'Column 3', 'constructor']);
    expect(await texts('.value')).toEqual(['1', '2', '3', '']);
  });

  test('sorts all of 200,000 rows, and shows only their start', async () => {
    const rows = Array.from(
      { length: 200_000 },
      (_, index) => `item ${index}\t${((index + 1) * 7919) % 200_000}`,
    );
    await paste(['Name\tPrice', ...rows].join('\n'));
    await choose(1, { Column: 'Price' });
    expect((await page.locator('#text').inputValue()).length).toBeLessThan(5000);
    expect(await summary()).toMatch(/^200,000 rows, the first 200 shown/);
    expect(await column(2)).toEqual(Array.from({ length: 200 }, (_, index) => String(index)));

    await page.evaluate(() => navigator.clipboard.writeText('b\na'));
    await page.locator('#text').press('ControlOrMeta+V');
    await settled();
    expect(await column(1)).toEqual(['a', 'b']);
  });
});
