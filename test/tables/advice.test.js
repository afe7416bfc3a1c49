import { describe, expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { COLUMNS } from '../readers/columns.js';
import { lines, refusal, sortBytes } from '../support/sorted.js';
import { workbook } from '../workbooks/support/make.js';
import { sorted as sortedWorkbook } from '../workbooks/support/sort.js';

const FORMATS = {
  csv: (cells) => `k;n\n${cells.map((cell) => `${cell};x\n`).join('')}`,
  jsonl: (cells) => lines(...cells.map((k) => JSON.stringify({ k }))),
};
const sorted = (format, cells, options) => sortBytes(FORMATS[format](cells), { format, by: 'k', ...options });
const notesOn = async (...args) => (await sorted(...args)).notes.join('\n');
const modifierIn = (notes) => /The modifier '?:([^ ']+)/.exec(notes)?.[1];

/** The first try gets a doubt, and with the modifier that it names the cells come in this order, with no doubt. */
async function expectSoundAdvice(format, cells, modifier, asked = '') {
  const input = cells.toReversed();
  const by = (...modifiers) => `k:${modifiers.filter(Boolean).join()}`;
  expect(modifierIn(await notesOn(format, input, { by: by(asked) }))).toBe(modifier);
  await expect(sorted(format, input, { by: by(asked), strict: true })).rejects.toMatchObject(
    refusal('AMBIGUOUS', /"k"/),
  );
  expect((await sorted(format, input, { by: by(asked, modifier), strict: true })).text).toBe(
    FORMATS[format](cells),
  );
}

describe('JSON keeps its types', () => {
  test.each(COLUMNS)('and is advised to use %s for %j', (name, cells) =>
    expectSoundAdvice('jsonl', cells, name.replace('-hr', '')),
  );

  test.each([
    ['numbers', ['9', 9.5, '10']],
    ['cells', ['13/01/2024', '01/02/2024']],
    ['cells', ['2024-01-01T10:00+02:00', '2024-01-01T09:00Z']],
  ])('and is advised to use %s for %j', (modifier, cells) => expectSoundAdvice('jsonl', cells, modifier));

  test('and gets no advice that would change nothing', async () => {
    expect(await notesOn('jsonl', ['2024-02-01', '2024-01-01'])).toBe('');
    expect(await notesOn('jsonl', ['20', '10'])).toBe('');
    expect(await notesOn('jsonl', ['9', '10'], { by: 'k:text' })).toBe('');
  });

  test('but by a sample of all its records', async () => {
    const ids = Array.from({ length: 12_000 }, (_, index) => String(1000 + index));
    expect(modifierIn(await notesOn('jsonl', ids))).toBe('numbers');
  });

  test.each([
    [['19/02/2023', '01/12/2024'], { dates: 'dmy' }],
    [['9,5', 50, '100,5'], { decimal: ',' }],
    [['9,5', '100,5'], { by: 'k:decimal-comma' }],
  ])('unless it is told how text is written: %j', async (cells, options) => {
    expect((await sorted('jsonl', cells.toReversed(), { ...options, strict: true })).text).toBe(
      FORMATS.jsonl(cells),
    );
  });
});

describe('keys stay what they were', () => {
  const keysOf = async (...args) => (await sorted(...args)).text.match(/[\da-f]{8,}/g);

  test('and a note names the reader', async () => {
    const [cells, options] = [['2 MB', '48 KB'], { keyColumn: 'key' }];
    expect(await keysOf('csv', cells, options)).toEqual(
      await keysOf('csv', cells, { ...options, by: 'k:text' }),
    );
    expect(modifierIn(await notesOn('csv', cells, options))).toBe('size');
    const [large, small] = await keysOf('csv', cells, { ...options, by: 'k:size', strict: true });
    expect(small < large).toBe(true);
  });

  test('in JSON under a flag for dates', async () => {
    const [cells, options] = [['01/12/2024', '19/02/2023'], { keyColumn: 'key', dates: 'dmy' }];
    expect(await keysOf('jsonl', cells, options)).toEqual(await keysOf('jsonl', cells, { keyColumn: 'key' }));
    expect(modifierIn(await notesOn('jsonl', cells, options))).toBe('cells');
    const [later, earlier] = await keysOf('jsonl', cells, { ...options, by: 'k:cells' });
    expect(earlier < later).toBe(true);
  });
});

test.each([
  ['size', ['512 B', '48 KB', '1.4 GB', 'huge']],
  ['natural', ['3C', '9D', '12A']],
  ['natural', ['1-2', '1-10', '10-3']],
  ['natural-decimal', ['<0.25', '<0.5', '<2.5', '<10.5']],
  ['duration', ['0:45', '12:00', '1:02:03']],
  ['date', ['11.2023', '03.2024']],
  ['trim', ['a', ' b']],
])('text that is not detected is advised to use %s: %j', (modifier, cells) =>
  expectSoundAdvice('csv', cells, modifier),
);

test.each([
  ['csv', ['20', '3', 'NA'], 'missing=NA'],
  ['csv', ['20', '3', '#N/A'], 'missing=#N/A'],
  ['jsonl', [20, 3, 'n/a'], 'missing=n/a'],
])('a placeholder on top of a descending column is pointed out: %s %j', (format, cells, modifier) =>
  expectSoundAdvice(format, cells, modifier, 'desc'),
);

test('all of its placeholders are named, however rare', async () => {
  const cells = [...Array(5000).fill('7'), '-', '8', 'NULL'];
  expect(modifierIn(await notesOn('csv', cells, { by: 'k:desc' }))).toBe('missing=-|NULL');
  expect(await notesOn('csv', cells, { by: 'k:desc,missing=-|NULL' })).toBe('');
  expect(await notesOn('csv', cells)).toBe('');
  expect(await notesOn('csv', ['pear', 'NA', 'fig'], { by: 'k:desc' })).toBe('');
});

test.each([
  [['2 kg', '300 g'], /"2 kg" and "300 g" are not in one unit/, ['2 kg', '0.3 kg']],
  [['EUR 30', 'USD 5'], /not in one unit/, ['EUR 30', 'EUR 4.5']],
  [
    ['13/03/2024 dawn', '02/04/2024 dusk'],
    /mostly digits.*write it as 2024-03-05/,
    ['2024-04-02', '2024-03-13'],
  ],
  [
    ['15-Jan-29', '15-Jan-31'],
    /"15-Jan-29" is taken as 20.*"15-Jan-31" as 19.*four digits/,
    ['15-Jan-2031', '15-Jan-2029'],
  ],
  [['1w', '3M', '1y'], /"3M" is read as minutes.*written mo/, ['3mo', '1w']],
  [['12/23', '01/24'], /write it as 2024-03-05/, ['2024-01-01', '2023-12-01']],
  [['13/01/29', '13/01/31'], /four digits/, ['13/01/2031', '13/01/2029']],
  [['15MAI29', '15MAI31'], /four digits/, ['15MAI2031', '15MAI2029']],
  [[...Array(9).fill('5 MB'), '7 Mbyt'], /"7 Mbyt" cannot be read as a size/, ['7 MB', '5 MB']],
])('%j must be written otherwise', async (cells, note, rewritten) => {
  expect(await notesOn('csv', cells)).toMatch(note);
  expect((await sorted('csv', rewritten, { strict: true })).text).toBe(FORMATS.csv(rewritten.toReversed()));
});

test.each([
  [['pear', 'apple']],
  [['555-0199', '555-0123']],
  [['A0010', 'A0009']],
  [['item10', 'item9']],
  [['12 Main Street', '5 High Road']],
  [['3f2a9c1', '10b7e44', '9a00d12']],
  [['13/01/24', '13/01/05']],
  [['7', 'on order', '1200.50']],
])('%j gets no note', async (cells) => expect(await notesOn('csv', cells)).toBe(''));

test('text in a workbook stays text, and the reader that a note names sorts it', async () => {
  const book = workbook({ rows: [['Key'], ['1.4 GB'], ['512 B'], ['48 KB']] });
  const plain = await sortedWorkbook(book, { by: 'Key' });
  expect(modifierIn(plain.notes.join())).toBe('size');
  const advised = await sortedWorkbook(book, { by: 'Key:size', strict: true });
  const keysOf = ({ bytes }) =>
    utils.sheet_to_json(Object.values(read(bytes).Sheets)[0]).map(({ Key }) => Key);
  expect(keysOf(plain)).toEqual(['1.4 GB', '48 KB', '512 B']);
  expect(keysOf(advised)).toEqual(['512 B', '48 KB', '1.4 GB']);
});
