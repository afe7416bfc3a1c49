import { describe, expect, test } from 'vitest';
import { alerts, choose, column, open, page, paste, press, settled, showKeys, texts } from './page.js';

describe('a refusal shows in place', () => {
  test('for bad JSON, until it is read as one column', async () => {
    await paste('[draft] b\n[draft] a');
    expect(await alerts()).toEqual([expect.stringContaining('not valid JSON')]);
    expect(await page.getByRole('table').count()).toBe(0);
    await page.locator('#format').selectOption('lines');
    await settled();
    expect([await alerts(), await column(1)]).toEqual([[], ['[draft] a', '[draft] b']]);
  });

  test('for JSON that is not an array', async () => {
    await paste('{"a": 1}');
    expect(await alerts()).toEqual([expect.stringContaining('not an array')]);
  });

  test('for the keys and the SQL of a locale, which still sorts', async () => {
    await paste('ä\nz\na');
    await choose(1, { 'Browser’s locale': 'sv' });
    await showKeys();
    await open('sql');
    expect(await column(1)).toEqual(['a', 'z', 'ä']);
    expect(await alerts()).toEqual([
      expect.stringContaining('has no keys'),
      expect.stringContaining('locale'),
    ]);
    expect(await page.getByRole('button', { name: 'Copy SQL' }).isDisabled()).toBe(true);
  });

  test('for an option that only this database lacks', async () => {
    await press('CSV');
    await showKeys();
    await open('sql');
    await page.getByLabel('Dialect').selectOption('mariadb');
    await settled();
    expect(await alerts()).toEqual([expect.stringContaining('size')]);
    expect(await texts('.bytes')).toHaveLength(5);
  });

  test('for options that contradict each other', async () => {
    await choose(1, { 'Browser’s locale': 'sv', Collation: 'Code points' });
    expect(await alerts()).toEqual([expect.stringContaining('locale and collation')]);
  });

  test('for values that JavaScript itself cannot sort', async () => {
    await paste('[{"toString": 1}, 2]');
    await open('native');
    expect(await column(1)).toEqual(['2', '{ toString: 1 }']);
    expect(await alerts()).toEqual([expect.stringContaining('JavaScript’s own sort throws')]);
  });
});
