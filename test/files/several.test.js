import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortFile } from '../../src/files/index.js';
import { folderWith } from '../support/command.js';
import { lines, refusal, sortedText } from '../support/sorted.js';

async function joined(texts, options) {
  const output = join(folderWith(), 'out');
  const { notes } = await sortFile(
    texts.map((text) => Readable.from([Buffer.from(text)])),
    output,
    options,
  );
  return { text: readFileSync(output, 'utf8'), notes };
}

test.each([
  ['CSV', ['id,n', '', 'id,n\nc,1\na,2', '\ufeff"id",n\nb,3\n'], 'id,n\na,2\nb,3\nc,1\n'],
  ['lines', ['c\na', 'b\n'], 'a\nb\nc\n'],
  ['rows without a header', ['3,a\n1,b\n', '2,c\n'], '1,b\n2,c\n3,a\n'],
  ['JSON', ['[]', '[\n  3\n]\n', '[2, 1]'], '[\n  1,\n  2,\n  3\n]\n'],
  ['JSON Lines', ['{"id":3}\n', '{"id":2}\n{"id":1}\n'], '{"id":1}\n{"id":2}\n{"id":3}\n'],
  ['footers', ['id,n\nz,1\nTotal,1', 'id,n\ny,2\nTotal,2\n'], 'id,n\ny,2\nz,1\nTotal,1\nTotal,2\n'],
])('several inputs give one output: %s', async (_, texts, expected) => {
  expect((await joined(texts, {})).text).toBe(expected);
});

test.each([
  [['id,n\na,1\n', 'id,m\nb,2\n'], /different headers[^]*Input 1: "id", "n"\n {2}Input 2: "id", "m"/],
  [['id,n\na,1\n', 'id;n\nb;2\n'], /different delimiters/],
  [['id,n\na,1\n', Buffer.from('\ufeffid,n\nb,2\n', 'utf16le')], /different encodings/],
  [['id,n\na,1\n', '[{"id":1}]'], /different formats/],
  [['id,n\na,1\n', 'id,n\nb,"2\n'], /^Input 2: On line 2/],
])('inputs that do not fit are refused: %j', async (texts, message) => {
  await expect(joined(texts, { by: 'id' })).rejects.toMatchObject(refusal('BAD_INPUT', message));
});

test('what is left out above a later header gets a note', async () => {
  const { notes } = await joined(['id,n\na,1\n', '# May\nid,n\nb,2\n'], { by: 'id' });
  expect(notes).toContainEqual(expect.stringMatching(/^Input 2: .* left out/));
});

test('a merge stops at an input that is not sorted', async () => {
  await expect(joined(['a\nb\n', 'a\nc\nb\n'], { merge: true })).rejects.toMatchObject(
    refusal('BAD_INPUT', /Input 2 is not sorted: line 3/),
  );
});

test('merging sorted inputs, sorting them and sorting them as one file all agree', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.constantFrom('a', 'A', 'b', '2', '10', '')), { minLength: 1, maxLength: 4 }),
      fc.record(
        {
          unique: fc.boolean(),
          reverse: fc.boolean(),
          top: fc.nat(20),
          memory: fc.integer({ min: 1, max: 99 }),
          locale: fc.constant('sv'),
        },
        { requiredKeys: [] },
      ),
      async (columns, flags) => {
        const options = { by: 'key', header: 1, ...flags };
        const bodies = columns.map((keys, file) => keys.map((key, at) => `${key},${file}-${at}`));
        const files = await Promise.all(
          bodies.map((rows) =>
            sortedText(lines('key,from', ...rows), { ...options, unique: false, top: undefined }),
          ),
        );
        const expected = await sortedText(lines('key,from', ...bodies.flat()), options);
        expect((await joined(files, options)).text).toBe(expected);
        expect((await joined(files, { ...options, merge: true })).text).toBe(expected);
      },
    ),
    { numRuns: 30 },
  ));
