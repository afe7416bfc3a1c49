import fc from 'fast-check';
import { excel } from '../../../src/index.js';
import * as arbitrary from './values.js';

const anyString = fc.oneof({ arbitrary: arbitrary.latinText, weight: 3 }, arbitrary.listedText);
const jsonValue = fc.oneof(
  arbitrary.finiteDouble,
  anyString,
  fc.constantFrom(true, false, null, undefined, [], {}, '1', 'true', 'null', Infinity, -Infinity),
);
const finiteJsonValue = jsonValue.filter((value) => value !== Infinity && value !== -Infinity);
const toJson = (value) => (Math.abs(value) === Infinity ? `${Math.sign(value)}e999` : JSON.stringify(value));

/** For each source: its columns, values, how a value is stored, and what `sort` needs to read it alike. */
export function sourcesOf(dialect, { misreadsLargeExponents = false } = {}) {
  const sources = allSourcesOf(dialect);
  if (!misreadsLargeExponents) return sources;
  // Only a number that is stored as text has to be read.
  const isSafe = (value) => !/e[-+]?\d\d|\d{16}/i.test(typeof value === 'symbol' ? '' : value);
  for (const name of ['json', 'json with a path', 'text', 'tagged'])
    sources[name].values = sources[name].values.filter(isSafe);
  return sources;
}

function allSourcesOf(dialect) {
  const special = { sqlite: [Infinity, -Infinity], mariadb: [] }[dialect] ?? [Infinity, -Infinity, NaN];
  const numberOrNull = fc.oneof(
    { arbitrary: arbitrary.finiteDouble, weight: 9 },
    fc.constantFrom(null, ...special),
  );
  // To ClickHouse, a number beyond a double makes the whole document invalid.
  const inJson = dialect === 'clickhouse' ? finiteJsonValue : jsonValue;
  const sources = {
    json: { columns: { v: 'json' }, values: inJson, store: (value) => [toJson(value) ?? null] },
    'json with a path': {
      level: { source: 'json', path: ['a', 0] },
      columns: { v: 'json' },
      values: inJson,
      store: (value) => [value === undefined ? '{"a": 1}' : `{"a": [${toJson(value)}, 2]}`],
    },
    text: {
      columns: { v: 'text' },
      values: fc.oneof(
        arbitrary.finiteDouble.map(String),
        arbitrary.cellText,
        fc.option(arbitrary.error.map(String)),
        // Formatted numbers such as $1 are beyond SQL, and a test of the limits has them.
        anyString.filter((string) => !/^[^a-z]*\d/i.test(string)),
      ),
      inMemory: { infer: 'cells' },
    },
    tagged: {
      level: { source: 'tagged', typeColumn: 'kind' },
      columns: { v: 'text', kind: 'text' },
      values: fc.oneof(jsonValue, jsonValue, arbitrary.error, fc.constantFrom(NaN, Symbol('other'))),
      store: (value) => [value === null || value === undefined ? null : String(value), excel.kindOf(value)],
    },
    number: { columns: { v: 'double' }, values: numberOrNull },
    string: { columns: { v: 'text' }, values: fc.option(anyString) },
    ...(dialect === 'sqlite' && {
      dynamic: {
        columns: { v: 'any' },
        values: fc.oneof(numberOrNull, anyString, fc.uint8Array({ minLength: 1, maxLength: 2, max: 2 })),
      },
    }),
  };
  return Object.fromEntries(
    Object.entries(sources).map(([source, spec]) => [
      source,
      { level: { source }, store: (value) => [value], ...spec },
    ]),
  );
}
