import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { alerts, choose, column, drop, page, paste, settled, texts } from './page.js';

async function saved() {
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('#save').click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

describe('a dropped file', () => {
  const [head, zoe, emile] = ['Name;Preis €', 'Zoë;"9,0"', '"Émile\r\n“B”";10,5'];

  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['windows-1252', false],
  ])('in %s (marked: %s) reads as a clean one, and is saved as it came', async (encoding, addBOM) => {
    const bytesOf = (...rows) => iconv.encode(`${rows.join('\r\n')}\r\n`, encoding, { addBOM });
    await drop('prices.csv', bytesOf(head, zoe, emile));
    expect(await texts('th')).toEqual(['Was', 'Name ↑', 'Preis €']);
    expect(await column(1)).toEqual(['Émile\r\n“B”', 'Zoë']);
    expect(await saved()).toEqual({ name: 'prices-sorted.csv', bytes: bytesOf(head, emile, zoe) });
  });

  test('of JSON sorts by a nested property, with long integers exact', async () => {
    const [later, earlier] = ['{"user": {"id": 9007199254740993}}', '{"user": {"id": 9007199254740992}}'];
    await drop('users.json', `\ufeff[\n  ${later},\n  ${earlier}\n]\n`);
    expect(await texts('th.sorted')).toEqual(['user.id ↑']);
    expect(String((await saved()).bytes)).toBe(`\ufeff[\n  ${earlier},\n  ${later}\n]\n`);
  });

  test('in another code page is doubted, and still saved without loss', async () => {
    const bytesOf = (text) => iconv.encode(text, 'windows-1251');
    await drop('names.csv', bytesOf('Имя,N\nБорис,2\nЯков,1\n'));
    await choose(1, { Column: 'N' });
    expect(await alerts()).toEqual([expect.stringContaining('save the file as UTF-8')]);
    expect((await saved()).bytes).toEqual(bytesOf('Имя,N\nЯков,1\nБорис,2\n'));
  });

  test.each([
    ['book.xlsx', 'PK\x03\x04\x14\0', 'workbook'],
    ['image.gif', 'GIF89a\0\0\0\0', 'not text'],
  ])('such as %s is refused, and the data stays', async (name, content, reason) => {
    await paste('b\na');
    await drop(name, content);
    expect([await alerts(), await column(1)]).toEqual([[expect.stringContaining(reason)], ['a', 'b']]);
  });
});

test('a file can be opened with the button, and all its rows are saved though few are shown', async () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => index);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByText('Open file').click(),
  ]);
  const buffer = Buffer.from(['n', ...numbers.toReversed()].join('\n'));
  await chooser.setFiles({ name: 'many.csv', mimeType: 'text/csv', buffer });
  await page.getByText('many.csv').waitFor();
  await settled();
  expect(String((await saved()).bytes)).toBe(['n', ...numbers].join('\n'));
});

test('pasted text with accents is saved with the mark that Excel needs', async () => {
  await paste('a,b\nz,1\né,2');
  expect(await saved()).toEqual({ name: 'sorted.csv', bytes: Buffer.from('\ufeffa,b\né,2\nz,1') });
});
