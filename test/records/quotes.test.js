import { expect, test } from 'vitest';
import { lines, refusal, sortBytes, sortedCsv } from '../support/sorted.js';

const FILLER = Array(30_000).fill('0\tsome plain text');

test.each([
  ['one that is never closed', ['1\tend', '2\t"open', '3\tplain'], /do not pair/],
  ['two that open cells', ['1\t"one', '2\tmid', '3\t"two'], /do not pair/],
  ['one far down', ['-1\t"open', ...FILLER], /do not pair/],
  ['backslashes', ['1\t"a"', '2\t"5\\" nail\t long"', '3\t"\\"b\\""'], /\\" is read as a quote/],
])('TSV is read whatever its quotes: %s', async (_, rows, note) => {
  const { text, notes } = await sortBytes(lines('id\tt', ...rows.toReversed()), { by: 'id' });
  expect(text).toBe(lines('id\tt', ...rows));
  expect(notes).toEqual([expect.stringMatching(note)]);
});

test.each([
  ['an escaped quote', ['"z\\" x, y",1', 'b,2', '"a\\", b",3']],
  ['an escaped quote before a comma', ['z,1', '"a\\", b",2', 'c,3']],
  ['a path that ends in a backslash', ['"C:\\",1', '"D:\\","2"', '"a ""b""",3']],
])('CSV with %s has its cells in the right columns', async (_, rows) => {
  expect(await sortedCsv(lines('t,n', ...rows.toReversed()), { by: 'n' })).toBe(lines('t,n', ...rows));
});

test('quotes that pair across rows of TSV get a note, and its advice helps', async () => {
  const input = lines('id\tt', '2\t"open', '9\tmid', '1\tclose"');
  expect((await sortBytes(input, { by: 'id' })).notes).toEqual([expect.stringMatching(/quote: 'none'/)]);
  expect((await sortBytes(input, { by: 'id', quote: 'none' })).text).toBe(
    lines('id\tt', '1\tclose"', '2\t"open', '9\tmid'),
  );
});

test.each([
  ['k,v\na,"x \\" y"\nb,"cut', {}],
  ['k\tv\na\t"open\n', { quote: 'double' }],
])('a file that is cut short is refused: %j', async (input, options) => {
  await expect(sortedCsv(input, options)).rejects.toMatchObject(refusal('BAD_INPUT', /quote/));
});
