import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { isInteger, parse as parseJson } from 'lossless-json';
import { expect, test } from 'vitest';
import { VarsortError, keyEncoder, least, sort, sortIndices } from '../../src/index.js';
import { sortBytes } from '../support/sorted.js';

const holds = (numRuns, ...args) => fc.assert(fc.asyncProperty(...args), { numRuns });

const cell = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ab-é😀 ,;"\n\r'), maxLength: 4 }),
  fc.integer({ min: -9, max: 99 }).map(String),
  fc.constantFrom('TRUE', '#N/A', '1.5', '007', '2024-02-29'),
);
const spelt = fc
  .tuple(cell, fc.boolean())
  .map(([text, quoted]) => (quoted || /^ |[,"\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text));
const csvRows = fc.array(
  fc
    .tuple(fc.array(spelt, { maxLength: 3 }), fc.constantFrom('\n', '\r\n', '\r'))
    .map(([cells, end]) => ['row', ...cells].join(',') + end),
  { maxLength: 40, size: 'max' },
);
const HEADER = 'id,a,b,c\n';
const CSV = { format: 'csv', delimiter: ',', header: 1, decimal: '.', by: ['b:desc', 'a'] };
const csvOrder = (options) => [
  { by: 2, infer: 'cells', direction: 'desc', ...options },
  { by: 1, infer: 'cells', ...options },
];
const readCsv = (text) =>
  parseCsv(text, { relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] });

const jsonText = fc.oneof(
  fc.json({ maxDepth: 2, stringUnit: 'binary' }).filter((text) => !text.includes('__proto__')),
  fc.bigInt(-3n, 3n).map((offset) => `{ "id" : [${2n ** 63n + offset}, "\\"]"] }`),
  fc.bigInt(-3n, 3n).map((offset) => String(2n ** 53n + offset)),
);
const readJson = (text) =>
  parseJson(text, null, (number) => (isInteger(number) ? BigInt(number) : Number(number)));

/** Small budgets make small windows too, so their boundaries fall anywhere. */
const memory = fc.oneof(fc.integer({ min: 1, max: 400 }), fc.constant('1G'));
const chunkBytes = fc.integer({ min: 1, max: 50 });
const encoding = fc.constantFrom('utf8', 'utf16le');
const saved = (text, name) => Buffer.from(`\ufeff${text}`, name);
const inOrder = (records, values, order) => Array.from(sortIndices(values, order), (index) => records[index]);

test('CSV rows come out whole, as the library orders the cells that csv-parse reads', () =>
  holds(
    150,
    csvRows,
    memory,
    chunkBytes,
    encoding,
    fc.constantFrom(undefined, 'sv'),
    async (rows, memory, chunk, name, locale) => {
      const expected = inOrder(rows, readCsv(rows.join('')), csvOrder({ locale }));
      const { bytes } = await sortBytes(
        saved(HEADER + rows.join(''), name),
        { ...CSV, memory, locale },
        chunk,
      );
      expect(bytes).toEqual(saved(HEADER + expected.join(''), name));
    },
  ));

test('JSON values come out whole, as the library orders what lossless-json reads', () =>
  holds(
    150,
    fc.array(jsonText),
    memory,
    chunkBytes,
    encoding,
    fc.constantFrom(undefined, 'sv'),
    async (texts, memory, chunk, name, locale) => {
      const expected = inOrder(texts, texts.map(readJson), { locale });
      const layouts = {
        json: (records) => `[\n ${records.join(',\n ')}\n]\n`,
        jsonl: (records) => records.join('\r\n'),
      };
      for (const [format, layout] of Object.entries(layouts)) {
        const { bytes } = await sortBytes(saved(layout(texts), name), { format, memory, locale }, chunk);
        expect(bytes).toEqual(saved(layout(expected), name));
      }
    },
  ));

test('top, unique and check agree with the library', () =>
  holds(
    150,
    fc.array(fc.constantFrom('a', 'A', 'b', '1', '01', '2'), { maxLength: 30 }),
    fc.nat(6),
    memory,
    async (words, top, memory) => {
      const run = (options, list = words) =>
        sortBytes(list.map((word) => `${word}\n`).join(''), { format: 'text', memory, ...options });
      const output = async (options) => (await run(options)).text.split('\n').slice(0, -1);
      const order = { infer: 'cells' };
      const { hex } = keyEncoder(order);
      const distinct = sort(words, order).filter(
        (word, at, all) => at === 0 || hex(word) !== hex(all[at - 1]),
      );

      expect(await output({ top })).toEqual(least(words, top, order));
      expect(await output({ unique: true })).toEqual(distinct);
      expect(await output({ unique: true, top })).toEqual(distinct.slice(0, top));
      const firstWrong = words.findIndex((word, at) => at > 0 && hex(word) < hex(words[at - 1]));
      expect((await run({ check: true })).disorder?.row ?? 0).toBe(firstWrong + 1);
      expect((await run({ check: true, unique: true }, distinct)).disorder).toBeUndefined();
    },
  ));

test('added keys are those of keyEncoder, in one column', () =>
  holds(60, csvRows, memory, async (rows, memory) => {
    const { text } = await sortBytes(HEADER + rows.join(''), { ...CSV, memory, keyColumn: 'key' });
    const { hex } = keyEncoder(csvOrder());
    const expected = readCsv(rows.join('')).map((row) => [
      ...[0, 1, 2, 3].map((at) => row[at] ?? ''),
      hex(row),
    ]);
    expect(readCsv(text)).toEqual([['id', 'a', 'b', 'c', 'key'], ...expected]);
  }));

test('more runs than one merge takes give the same bytes', async () => {
  const input = Array.from({ length: 20_000 }, (_, at) => `${(at * 7919) % 101},${at}\n`).join('');
  const options = { by: '1', header: 'none', format: 'csv' };
  expect((await sortBytes(input, { ...options, memory: '2k' })).text).toBe(
    (await sortBytes(input, options)).text,
  );
});

const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom('', ...'",\n\r[]{}\\:0e\0\xff')), {
  minLength: 1,
  maxLength: 3,
});
const mutated = (text, changes) =>
  changes.reduce(
    (sofar, [at, sign]) =>
      sofar.slice(0, at % (sofar.length + 1)) + sign + sofar.slice((at % (sofar.length + 1)) + 1),
    text,
  );
const refusedOr = (work) =>
  work.catch((error) => {
    expect(error).toBeInstanceOf(VarsortError);
  });

test('damaged CSV loses nothing, or is refused', () =>
  holds(300, csvRows, edits, memory, async (rows, changes, memory) => {
    const input = mutated(HEADER + rows.join(''), changes);
    const result = await refusedOr(sortBytes(input, { format: 'csv', memory }));
    const signs = (text) => [...String(Buffer.from(text)).replace(/[\n\r]/g, '')].sort().join('');
    if (result) expect(signs(result.text)).toBe(signs(input));
  }));

/** JSON.parse with trailing commas, which jsonc-parser is the judge of. */
function parseLeniently(text) {
  const errors = [];
  const value = parseJsonc(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new SyntaxError(text);
  return value;
}

test('damaged JSON is refused exactly when jsonc-parser refuses it', () =>
  holds(400, fc.array(jsonText, { maxLength: 3 }), edits, memory, async (texts, changes, memory) => {
    const input = `[${mutated(`${texts.join(', ')}]`, changes)}`;
    const result = await refusedOr(sortBytes(input, { format: 'json', encoding: 'utf8', memory }));
    if (result) expect(parseLeniently(result.text)).toHaveLength(parseLeniently(input).length);
    else expect(() => parseLeniently(input)).toThrow(SyntaxError);
  }));
