// These use only what `varsort` exports, to show that a user could have written them.
import { excel } from './excel.js';
import type { Kind } from './kind.js';
import { type Registry, createRegistry } from './registry.js';

const [numberOrDate, text, boolean, , binary, array, object] = excel.kinds;

const isNull = (value: unknown): boolean => value === null || value === undefined;
const isNumber = (value: unknown): boolean => typeof value !== 'object' && numberOrDate.test(value);

const number: Kind = { ...numberOrDate, test: isNumber };
/** JSON has no NaN, and SQLite stores it as NULL. */
const nullOrNaN: Kind = { name: 'null', test: (value) => isNull(value) || Number.isNaN(value) };

/**
 * The order of jq's `sort`: null, false, true, numbers, strings by code point, arrays, objects.
 *
 * @example
 * sort([1, 'a', null, true], { registry: jq }); // [null, true, 1, 'a']
 */
export const jq: Registry = createRegistry([nullOrNaN, boolean, number, text, array, object], {
  collation: 'codePoint',
  unwrap: false,
});

const utf8 = (name: string): Uint8Array => new TextEncoder().encode(name);

/** jsonb keeps names shortest first, and walks them in that order, each followed by its value. */
function jsonbPairs(value: Record<string, unknown>): unknown[] {
  const compareBinary = binary.compare as (a: Uint8Array, b: Uint8Array) => number;
  const pairs = Object.keys(value)
    .map((name) => ({ name, bytes: utf8(name) }))
    .sort((a, b) => a.bytes.length - b.bytes.length || compareBinary(a.bytes, b.bytes));
  return [pairs.length, ...pairs.flatMap(({ name }) => [name, value[name]])];
}

/**
 * The order of PostgreSQL's jsonb in the C collation: null, strings, numbers, booleans, arrays, objects,
 * with containers by size first. As there, a top-level `[]` comes before everything.
 *
 * @example
 * sort([[1, 1], [2], 1, 'a', []], { registry: postgresJsonb }); // [[], 'a', 1, [2], [1, 1]]
 */
export const postgresJsonb: Registry = createRegistry(
  [
    { name: 'emptyArray', test: (value) => Array.isArray(value) && value.length === 0, topLevelOnly: true },
    nullOrNaN,
    text,
    number,
    boolean,
    { name: 'array', test: array.test, key: (value: unknown[]) => [value.length, ...value], recursive: true },
    { name: 'object', test: object.test, key: jsonbPairs, recursive: true },
  ],
  { collation: 'codePoint', unwrap: false },
);

/**
 * SQLite's order: NULL, numbers (with booleans as 0 and 1), text by code point, blobs.
 *
 * @example
 * sort(['a', 2, true, null], { registry: sqlite }); // [null, true, 2, 'a']
 */
export const sqlite: Registry = createRegistry(
  [
    nullOrNaN,
    {
      name: 'number',
      test: (value) => isNumber(value) || boolean.test(value),
      key: (value: unknown) => (typeof value === 'boolean' ? Number(value) : value),
    },
    text,
    binary,
  ],
  { collation: 'codePoint', unwrap: false },
);

/**
 * The order of IndexedDB keys: numbers, dates, strings by UTF-16 unit, binary, arrays.
 *
 * @example
 * sort([[], 'a', new Date(0), 1e15], { registry: indexedDb }); // [1e15, new Date(0), 'a', []]
 */
export const indexedDb: Registry = createRegistry(
  [
    number,
    { name: 'date', test: numberOrDate.test, key: (date: Date) => date.getTime() },
    text,
    {
      name: 'binary',
      test: (value) => binary.test(value) || ArrayBuffer.isView(value),
      key: (value: ArrayBuffer | ArrayBufferView) =>
        ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : value,
    },
    array,
  ],
  { collation: 'codeUnit', unwrap: false },
);
