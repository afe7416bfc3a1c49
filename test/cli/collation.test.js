import { expect, test } from 'vitest';
import { keyEncoder } from '../../src/index.js';
import { windows } from '../../src/windows/index.js';
import { varsort } from '../support/command.js';
import { lines, sortBytes, sortedCsv, sortedText } from '../support/sorted.js';

const NAMES = lines('name,n', 'Öberg,1', 'Zorn,2', 'Åberg,3');
const SWEDISH = lines('name,n', 'Zorn,2', 'Åberg,3', 'Öberg,1');

test.each([
  [['--by', 'name', '--collation', 'windows-sv']],
  [['--by', 'name:natural,collation=windows-sv-FI']],
  [['--by', 'name:collation=windows-sv', '--locale', 'de']],
  [['--order', 'order.json']],
])('%j sorts in Swedish', (args) => {
  const files = { 'a.csv': NAMES, 'order.json': '[{ "by": "name", "collation": "windows-sv" }]' };
  expect(varsort(['a.csv', ...args], { files })).toMatchObject({ status: 0, stdout: SWEDISH, stderr: '' });
});

test('so does sortFile, by a name or a collation, and a modifier overrules it', async () => {
  for (const collation of ['windows-sv', windows('sv')])
    expect(await sortedCsv(NAMES, { by: 'name', collation })).toBe(SWEDISH);
  expect(await sortedCsv(NAMES, { by: 'name:collation=excel', collation: 'windows-sv' })).toBe(
    await sortedCsv(NAMES, { by: 'name' }),
  );
});

test("varsort key gives the library's keys", () => {
  const { stdout } = varsort(['key', '--by', 'name', '--collation', 'windows-sv'], { input: NAMES });
  expect(stdout).toContain(`Öberg,1,${keyEncoder({ collation: windows('sv') }).hex('Öberg')}\n`);
});

test.each([
  [['--collation', 'sv'], /Did you mean "windows-sv"/],
  [['--by', 'name:collation=windows-xx'], /"xx"/],
  [['--collation', 'windows', '--locale', 'sv'], /do not go together/],
  [['sql', '--dialect', 'sqlite', '--by', 'name:collation=windows'], /SQL cannot hold/],
])('%j is refused', (args, message) =>
  expect(varsort(args, { input: NAMES })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  }),
);

test.each([
  ['Thai', 'windows-th', ['ไก่', 'ขวด']],
  ['kana', 'windows-ja', ['アメ', 'いぬ']],
  ['Persian', 'windows-fa', ['پدر', 'تهران', 'کتاب']],
  ['Kazakh', 'windows-kk', ['қала', 'лак', 'ұлт', 'фото']],
])('%s text gets a note, whose advice gives its order', async (script, collation, sorted) => {
  const input = lines(...sorted.toReversed());
  const plain = await sortBytes(input, {});
  expect(plain.text).not.toBe(lines(...sorted));
  expect(plain.notes).toEqual([expect.stringMatching(`in ${script}.*collation: '${collation}'`)]);
  expect(await sortBytes(input, { collation })).toMatchObject({ text: lines(...sorted), notes: [] });
  expect(await sortBytes(input, { collation: 'excel' })).toMatchObject({ text: plain.text, notes: [] });
});

test('the modifier missing makes blanks of text, and of the numbers that it spells', async () => {
  expect(
    await sortedCsv(lines('n,m', 'N/A,a', '1,b', '-,c', '-999.0,d', '2,e'), {
      by: 'n:desc,missing=n/a|-|-999',
    }),
  ).toBe(lines('n,m', '2,e', '1,b', 'N/A,a', '-,c', '-999.0,d'));
  expect(await sortedText('[-999,1,"n/a",2]', { by: ':missing=n/a|-999' })).toBe('[1,2,-999,"n/a"]');
});
