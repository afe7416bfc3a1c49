import { PGlite } from '@electric-sql/pglite';
import { indexedDB } from 'fake-indexeddb';
import fc from 'fast-check';
import jqWasm from 'jq-wasm';
import sqliteWasm from 'node-sqlite3-wasm';
import { afterAll, describe, expect, test } from 'vitest';
import { comparator, compareKeys, keyEncoder, sort, sortKey } from '../../src/index.js';
import { indexedDb, jq, postgresJsonb, sqlite } from '../../src/kinds/presets.js';

// Small alphabets make ties and shared prefixes common. 😀 and ～ order differently in UTF-8 and UTF-16.
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'aAb1- é😀～'), maxLength: 3 }),
  fc.string({ unit: 'grapheme', maxLength: 3 }),
);
const finite = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
const number = fc.oneof(finite, fc.constantFrom(-Infinity, -0, Infinity, 2 ** 53));
const bytes = fc
  .array(fc.constantFrom(0, 1, 128, 255), { maxLength: 3 })
  .map((list) => Uint8Array.from(list));
const name = fc.constantFrom('', 'a', 'B', 'b', 'aa', '9', '10', 'é', '😀', '～', '～a');

function nested(leaves, containers) {
  const deeper = (element) => fc.oneof(...leaves, ...containers.map((container) => container(element)));
  return deeper(deeper(deeper(fc.oneof(...leaves))));
}
const arrayOf = (element) => fc.array(element, { maxLength: 3 });
const objectOf = (element) => fc.dictionary(name, element, { maxKeys: 3 });

const json = nested([fc.constantFrom(null, false, true), finite, text], [arrayOf, objectOf]);
const sqliteValue = fc.oneof(
  fc.constantFrom(null, NaN, false, true, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  number,
  text,
  bytes,
);
// fake-indexeddb takes an empty buffer for a detached one and refuses it, so that case has its own test.
const someBytes = bytes.filter(({ length }) => length > 0);
const bufferSource = fc.oneof(
  someBytes,
  someBytes.map(({ buffer }) => buffer),
  someBytes.map(({ buffer }) => new Int8Array(buffer)),
  someBytes.map((view) => new DataView(Uint8Array.of(7, ...view).buffer, 1)),
);
const indexedDbKey = nested(
  [
    number,
    fc.oneof(text, fc.constantFrom('\0', '\ud83d', '\ude00')),
    fc.date({ noInvalidDate: true }),
    bufferSource,
  ],
  [arrayOf],
);

const postgres = new PGlite();
const database = new sqliteWasm.Database();
afterAll(async () => {
  database.close();
  await postgres.close();
});

// Each of these has the real system sort the values, and returns their indices, ties in input order.

async function sortInJq(values, direction) {
  const groups = `to_entries | group_by(.value) | ${direction === 'desc' ? 'reverse' : '.'}`;
  return JSON.parse(await jqWasm.raw(values, `${groups} | map(.[].key)`));
}

async function sortInPostgres(values, direction) {
  const { rows } = await postgres.query(
    `SELECT place::int - 1 AS index FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY AS item(value, place)
     ORDER BY value ${direction}, place`,
    [JSON.stringify(values)],
  );
  return rows.map(({ index }) => index);
}

function sortInSqlite(values, direction) {
  const rows = values.map((_, index) => `(${index}, ?)`).join();
  return database
    .all(`SELECT column1 FROM (VALUES ${rows}) ORDER BY column2 ${direction}, column1`, values)
    .map(({ column1 }) => column1);
}

function sortInIndexedDb(values, direction) {
  const sign = direction === 'desc' ? -1 : 1;
  return [...values.keys()].sort((a, b) => sign * indexedDB.cmp(values[a], values[b]));
}

function sortByKey(items, keyOf, compare) {
  const keys = items.map(keyOf);
  return items.toSorted((a, b) => compare(keys[a], keys[b]));
}

function sortInEveryForm(values, level) {
  const indices = [...values.keys()];
  const order = { ...level, by: (index) => values[index] };
  return {
    sort: sort(indices, order),
    comparator: indices.toSorted(comparator(order)),
    sortKey: sortByKey(indices, (index) => sortKey(index, order), compareKeys),
    keyEncoder: sortByKey(indices, keyEncoder(order).bytes, Buffer.compare),
  };
}

describe.each([
  { system: 'jq', registry: jq, value: json, sortInSystem: sortInJq },
  { system: 'PostgreSQL jsonb', registry: postgresJsonb, value: json, sortInSystem: sortInPostgres },
  { system: 'SQLite', registry: sqlite, value: sqliteValue, sortInSystem: sortInSqlite },
  { system: 'IndexedDB', registry: indexedDb, value: indexedDbKey, sortInSystem: sortInIndexedDb },
])('every form gives the order of $system', ({ registry, value, sortInSystem }) => {
  describe.each(['asc', 'desc'])('%s', (direction) => {
    test.each([
      { amount: 'a few', minLength: 2, maxLength: 30, numRuns: 25 },
      { amount: 'hundreds of', minLength: 300, maxLength: 500, numRuns: 4 },
    ])('on $amount values', async ({ minLength, maxLength, numRuns }) => {
      const lists = fc.array(value, { minLength, maxLength, size: 'max' });
      const property = fc.asyncProperty(lists, async (values) => {
        const expected = await sortInSystem(values, direction);
        for (const [form, indices] of Object.entries(sortInEveryForm(values, { registry, direction }))) {
          expect(indices, form).toEqual(expected);
        }
      });
      await fc.assert(property, { numRuns, endOnFailure: minLength > 100 });
    });
  });
});

test.each(Object.entries({ jq, postgresJsonb, sqlite }))(
  '%s takes a missing value and NaN for null',
  (_, registry) => {
    expect([null, undefined, NaN].map(registry.kindOf)).toEqual(['null', 'null', 'null']);
  },
);

test('only at the top level does jsonb put an empty array before null', () => {
  expect(sort([[[]], [null], null, []], { registry: postgresJsonb })).toEqual([[], null, [null], [[]]]);
});

test('an empty buffer is the least binary key of IndexedDB', () => {
  const ascending = ['z', new Int8Array(), Uint8Array.of(0)];
  expect(sort(ascending.toReversed(), { registry: indexedDb })).toEqual(ascending);
});

test('what IndexedDB refuses as a key follows all keys, with blanks last', () => {
  expect(sort([null, true, NaN, {}, [], 1], { registry: indexedDb })).toEqual([1, [], true, NaN, {}, null]);
});

test("a level's own text options outrank the preset's", () => {
  expect(sort(['a10', 'a9', 'B'], { registry: jq })).toEqual(['B', 'a10', 'a9']);
  expect(sort(['a10', 'a9', 'B'], { registry: jq, collation: 'excel', natural: true })).toEqual([
    'a9',
    'a10',
    'B',
  ]);
});
