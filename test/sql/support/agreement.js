import fc from 'fast-check';
import { describe, test } from 'vitest';
import { createRegistry, excel, excelFormula } from '../../../src/index.js';
import { indexedDb, jq, sqlite } from '../../../src/kinds/presets.js';
import { expectOrder, expectTextOrder } from './expect.js';
import { sourcesOf } from './sources.js';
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

/** The law, on generated values: SQL gives the order of `sort`. */
export function describeAgreement(engine) {
  describe.each(Object.entries(sourcesOf(engine.dialect, engine)))('a column of %s', (source, spec) => {
    const { columns, level, store, inMemory } = spec;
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
