import { describe, expect, test } from 'vitest';
import { alerts, choose, column, page, paste, press, settled, texts } from './page.js';

const shownFor = (label) => page.getByLabel(label).first().locator('option:checked').textContent();

test('pasted CSV has its columns, and the guess of a header can be overruled', async () => {
  await paste('Zoe,"Oslo, NO"\nBo,Rome\nAl,Bern');
  expect(await shownFor('Format')).toBe('Commas (detected)');
  expect(await column(2)).toEqual(['Bern', 'Rome']);
  await page.getByLabel('Header row').uncheck();
  await settled();
  expect(await column(2)).toEqual(['Bern', 'Rome', 'Oslo, NO']);
});

test('a reader is detected and shown, and another can be chosen', async () => {
  await press('CSV');
  await choose(1, { Column: 'Version' });
  expect(await shownFor('Read text as')).toBe('Versions (detected)');
  expect(await column(2)).toEqual(['3.2.0-rc.4', '3.2.0-rc.11', '3.2.0', '3.10.0', '10.0.0']);
  expect(new Set(await texts('.kind'))).toEqual(new Set(['semver']));
  await choose(1, { 'Read text as': 'Text' });
  expect((await column(2))[0]).toBe('10.0.0');
});

describe('a column that can be read in two ways', () => {
  const dates = 'When\n01/02/2024\n02/01/2024';

  test.each([
    [dates, 'Day first', ['02/01/2024', '01/02/2024']],
    [dates, 'Month first', ['01/02/2024', '02/01/2024']],
    ['1,200 MB\n5 MB', 'Point, as in 1.5', ['5 MB', '1,200 MB']],
    ['1,200 MB\n5 MB', 'Comma, as in 1,5', ['1,200 MB', '5 MB']],
  ])('such as %j waits for the answer %j', async (text, answer, sorted) => {
    await paste(text);
    expect(await alerts()).toEqual([expect.stringContaining('two ways')]);
    expect(await page.locator('table:visible, #save:visible').count()).toBe(0);
    await press(answer);
    expect([await alerts(), await column(1)]).toEqual([[], sorted]);
  });

  test.each([
    ['It is a version', ['3.9', '3.10']],
    ['It is a number', ['3.10', '3.9']],
  ])('such as 3.9 and 3.10 waits for the answer %j', async (answer, sorted) => {
    await paste('Python\n3.9\n3.10');
    expect(await alerts()).toEqual([expect.stringContaining('may be a number or a version')]);
    await press(answer);
    expect([await alerts(), await column(1)]).toEqual([[], sorted]);
  });

  test('is asked about again when other data comes', async () => {
    await paste(dates);
    await press('Day first');
    await paste(dates.replaceAll('2024', '2025'));
    expect(await alerts()).toEqual([expect.stringContaining('01/02/2025')]);
  });
});

test('a Windows table is fetched only when it is chosen', async () => {
  const tablesFetched = () =>
    page
      .workers()[0]
      .evaluate(() =>
        performance
          .getEntriesByType('resource')
          .flatMap(({ name }) => /windows(-[a-z]{2}(-[A-Z]{2})?(?=-))?/.exec(name)?.[0] ?? []),
      );
  await paste('山田\n佐藤\nすずき');
  expect(await tablesFetched()).toEqual([]);
  await choose(1, { Collation: 'Windows: Japanese' });
  expect(await column(1)).toEqual(['すずき', '佐藤', '山田']);
  expect(await tablesFetched()).toEqual(['windows-ja']);
});
