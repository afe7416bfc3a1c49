import { describe, expect, test } from 'vitest';
import { lines, refusal, sortBytes, sortedText } from '../support/sorted.js';

describe('a JSON array', () => {
  test.each([
    ['keeps its types', '["2",null,true,10,[],{}]', '[10,"2",true,[],{},null]'],
    ['keeps its spelling', '[1.50, 1E0, "\\u0061", -0]', '[-0, 1E0, 1.50, "\\u0061"]'],
    ['keeps its layout', ' [\r\n  3,\r\n  2, 1\r\n]\r\n', ' [\r\n  1,\r\n  2, 3\r\n]\r\n'],
    [
      'compares big integers exactly',
      '[9007199254740993,9007199254740992]',
      '[9007199254740992,9007199254740993]',
    ],
    ['may be empty', '[ ]\n', '[ ]\n'],
    ['may have a byte-order mark', '\ufeff[2,1]', '\ufeff[1,2]'],
  ])('%s', async (_, input, expected) => {
    expect(await sortedText(input)).toBe(expected);
  });

  test('stays valid when elements are left out', async () => {
    const input = '[\n  3,\n  1,\n  1\n]\n';
    expect(await sortedText(input, { unique: true })).toBe('[\n  1,\n  3\n]\n');
    expect(await sortedText(input, { top: 1 })).toBe('[\n  1\n]\n');
    expect(JSON.parse(await sortedText(input, { top: 0 }))).toEqual([]);
  });

  test.each([
    ['[\n1,\n2,\n,]', /line 4: bad JSON. Expected a value/],
    ['[\n{"a": None}]', /line 2: .* "None/],
    ['[1, 2', /the end of the file/],
    ['[1] /* x', /inside a comment/],
    ['[1] x', /Text follows the array/],
    ['{\n"rows": 1\n}', /must hold an array/],
  ])('that is bad names the line: %j', async (input, message) => {
    await expect(sortedText(input, { format: 'json' })).rejects.toMatchObject(refusal('BAD_INPUT', message));
  });

  test('may nest up to the limit', async () => {
    const nested = (depth) => `[${'['.repeat(depth)}${']'.repeat(depth)}]`;
    expect(await sortedText(nested(1000))).toBe(nested(1000));
    await expect(sortedText(nested(100_000))).rejects.toMatchObject({ code: 'TOO_DEEP' });
  });
});

describe('a path', () => {
  const sortsTo = async (by, ...records) =>
    expect(await sortedText(lines(...records.toReversed()), { by })).toBe(lines(...records));

  test('goes through objects and arrays', () =>
    sortsTo('a.0.b', '{"a":[{"b":1}]}', '{"a":[{"b":2}]}', '{"a":3}'));
  test('takes a name with a dot first', () =>
    sortsTo('a.b', '{"a.b":1,"a":{"b":2}}', '{"a.b":2,"a":{"b":1}}'));
  test('takes a name with a colon first', () =>
    sortsTo('a:desc', '{"a:desc":1,"a":1}', '{"a:desc":2,"a":2}'));
  test('takes modifiers', () => sortsTo('a:natural,desc', '{"a":"x10"}', '{"a":"x9"}', '{}'));
  test('sees no inherited property', () =>
    expect(sortedText('[{}]', { by: 'constructor' })).rejects.toMatchObject(
      refusal('UNKNOWN_COLUMN', /constructor/),
    ));
  test('may be __proto__', () => sortsTo('__proto__', '{"__proto__":1}', '{"__proto__":2}'));

  test('that no record has lists the real ones', async () => {
    await expect(sortedText('[{"user":{"id":1}}]', { by: 'user.di' })).rejects.toMatchObject(
      refusal('UNKNOWN_COLUMN', /Did you mean "user.id"/),
    );
  });
});

test('in JSON Lines, empty lines go last and a bad line is named', async () => {
  expect(await sortedText('{"a":2}\n\n{"a":1}\n', { by: 'a' })).toBe('{"a":1}\n{"a":2}\n\n');
  await expect(sortedText(lines('{"a":2}', '{"a":1}', '{"a":'))).rejects.toThrow(/line 3/);
});

test.each([
  ['json', '[\n  1\n]\n'],
  ['json', '[2, 1]\n'],
  ['jsonl', '[2]\n[1]\n'],
  ['jsonl', '{"a":1}\n'],
  ['csv', 'a,b\n1,2\n'],
  ['tsv', 'a\tb\n1\t2\n'],
  ['text', 'pear\napple\n'],
  ['text', 'Hello, world\nGood day, sir\n'],
  ['text', '[2024-01-02] started\n[2024-01-01] stopped\n'],
  ['text', '1,5\n2,25\n'],
])('a stream is known as %s by its content: %j', async (format, input) => {
  expect((await sortBytes(input)).format).toBe(format);
});
