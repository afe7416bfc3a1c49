import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRegistry, excel, excelFormula, sortIndices } from '../../../src/index.js';
import { indexedDb, jq, sqlite } from '../../../src/kinds/presets.js';
import * as arbitrary from './values.js';

const [number, text, boolean, error, ...nested] = excel.kinds;
const LIST = ['High', 'élevé', 'low', '5.', 'high', ''];

const OPTIONS = {
  'by default': {},
  'with blanks first and case': { blanks: 'first', caseSensitive: true },
  'in natural order': { natural: true },
  'by code point, with months': { collation: 'codePoint', list: 'months' },
  'with a list, as formulas do': { list: LIST, registry: excelFormula },
  'with kinds rearranged': {
    registry: createRegistry([error, boolean, { ...text, name: 'word' }, ...nested, number]),
    collation: 'codePoint',
    caseSensitive: false,
    list: 'days',
  },
  'with kinds that tie': { registry: createRegistry([{ name: 'text', test: text.test }, boolean]) },
  'as jq does': { registry: jq },
  'as SQLite does': { registry: sqlite },
};

const anyString = fc.oneof({ arbitrary: arbitrary.latinText, weight: 3 }, arbitrary.listedText);
const jsonValue = fc.oneof(
  arbitrary.finiteDouble,
  anyString,
  fc.constantFrom(true, false, null, undefined, [], {}, '1', 'true', 'null', Infinity, -Infinity),
);
const toJson = (value) => (Math.abs(value) === Infinity ? `${Math.sign(value)}e999` : JSON.stringify(value));

/** For each source: its columns, values, how a value is stored, and what `sort` needs to read it alike. */
function sourcesOf(dialect) {
  const special = { sqlite: [Infinity, -Infinity], mariadb: [] }[dialect] ?? [Infinity, -Infinity, NaN];
  const numberOrNull = fc.oneof(
    { arbitrary: arbitrary.finiteDouble, weight: 9 },
    fc.constantFrom(null, ...special),
  );
  return {
    json: { columns: { v: 'json' }, values: jsonValue, store: (value) => [toJson(value) ?? null] },
    'json with a path': {
      level: { source: 'json', path: ['a', 0] },
      columns: { v: 'json' },
      values: jsonValue,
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
}

/** Expects both SQL forms to put the rows of `t` as `sort` puts `items`. It shows items, which say more than ids. */
export async function expectOrder(engine, sqlOrder, items, order) {
  const shown = (ids) => Array.from(ids, (id) => [id, items[id]]);
  const expected = shown(sortIndices(items, order));
  for (const [form, ids] of Object.entries(await engine.ids(sqlOrder))) {
    expect(shown(ids), `${form} of ${JSON.stringify(sqlOrder)}`).toEqual(expected);
  }
}

/** Expects the order of `sort` from one column of text, in both directions. */
export async function expectTextOrder(engine, texts, options) {
  await engine.load(
    { v: 'text' },
    texts.map((string) => [string]),
  );
  for (const direction of ['asc', 'desc']) {
    const level = { ...options, direction };
    await expectOrder(engine, { by: 'v', source: 'string', ...level }, texts, level);
  }
}

/** The law, on generated values: SQL gives the order of `sort`. */
export function describeAgreement(engine) {
  describe.each(Object.entries(sourcesOf(engine.dialect)))('a column of %s', (source, spec) => {
    const { columns, level = { source }, store = (value) => [value], inMemory } = spec;
    const values = fc.sample(spec.values, 200);

    test.each(Object.entries(OPTIONS))('sorts %s', async (_, options) => {
      await engine.load(columns, values.map(store));
      for (const direction of ['asc', 'desc']) {
        const order = { ...options, direction };
        await expectOrder(engine, { by: 'v', ...level, ...order }, values, { ...order, ...inMemory });
      }
    });
  });

  describe('text', () => {
    test.each([{}, { caseSensitive: true }])(
      'has every promised character in its place, under %j',
      (options) => {
        const texts = arbitrary.EXACT_CHARACTERS.flatMap((char) => [
          char,
          `${char}b`,
          `a${char}`,
          `${char}é`,
        ]);
        return expectTextOrder(engine, texts, options);
      },
    );

    test.each([{}, { natural: true, caseSensitive: true }])('has its near ties broken, under %j', (options) =>
      expectTextOrder(engine, fc.sample(arbitrary.latinText, 800), options),
    );

    const raw = [{ collation: 'codePoint' }, { collation: 'codePoint', natural: true }];
    if (engine.dialect !== 'sqlite')
      raw.push({ collation: 'codeUnit' }, { registry: indexedDb, natural: true });
    test.each(raw)('of any script is exact in a raw collation (%#)', (options) => {
      const texts = fc.sample(arbitrary.anyText, 400).filter((string) => !/(?![0-9])\p{Nd}/u.test(string));
      return expectTextOrder(engine, texts, options);
    });
  });

  test('later levels break the ties of earlier ones', async () => {
    const cell = fc.constantFrom(null, -1, 0, 2.5, true, '', 'a', 'A', 'a ', 'a-', 'ab', 'á', 'a1', 'a01');
    const rows = fc.sample(fc.tuple(cell, cell, cell), 300);
    await engine.load(
      { 0: 'json', 1: 'json', 2: 'json' },
      rows.map((row) => row.map((value) => JSON.stringify(value))),
    );
    const level = fc.record({
      direction: fc.constantFrom('asc', 'desc'),
      blanks: fc.constantFrom('first', 'last'),
      collation: fc.constantFrom('excel', 'codePoint'),
      caseSensitive: fc.boolean(),
      natural: fc.boolean(),
    });
    for (const levels of fc.sample(fc.tuple(level, level, level), 8)) {
      const order = levels.map((options, index) => ({ by: String(index), ...options }));
      const sqlOrder = order.map((options) => ({ ...options, source: 'json' }));
      await expectOrder(engine, sqlOrder, rows, order);
    }
  });
}
