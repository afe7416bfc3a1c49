import { describe, expect, test } from 'vitest';
import { COLUMNS, TEXT_COLUMNS } from '../readers/columns.js';
import { varsort } from '../support/command.js';
import { lines, refusal, sortBytes, sortedCsv, sortedText } from '../support/sorted.js';

const csv = (cells) => `k;n\n${cells.map((cell) => `${cell};x\n`).join('')}`;
const sorted = (cells, options) => sortBytes(csv(cells), { format: 'csv', by: 'k', ...options });
const SIZES = ['512 B', '48 KB', '1.4 GB'];

test.each(COLUMNS)('a column is read with %s, and a remark says so: %j', async (name, cells) => {
  const { text, notes } = await sorted(cells.toReversed(), { strict: true });
  expect(text).toBe(csv(cells));
  expect(notes).toEqual([expect.stringContaining(`is read with :${name.replace('-hr', '')}`)]);
  expect((await sorted(cells.toReversed(), { by: `k:${name.replace('-hr', '')}`, strict: true })).text).toBe(
    text,
  );
});

test.each(TEXT_COLUMNS.map((cells) => [cells]))('%j is sorted as with :cells', async (cells) => {
  const { text, notes } = await sorted(cells);
  expect(text).toBe((await sorted(cells, { by: 'k:cells' })).text);
  expect(notes.join()).not.toContain('is read with');
});

test.each(['cells', 'text', 'natural', 'numbers'])(':%s turns detection off', async (modifier) => {
  expect((await sorted(SIZES, { by: `k:${modifier}` })).text).toBe(csv(SIZES.toReversed()));
});

test('other modifiers and flags go with it', async () => {
  expect((await sorted([...SIZES, '?'], { by: 'k:desc,case,trim,missing=?' })).text).toBe(
    csv([...SIZES.toReversed(), '?']),
  );
  expect((await sorted(['5 kg', '1,234 kg'], { decimal: ',' })).text).toBe(csv(['1,234 kg', '5 kg']));
  expect((await sorted(['1/2/24 3 p.m.', '2/1/24 3 p.m.'], { by: 'k:dmy' })).text).toBe(
    csv(['2/1/24 3 p.m.', '1/2/24 3 p.m.']),
  );
  expect((await sorted(SIZES.toReversed(), { locale: 'sv' })).text).toBe(csv(SIZES));
  await expect(sorted(SIZES, { by: 'k:size,text' })).rejects.toMatchObject(
    refusal('INVALID_ORDER', /contradict/),
  );
});

test('lines, and columns that are not named, are detected too', async () => {
  expect(await sortedText(lines(...SIZES.toReversed()))).toBe(lines(...SIZES));
  expect(await sortedCsv(lines('a,b', 'x,2h', 'x,48m'))).toBe(lines('a,b', 'x,48m', 'x,2h'));
});

test('paths are sorted part by part only when asked', async () => {
  const paths = ['a/2', 'a/10', 'a b/1'];
  expect((await sorted(paths.toReversed(), { by: 'k:file-path' })).text).toBe(csv(paths));
  expect((await sorted(paths)).text).toBe(csv(paths.toReversed()));
});

test.each(['k', 'k:number'])('under %s an open decimal mark stops the sort, if it matters', async (by) => {
  await expect(sorted(['1,234 kg', '5 kg'], { by })).rejects.toMatchObject(
    refusal('AMBIGUOUS', /"1,234 kg".*decimal/),
  );
  expect((await sorted(['2,345 kg', '1,234 kg'], { by })).text).toBe(csv(['1,234 kg', '2,345 kg']));
});

describe('a column that changes its mind after the head of the file', () => {
  // Rows so long that the filler reaches past the head.
  const filler = (cell, count = 3000) => Array(count).fill(`${cell};${'x'.repeat(100)}`);
  const CHANGES = [
    ['numbers that prove to be sizes', [...filler('7'), '2M', '36K'], [...filler('7'), '36K', '2M']],
    [
      'decimals that prove to be versions',
      ['1.10', ...filler('1.9'), ...filler('2.0.1', 600)],
      [...filler('1.9'), '1.10', ...filler('2.0.1', 600)],
    ],
    [
      'a unit that proves to be one of two',
      ['9 kg', ...filler('10 kg'), '5 g'],
      [...filler('10 kg'), '5 g', '9 kg'],
    ],
    [
      'sizes that prove to be few',
      ['9 MB', ...filler('10 MB'), ...filler('big', 600)],
      [...filler('10 MB'), '9 MB', ...filler('big', 600)],
    ],
    ['a decimal comma', [...filler('7 MB'), '1,5 MB'], ['1,5 MB', ...filler('7 MB')]],
  ];

  test.each(CHANGES)('%s', async (_, cells, expected) => {
    // A difference between texts this long would take the test runner minutes to show.
    expect((await sorted(cells, { memory: '256K' })).text === csv(expected)).toBe(true);
    expect((await sorted(cells, { top: 2 })).text).toBe(csv(expected.slice(0, 2)));
  });

  test('has its decimal mark found under a reader that was named', async () => {
    const { text } = await sorted([...filler('7 MB'), '1,5 MB'], { by: 'k:size', top: 1 });
    expect(text).toBe(csv(['1,5 MB']));
  });

  test('is checked by what it proves to be', async () => {
    const check = async (cells) => (await sorted(cells, { check: true })).disorder?.row;
    expect(await check(['22:15', ...filler('1:12:30'), '25:00:00'])).toBeUndefined();
    expect(await check(['1:12:30', ...filler('22:15'), '25:00:00'])).toBe(3);
  });

  test('gets the modifier to use, when a stream is too long to be read again', async () => {
    const cells = [...filler(`7;${'x'.repeat(10_000)}`, 1700), '2M', '36K'];
    await expect(sorted(cells, { top: 2, by: 'k:desc' })).rejects.toMatchObject(
      refusal('AMBIGUOUS', /too late.*:size/),
    );
    expect((await sorted(cells, { top: 2, by: 'k:desc,size' })).text).toBe(csv(['2M', '36K']));
  });
});

test('the command says on stderr what it chose', () => {
  expect(varsort([], { input: lines('2h', '48m') })).toMatchObject({
    status: 0,
    stdout: lines('48m', '2h'),
    stderr: expect.stringMatching(/read with :duration.*:cells or :text/),
  });
});
