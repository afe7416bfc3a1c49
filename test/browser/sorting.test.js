import { describe, expect, test } from 'vitest';
import { keyEncoder, sortKey } from '../../src/index.js';
import { alerts, choose, column, page, paste, press, settled, texts } from './page.js';

const summary = () => page.getByRole('status').textContent();

describe('the table', () => {
  test('opens on a sorted sample, with kinds, beside the order of JavaScript', async () => {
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
    expect((await texts('td.native')).slice(0, 3)).toEqual(['#N/A', '-8', '125']);
  });

  test.each([
    ['JSON', ['-1.5', '9', '10', "'2'"]],
    ['Versions', ['3.2.0-rc4', '3.2.0-rc11', '3.2.0', '3.2.1']],
    ['Months', ['January', 'February', 'Apr', 'Aug']],
  ])('sorts the %s sample', async (name, start) => {
    await press(name);
    expect((await column(1)).slice(0, 4)).toEqual(start);
  });

  test('shows the keys that the library makes, and counts where JavaScript differs', async () => {
    await paste('[true, 10, 9]');
    expect(await texts('.tuple')).toEqual([9, 10, true].map((value) => `[${sortKey(value).join(', ')}]`));
    expect(await texts('.bytes')).toEqual([9, 10, true].map(keyEncoder().hex));
    expect(await texts('.differs')).toEqual(['10', '9']);
    expect(await summary()).toBe('3 rows. JavaScript’s own sort differs in 2 places.');
  });

  test('numbers the sorted columns by level, and names what JavaScript sorted', async () => {
    expect(await texts('th.sorted')).toEqual(['Part ↑2', 'Stock ↑1']);
    await choose(1, { Direction: 'Descending' });
    expect(await texts('th.native')).toEqual([expect.stringContaining('Stock.sort().reverse()')]);
  });

  test('shows long keys in full when asked to wrap them', async () => {
    const cutKeys = () =>
      page
        .locator('.key')
        .evaluateAll((keys) => keys.filter((key) => key.scrollWidth > key.clientWidth).length);
    expect(await cutKeys()).toBeGreaterThan(0);
    await page.getByLabel('Wrap keys').check();
    expect(await cutKeys()).toBe(0);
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
    await paste('Note\tNo\r\n"two\nlines"\t1\r\n"say ""a\tb"""\t2\r\n"5 inch\t3\r\n', { header: true });
    expect(await column(1)).toEqual(['"5 inch', 'say "a\tb"', 'two\nlines']);
    expect(await column(2)).toEqual(['3', '2', '1']);
  });

  test('leaves markup as text, in cells and in headers', async () => {
    await paste('<b>Name</b>\n<i>x</i> &amp;', { header: true });
    expect(await column(1)).toEqual(['<i>x</i> &amp;']);
    expect(await texts('th.sorted')).toEqual(['<b>Name</b> ↑']);
    expect(await page.locator('b, i').count()).toBe(0);
  });

  test('gives repeated and missing headers names of their own', async () => {
    await paste('a\ta\t\tconstructor\n1\t2\t3', { header: true });
    expect((await texts('th')).slice(1, 5)).toEqual(['a ↑', 'a (2)', 'Column 3', 'constructor']);
    expect(await texts('.value')).toEqual(['1', '2', '3', '']);
  });

  test('sorts all of 200,000 rows, and shows only their start', async () => {
    const rows = Array.from(
      { length: 200_000 },
      (_, index) => `item ${index}\t${((index + 1) * 7919) % 200_000}`,
    );
    await paste(['Name\tPrice', ...rows].join('\n'), { header: true });
    await choose(1, { Column: 'Price' });
    expect((await page.locator('#text').inputValue()).length).toBeLessThan(5000);
    expect(await summary()).toMatch(/^200,000 rows, the first 200 shown/);
    expect(await column(2)).toEqual(Array.from({ length: 200 }, (_, index) => String(index)));

    await page.evaluate(() => navigator.clipboard.writeText('Name\nb\na'));
    await page.locator('#text').press('ControlOrMeta+V');
    await settled();
    expect(await column(1)).toEqual(['a', 'b']);
  });
});

describe('a refusal shows in place', () => {
  test('for bad JSON, until it is read as cells', async () => {
    await paste('[draft] b\n[draft] a');
    expect(await alerts()).toEqual([expect.stringContaining('not valid JSON')]);
    expect(await page.getByRole('table').count()).toBe(0);
    await page.locator('#format').selectOption('cells');
    await settled();
    expect([await alerts(), await column(1)]).toEqual([[], ['[draft] a', '[draft] b']]);
  });

  test('for JSON that is not an array', async () => {
    await paste('{"a": 1}');
    expect(await alerts()).toEqual([expect.stringContaining('not an array')]);
  });

  test('for the keys and the SQL of a locale, which still sorts', async () => {
    await paste('ä\nz\na');
    await choose(1, { Locale: 'sv' });
    expect(await column(1)).toEqual(['a', 'z', 'ä']);
    expect(await alerts()).toEqual([
      expect.stringContaining('has no keys'),
      expect.stringContaining('locale'),
    ]);
    expect(await page.getByRole('button', { name: 'Copy SQL' }).isDisabled()).toBe(true);
  });

  test('for an option that only SQL lacks', async () => {
    await press('Versions');
    expect(await alerts()).toEqual([expect.stringContaining('natural')]);
    expect(await texts('.bytes')).toHaveLength(7);
  });

  test('for a cell that SQL would not read as the page does', async () => {
    await paste('7\n$1,200\n80');
    expect(await column(1)).toEqual(['7', '80', '$1,200']);
    expect(await alerts()).toEqual([expect.stringContaining('“$1,200”')]);
  });

  test('for options that contradict each other', async () => {
    await choose(1, { Locale: 'sv', Collation: 'Code points' });
    expect(await alerts()).toEqual([expect.stringContaining('locale and collation')]);
  });

  test('for values that JavaScript itself cannot sort', async () => {
    await paste('[{"toString": 1}, 2]');
    expect(await column(1)).toEqual(['2', '{ toString: 1 }']);
    expect(await alerts()).toEqual([expect.stringContaining('JavaScript’s own sort throws')]);
  });
});
