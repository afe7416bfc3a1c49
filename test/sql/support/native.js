import { describe, expect, test } from 'vitest';
import { sortIndices } from '../../../src/index.js';
import { sqlExpression, sqlOrder } from '../../../src/sql/index.js';
import { ID, expectPages } from './pages.js';

const quoted = (...texts) => texts.map((text) => `'${text}'`);
const IDS = ['-9223372036854775807', '9007199254740992', '9007199254740993', '9223372036854775806'];
const TIMES = quoted('2024-01-01 10:00:00', '2024-01-01 10:00:00.000001', '2024-01-01 10:00:00.25');
const UUIDS = quoted(
  ...['0a', '1b', 'f0'].map((byte) => `${byte.repeat(4)}-0000-4000-8000-0000000000${byte}`),
);
const SIZES = quoted('small', 'medium', 'large');
const FLOATS = ['-1e-30', '0.1', '0.1234567', '0.1234568', '1e30'];
const DECIMALS = ['-0.5', '1.00000000000000000001', '1.00000000000000000002', '10'];
const WORDS = quoted('', '10', '9', 'a', "it''s", 'x"y');

/** For each engine, types of column, and literals in their ascending order. */
const TYPES = {
  sqlite: {
    INTEGER: IDS,
    REAL: ['-9e999', '5e-324', '0.3', '0.30000000000000004', '9e999'],
    'TEXT COLLATE NOCASE': [...WORDS, "'Z'"],
    '': ['9', '9.5', "'10'", "'9'", "x'00'", "x'ff'"],
  },
  postgres: {
    bigint: IDS,
    timestamptz: [...TIMES, "'infinity'"],
    uuid: UUIDS,
    size: SIZES,
    real: [...FLOATS, "'NaN'"],
    numeric: DECIMALS,
    text: WORDS,
    boolean: ['false', 'true'],
    bytea: quoted('', '\\x00', '\\x5c', '\\xff'),
  },
  duckdb: {
    BIGINT: IDS,
    TIMESTAMPTZ: TIMES,
    UUID: UUIDS,
    [`ENUM(${SIZES})`]: SIZES,
    FLOAT: [...FLOATS, "'NaN'"],
    'DECIMAL(30, 20)': DECIMALS,
    'VARCHAR COLLATE NOCASE': [...WORDS, "'Z'"],
    BLOB: quoted('', '\\x00', '\\x5C', '\\xFF'),
  },
  mariadb: {
    BIGINT: IDS,
    'DATETIME(6)': TIMES,
    UUID: UUIDS,
    [`ENUM(${SIZES})`]: SIZES,
    FLOAT: FLOATS,
    DOUBLE: ['5e-324', '0.3', '0.30000000000000004'],
    'DECIMAL(30, 20)': DECIMALS,
    'VARCHAR(9) CHARACTER SET latin1': [...WORDS, "'Z'", "'å'"],
    'VARBINARY(9)': ["''", "x'00'", "x'80'", "x'ff'"],
    'BIT(8)': ['5', '200'],
  },
  clickhouse: {
    Int64: IDS,
    'DateTime64(6)': TIMES,
    // The clocks went back between these two.
    "DateTime('Europe/Warsaw')": ['1729989000', '1729992600', '1729992601'],
    UUID: UUIDS,
    [`Enum(${SIZES})`]: SIZES,
    Float32: FLOATS,
    'Decimal(30, 20)': quoted(...DECIMALS),
    String: WORDS,
  },
};

export function describeNative(engine) {
  const { dialect } = engine;

  describe('a native column', () => {
    test.each(Object.entries(TYPES[dialect]))(
      'of the type %j is ordered and paged',
      async (type, literals) => {
        await engine.query('DROP TABLE IF EXISTS t');
        if (type === 'size') await engine.query(`CREATE TYPE size AS ENUM (${SIZES})`);
        const places = [null, ...literals.keys(), null, ...literals.keys()].toReversed();
        await engine.loadColumn(type, []);
        // One INSERT a row, since DuckDB would first bring all values to one type.
        for (const [id, place] of places.entries()) {
          await engine.query(`INSERT INTO t VALUES (${id}, ${literals[place] ?? 'NULL'})`);
        }
        for (const options of [{}, { direction: 'desc' }, { blanks: 'first' }]) {
          await expectPages(
            engine,
            [{ by: 'v', source: 'native', ...options }],
            sortIndices(places, options),
          );
        }
      },
    );
  });

  test('an aggregate is ordered, and paged in HAVING', async () => {
    const rows = [
      [1, 5],
      [1, 6],
      [2, 20],
      [3, null],
      [4, 11],
    ];
    await engine.load({ g: 'INTEGER', n: 'INTEGER' }, rows);
    const total = { by: sqlExpression('sum(n)'), source: 'number', direction: 'desc' };
    const order = sqlOrder([total, { ...ID, by: 'g' }], { dialect });
    const page = ({ sql, params }) =>
      engine.query(
        `SELECT g, ${order.select} FROM t GROUP BY g HAVING ${sql} ORDER BY ${order.orderBy}`,
        params,
      );
    const all = await page(order.after());
    expect(all.map(({ g }) => g)).toEqual([2, 1, 4, 3]);
    expect((await page(order.after(order.cursor(all[1])))).map(({ g }) => g)).toEqual([4, 3]);
  });
}
