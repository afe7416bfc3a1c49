import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectGroups, expectOrder } from './expect.js';
import * as arbitrary from './values.js';

const LONG_RUN = '9'.repeat(400);

export const ODD_NUMERALS = [
  ...[
    '1e999',
    '-1e999',
    '1e-999',
    '1e99999',
    '1.7976931348623159e308',
    '2e-324',
    '0e99999',
    '-9223372036854775808',
  ],
  ...[LONG_RUN, `-${LONG_RUN}`, `0.${LONG_RUN}`, `${LONG_RUN}e-200`, `0.${'0'.repeat(400)}1e400`],
];

export const ODD_TEXTS = [
  ...ODD_NUMERALS,
  ...[
    '',
    ' ',
    '\\',
    '\\x',
    '\\400',
    '\x01',
    '\u{10ffff}',
    'İ',
    '１２',
    '1\n',
    '1e',
    '--1',
    '1e2e3',
    `1e${LONG_RUN}`,
  ],
  ...[
    '{',
    '[1,',
    '"\\ud800"',
    '"\\u0000"',
    'nul',
    'NaN',
    '-Infinity',
    `${'['.repeat(1100)}${']'.repeat(1100)}`,
  ],
  ...fc.sample(arbitrary.anyText, 40),
];

const OPTIONS = [{}, { direction: 'desc', natural: true, caseSensitive: true, list: 'days' }];

/** No cell makes a query raise, or its key NULL. */
export function describeOddCells(engine) {
  async function expectEveryRow(level, count) {
    for (const options of OPTIONS) {
      const order = { by: 'v', ...level, ...options };
      const [terms, key] = engine.forms.map((form) => engine.sql(form, order));
      expect(await engine.idsBy(terms)).toHaveLength(count);
      const keyed = await engine.query(`SELECT id FROM t WHERE ${key} IS NOT NULL`);
      expect(keyed).toHaveLength(count);
    }
  }

  describe('odd cells', () => {
    const texts = [...ODD_TEXTS, null, ...(engine.dialect === 'postgres' ? [] : ['a\0b', '1\0'])];

    test.each(['text', 'string'])('are read as %s', async (source) => {
      await engine.loadColumn('text', texts);
      await expectEveryRow({ source }, texts.length);
    });

    test('are read under any tag', async () => {
      const tags = ['number', 'text', 'boolean', 'error', 'NUMBER', '', null];
      const rows = tags.flatMap((tag) => texts.map((text) => [text, tag]));
      await engine.load({ v: 'text', kind: 'text' }, rows);
      await expectEveryRow({ typeColumn: 'kind' }, rows.length);
    });

    test.each([{}, { path: 0 }, { path: ['a', 1] }])('are read as JSON, at %j', async (level) => {
      const documents = [...ODD_NUMERALS, ...ODD_TEXTS.map((text) => JSON.stringify(text))];
      // PostgreSQL's jsonb holds only valid JSON. Elsewhere a column of text will do.
      const [type, cells] =
        engine.dialect === 'postgres' ? ['json', documents] : ['text', [...documents, ...texts]];
      await engine.loadColumn(type, cells);
      await expectEveryRow({ source: 'json', ...level }, cells.length);
    });
  });

  test('a path that leads nowhere gives a blank', () => {
    const nowhere = ['null', '7', '""', '[]', '{"a": 1}', '[null]', null];
    return expectGroups(engine, 'json', { path: 0 }, [['[2]'], ['["a"]'], nowhere]);
  });

  if (engine.dialect === 'duckdb') {
    test('NaN, which this JSON allows, is an error', () =>
      expectGroups(engine, 'text', { source: 'json' }, [['1'], ['Infinity'], ['true'], ['NaN'], ['[]']]));
  }

  if (engine.dialect === 'sqlite') {
    test('a column declared as JSON, which stores a bare number as a number, keeps its precision', async () => {
      const groups = [['0.3'], ['0.30000000000000004'], ['2'], ['"1"'], ['null']];
      await expectGroups(engine, 'JSON', { source: 'json' }, groups);
      await expectGroups(engine, 'JSON', { path: 'a' }, [['{"a": 1}'], ['0.5', '9e999', '2']]);
    });
  }

  test('a tagged boolean may be 1 or 0, binary values tie, and an unknown kind comes before blanks', async () => {
    const rows = [
      ['1', 'boolean'],
      ['b', 'binary'],
      ['a', null],
      ['a', 'binary'],
      ['0', 'boolean'],
      ['a', 'url'],
      ['a', 'text'],
    ];
    const bytes = new Uint8Array();
    await engine.load({ v: 'text', kind: 'text' }, rows);
    await expectOrder(engine, { by: 'v', typeColumn: 'kind' }, [
      true,
      bytes,
      null,
      bytes,
      false,
      Symbol('url'),
      'a',
    ]);
  });

  test.each(['SMALLINT', 'BIGINT', 'DECIMAL(20, 2)', 'REAL'])('a number column may be a %s', (type) =>
    expectGroups(engine, type, { source: 'number' }, [[-32768], [-1], [0], [9], [10], [null]]),
  );
}
