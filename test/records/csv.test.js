import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { lines, refusal, sortBytes, sortedCsv, sortedText } from '../support/sorted.js';

describe('a file as people save it', () => {
  const header = ['name', 'price'];
  const rows = [
    ['Zoë', '3'],
    ['€uro', '10'],
    ['Œuf', '2'],
    ['émile', '1'],
  ];
  const byName = [1, 3, 2, 0].map((index) => rows[index]);
  const save = (body, { delimiter = ',', end = '\n', top = '', last = end, encoding = 'utf8', addBOM }) =>
    iconv.encode(top + [header, ...body].map((row) => row.join(delimiter)).join(end) + last, encoding, {
      addBOM,
    });

  const encodings = ['utf8', 'utf16le', 'utf16be'].flatMap((encoding) => [
    { encoding, addBOM: true },
    { encoding, addBOM: false },
  ]);
  const layouts = [
    ...[';', '\t', '|', ', '].map((delimiter) => ({ delimiter })),
    ...['\r\n', '\r', '\n'].flatMap((end) => [{ end }, { end, last: '' }]),
    { top: 'sep=^\n', delimiter: '^' },
    { top: 'Prices of 2024\n\n' },
    { top: 'Prices,\n,\n' },
    { top: '\n\n' },
  ];
  const ways = [...encodings, { encoding: 'win1252' }].flatMap((one) =>
    layouts.map((other) => ({ ...one, ...other })),
  );

  test.each(ways)('keeps its bytes and gets the same order: %j', async (way) => {
    for (const by of ['name', 'A']) {
      expect((await sortBytes(save(rows, way), { by })).bytes).toEqual(save(byName, way));
    }
  });

  test('a named code page is read', async () => {
    const file = (...names) => iconv.encode(lines('имя', ...names), 'win1251');
    const { bytes } = await sortBytes(file('Яна', 'анна', 'Борис'), { by: 'имя', encoding: 'windows-1251' });
    expect(bytes).toEqual(file('анна', 'Борис', 'Яна'));
  });

  test.each([
    ['win1251', 'Борис'],
    ['gbk', '踩程茎报'],
  ])('text in %s, which cannot be guessed, gets a note', async (encoding, word) => {
    const { notes } = await sortBytes(iconv.encode(lines('name,n', `${word},1`), encoding), { by: 'name' });
    expect(notes).toEqual([expect.stringContaining('the option encoding')]);
  });

  test('a Windows byte in a UTF-8 file is read as its letter', async () => {
    const file = (...parts) => Buffer.concat(parts);
    const [stray, other] = [Buffer.from('\xe9a\n', 'latin1'), Buffer.from('éb\n')];
    expect((await sortBytes(file(other, stray), {})).bytes).toEqual(file(stray, other));
  });
});

describe('rows', () => {
  test.each([
    ['mixed line ends move with their rows', 'k,v\nc,1\r\nb,2\ra,3\n', 'k,v\na,3\nb,2\rc,1\r\n'],
    ['quoted line breaks stay inside', 'k,v\nb,"x\r\ny"\n"a\n",z\n', 'k,v\n"a\n",z\nb,"x\r\ny"\n'],
    [
      'a stray quote is a character',
      lines('k,v', '5" nail,1', '3" nail,2'),
      lines('k,v', '3" nail,2', '5" nail,1'),
    ],
    ['doubled quotes are one', lines('k,v', 'a#,1', '"a""",2'), lines('k,v', '"a""",2', 'a#,1')],
    [
      'empty rows go after blank keys',
      lines('k,v', '', ',', ',1', 'a,2'),
      lines('k,v', 'a,2', ',1', '', ','),
    ],
    ['long and short rows stay so', lines('k,v', 'c', 'b,1,2,3', 'a,1'), lines('k,v', 'a,1', 'b,1,2,3', 'c')],
    [
      'a quoted cell needs no space',
      lines('v, k', '1, b', '2,"c"', '3, a'),
      lines('v, k', '3, a', '1, b', '2,"c"'),
    ],
    ['a header alone is kept', 'k,v', 'k,v'],
    ['a file of empty rows stays so', '\n\n', '\n\n'],
    ['an empty file stays empty', '', ''],
  ])('%s', async (_, input, expected) => {
    expect(await sortedCsv(input, { by: 'k' })).toBe(expected);
  });

  test('a cell that a short row lacks is blank, not that of the row before', async () => {
    expect(await sortedCsv(lines('k,v', 'a,1', 'b', 'c,2'), { by: 'v' })).toBe(
      lines('k,v', 'a,1', 'c,2', 'b'),
    );
  });

  test('without a key, the columns go from left to right', async () => {
    expect(await sortedCsv(lines('k,v', 'b,1', 'a,10', 'a,9'))).toBe(lines('k,v', 'a,9', 'a,10', 'b,1'));
  });

  test('without a key, cells past the widest of the first rows count too', async () => {
    const top = lines('k,v', ...Array(300).fill('a,1'));
    expect(await sortedCsv(top + lines('b,1,z', 'b,1,y'))).toBe(top + lines('b,1,y', 'b,1,z'));
  });

  test.each([
    [lines('k,v', 'a,1', 'b,"2', 'c,3'), /line 3: a quote opens a cell and is never closed/],
    [lines('k,v', 'a,"1', 'b,2', 'c,"3"'), /line 2: .* line 4/],
    [lines('"k,v', 'a,1'), /line 1/],
  ])('an unclosed quote names its line', async (input, message) => {
    await expect(sortedCsv(input)).rejects.toMatchObject(refusal('BAD_INPUT', message));
  });
});

describe('the header', () => {
  test.each([
    [1, 'a plain one', ['name,city', 'Bo,Oslo', 'Al,Rome']],
    [1, 'one of years', ['name,2023,2024', 'Bo,1,2', 'Al,3,4']],
    [1, 'one with an empty corner', [',x,y', 'Bo,1,2', 'Al,3,4']],
    [1, 'one shorter than its rows', ['name,city', 'Bo,Oslo,x', 'Al,Rome,y', 'Cy,Bern,z']],
    [1, 'one above an empty row', ['name,city', '', 'Bo,Oslo', 'Al,Rome']],
    [1, 'one above a single column', ['name', 'Bo', '', 'Al']],
    [2, 'under a title', ['Report', 'name,city', 'Bo,Oslo', 'Al,Rome']],
    [2, 'under a title, with no rows', ['Report', 'name,city']],
    [2, 'under a title with a comma', ['Report, final', 'name,city,n', 'Bo,Oslo,1', 'Al,Rome,2']],
    [3, 'under a padded title', ['Report,,', ',,', 'name,2023,2024', 'Bo,1,2', 'Al,3,4']],
    [4, 'under details as wide as it', ['Report', 'Date,2024-01-31', '', 'name,n', 'Bo,1', 'Al,2']],
    [4, 'under details in words', ['By,Ann', 'For,Bob', '', 'a,b,c', 'x,y,z', 'u,v,w']],
  ])('is row %i: %s', async (row, _, rows) => {
    expect((await sortBytes(lines(...rows), { format: 'csv' })).detected.header).toBe(`row ${row}`);
  });

  test('is found by the name of a key', async () => {
    const top = ['By,Ann', '', 'name,city'];
    expect(await sortedCsv(lines(...top, 'Bo,Oslo', 'Al,Rome'), { by: 'name' })).toBe(
      lines(...top, 'Al,Rome', 'Bo,Oslo'),
    );
  });

  test('is not a row of data that happens to hold the name', async () => {
    await expect(sortedCsv(lines('name,city', 'Bo,Oslo', 'Al,Rome'), { by: 'Oslo' })).rejects.toMatchObject({
      code: 'UNKNOWN_COLUMN',
    });
  });

  test('can be given', async () => {
    expect(await sortedCsv(lines('z,z', 'y,y', 'x,x', 'w,w'), { header: 2 })).toBe(
      lines('z,z', 'y,y', 'w,w', 'x,x'),
    );
    expect(await sortedCsv(lines('z,z', 'y,y'), { header: 'none' })).toBe(lines('y,y', 'z,z'));
    await expect(sortedCsv(lines('a,b'), { header: 5 })).rejects.toThrow('the file has fewer rows');
  });

  test('gets a note when it looks like data', async () => {
    expect((await sortBytes(lines('b,2', 'a,1'), { format: 'csv' })).notes).toEqual([
      expect.stringContaining("header: 'none'"),
    ]);
    expect((await sortBytes(lines('k,v', 'a,1'), { format: 'csv' })).notes).toEqual([]);
  });
});

describe('a column', () => {
  const file = lines('b,a:desc, Net Price ,1', '1,2,3,4', '2,1,4,3');
  const firstRow = async (by) => (await sortedText(file, { by })).split('\n')[1];

  test.each([
    ['a:desc', '2,1,4,3'],
    ['a:desc:desc', '1,2,3,4'],
    ['net price:desc', '2,1,4,3'],
    ['b', '1,2,3,4'],
    ['1', '2,1,4,3'],
    ['2', '2,1,4,3'],
    ['D', '2,1,4,3'],
    [':desc', '2,1,4,3'],
  ])('is a name first, and then a position: %s', async (by, expected) => {
    expect(await firstRow(by)).toBe(expected);
  });

  test.each([
    ['net prize', 'UNKNOWN_COLUMN', /Did you mean " Net Price "\? Columns: "b", "a:desc"/],
    ['9', 'UNKNOWN_COLUMN', /1 to 4, or A to D/],
    ['b:dsec', 'INVALID_ORDER', /Unknown modifier "dsec". Did you mean "desc"/],
    ['b:asc,desc', 'INVALID_ORDER', /contradict/],
  ])('that is wrong is refused: %s', async (by, code, message) => {
    await expect(firstRow(by)).rejects.toMatchObject(refusal(code, message));
  });

  test('that two headers name is refused', async () => {
    await expect(sortedCsv(lines('k,k', '1,2'), { by: 'k' })).rejects.toMatchObject({ code: 'AMBIGUOUS' });
  });
});
