import { describe, expect, test } from 'vitest';
import { lines, refusal, sortBytes, sortedCsv, sortedText } from '../support/sorted.js';

const csv = (rows, options) => sortBytes(lines(...rows), { format: 'csv', ...options });
const many = (count, row) => Array.from({ length: count }, (_, at) => row(at));

/** Sorting turns `body` round, and leaves the rest where it is. */
async function expectToStay(top, body, bottom, options) {
  const result = await csv([...top, ...body.toReversed(), ...bottom], options);
  expect(result.text).toBe(lines(...top, ...body, ...bottom));
  return result.notes.join('\n');
}

describe('comments', () => {
  test.each([
    ['with other delimiters in them', ['# a;b;c', '# d;e;f', '# g;h;i', '# j;k;l', 'id,n']],
    ['with a lone quote', ['#,"5 inch', '#x', 'id,n']],
    ['as wide as the table', ['#a,b', '#c,d', 'id,n']],
    ['of which the last is the header', ['##format=1', '#id,n']],
    ['with units below the header', ['# id,n', '# -,kg']],
    ['longer than the head', [...many(20_000, (at) => `##contig=<ID=${at}>`), '#id,n']],
  ])('stay on top: %s', (_, top) => expectToStay(top, ['a,3', 'b,20'], [], { by: '2' }));

  test.each(['CHROM', '#CHROM'])('give the column %s its name', (by) =>
    expectToStay(['##v=4', '#CHROM\tPOS'], ['1\t9', '2\t5'], [], { by, format: undefined }),
  );

  test.each([
    [['#,n'], ['#1,4', '#2,9', '3,10']],
    [['colour,n'], ['#00f,1', '#f00,2']],
    [[], ['x,1', 'y,2', '#tag,3']],
  ])('are not records that start with #: %j', (top, body) => expectToStay(top, body, [], { by: '2' }));

  test('stay on top of plain lines, unless the option says that there are none', async () => {
    expect(await sortedText(lines('# z', '# a', 'c', 'b'))).toBe(lines('# z', '# a', 'b', 'c'));
    expect(await sortedText(lines('# z', '# a', 'c'), { comment: 'none' })).toBe(lines('# a', '# z', 'c'));
  });

  test.each([1, 40, '1G'])('move with the record below them, in a memory of %s', async (memory) => {
    const { text } = await csv(['k,v', 'c,1', '// "b', '', '  // too', 'b,2', 'a,3', '// end'], {
      by: 'k',
      comment: '//',
      memory,
      top: 2,
    });
    expect(text).toBe(lines('k,v', 'a,3', '// "b', '', '  // too', 'b,2', '// end'));
  });

  test('among the records get a note, but not inside a cell', async () => {
    expect((await csv(['id,n', 'b,1', '# why', 'a,2'], { by: 'id' })).notes).toEqual([
      expect.stringMatching(/Line 3 .* comment: '#'/),
    ]);
    expect((await csv(['id,n', 'b,"', '# why"', 'a,2'], { by: 'id' })).notes).toEqual([]);
  });
});

describe('rows below the header', () => {
  const body = ['3,2.5', '11,0.5'];
  test.each([[['s,C']], [['[s],']], [['elapsed,outside', 's,°C']], [['----,----']]])(
    'stay: %j',
    async (units) => {
      expect(await expectToStay(['time,temp', ...units], body, [], { by: 'time' })).toMatch(
        /units.*header: 1\./,
      );
    },
  );

  test('are records if they only have a word among numbers, or if the option says so', async () => {
    await expectToStay(['item,price'], ['a,1', 'b,2', 'c,sold out'], [], { by: 'item' });
    await expectToStay(['name,x,y'], ['Al,1,2', 'Bo,3,4', 'Cy,absent,sick'], [], { by: 'name' });
    await expectToStay(['time,temp'], [...body, 's,C'], [], { by: 'time', header: 1 });
  });

  test('can be given, and keys use the first', async () => {
    expect(
      await expectToStay(['x', 'name,town', 'z,z'], ['a,b', 'c,d'], [], { by: 'name', header: '2-3' }),
    ).toBe('');
  });
});

describe('a first row', () => {
  test.each([
    ['numbers', ['3,3,b', '4,2,a', '7,1,c']],
    ['numbers that count up', ['0,5,9', '1,2,3']],
    ['dates', ['2023-05-01,a', '2024-01-31,b']],
    ['sizes', ['36K,a', '1.2M,b', '2.0G,c']],
    ['a year over years', ['a,1985', 'b,1990']],
    ['a missing value', ['1,5', '2,6', '3,NA']],
  ])('is sorted with the rest: %s', async (_, body) => {
    expect(await expectToStay([], body, [], { by: '1' })).toMatch(/Row 1 looks like data/);
  });

  test.each(['land,2019,2020', 'land,2020,1990', 'land,2024-01-01,2024-02-01', ',5,7', 'land,5,total'])(
    'is the header: %s',
    (header) => expectToStay([header], ['a,4,9', 'b,9,1'], [], { by: 'B' }),
  );
});

describe('rows at the bottom', () => {
  const [top, body] = [['name,n,m'], ['Al,20,2', 'Zoe,5,1']];
  test.each([
    [['Total,25,3']],
    [['Total sales,25,3']],
    [[',,', 'Total,25,3', 'Source: us,,']],
    [['', 'Exported on Monday', '', 'By: Ann,', '']],
    [['', 'Exported on Monday, at noon']],
    [[',25,3']],
    [['', 'town,size', 'Oslo,7']],
    [['# the end']],
    [['(2 rows)']],
  ])('stay: %j', async (bottom) => {
    expect(await expectToStay(top, body, bottom, { by: 'name' })).toMatch(/footer: 'none'/);
  });

  test.each([[['', 'Bo,1,1']], [['', 'Bo,,']], [['Total Recall,7,7']]])('are records: %j', async (rows) => {
    const { text, notes } = await csv([...top, ...body, ...rows], { by: 'name' });
    expect(text.split('\n').slice(1, 4)).toEqual([body[0], rows.at(-1), body[1]]);
    expect(notes).toEqual([]);
  });

  test('can be given, or ruled out', async () => {
    await expectToStay(top, body, ['All,9,9', 'Any,1,1', ''], { by: 'name', footer: 2 });
    await expectToStay(top, ['Total,25,3', 'Zoe,5,1'], [], { by: 'name', footer: 'none' });
    await expect(csv([...top, ...body], { footer: 3 })).rejects.toMatchObject(
      refusal('INVALID_ARGUMENT', /fewer/),
    );
  });

  test('are proved by the sum of a long file, which is spilled', () => {
    const rows = many(12_000, (at) => `row ${String(at).padStart(30, '0')},2`);
    return expectToStay(['name,n'], rows, ['Total rows,24000'], { by: 'name', memory: '200k' });
  });

  test('keep a missing last newline, and stay with top', async () => {
    expect(await sortedCsv('k,n\nb,1\na,2\nTotal,3', { by: 'k', top: 1 })).toBe('k,n\na,2\nTotal,3');
  });
});

test.each(['', '\ufeff'])('a repeat of the header gets a note', async (mark) => {
  expect((await csv(['id,n', 'b,1', `${mark}id,n`, 'a,2'], { by: 'id' })).notes).toContainEqual(
    expect.stringMatching(/Line 3 repeats the header/),
  );
});

test('adding keys makes no new guess, but tells of it', async () => {
  const keyed = async (rows, options) => {
    const { text, notes } = await csv(rows, { by: 'B', keyColumn: 'key', ...options });
    return [text.split('\n').map((row) => row.split(',')[2]?.slice(0, 3)), notes.join()];
  };
  expect(await keyed(['1,2', '3,2'])).toEqual([
    ['key', '11c', undefined],
    expect.stringMatching(/header: 'none'/),
  ]);
  expect(await keyed(['k,n', 'a,2', 'Total,2'])).toEqual([
    ['key', '11c', '11c', undefined],
    expect.stringMatching(/option footer/),
  ]);
  expect(await keyed(['k,n', 'a,2', 'Total,2'], { footer: 1 })).toEqual([
    ['key', '11c', undefined, undefined],
    '',
  ]);
});
