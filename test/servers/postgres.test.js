import { expect, test } from 'vitest';
import { keyEncoder } from '../../src/index.js';
import { installSql, sqlOrder } from '../../src/sql/index.js';
import { planOf, SORTS } from '../sql/support/indexes.js';
import { expectKeys } from '../sql/support/installed.js';
import { ID } from '../sql/support/pages.js';
import { describeUnderSetting } from '../sql/support/settings.js';
import { describeEngine, describeFunctions, describeSecondEdition } from '../sql/support/suite.js';
import { startPostgres } from './support/postgres.js';

const engine = await startPostgres();
await engine.query(installSql({ dialect: 'postgres' }));

describeEngine(engine);
describeSecondEdition(engine);
describeFunctions(engine);
describeUnderSetting(
  engine,
  'SET extra_float_digits = -5; SET standard_conforming_strings = off',
  'RESET ALL',
);

const POSTGRES = { dialect: 'postgres' };
const INSTALLED = { ...POSTGRES, installed: true };

test.each([
  ['a native column', { by: 'v', source: 'native' }, POSTGRES, () => 'v'],
  [
    'an installed level',
    { by: 'v', direction: 'desc' },
    INSTALLED,
    (level) => sqlOrder(level, INSTALLED).key(),
  ],
])('an index serves the pages of %s', async (_, level, options, indexed) => {
  await engine.loadColumn('text', ['b', null, 'a']);
  await engine.query(`CREATE INDEX by_key ON t (${indexed(level)}, id)`);
  const order = sqlOrder([level, ID], options);
  const [row] = await engine.query(`SELECT ${order.select} FROM t`);
  const { sql, params } = order.after(order.cursor(row));
  const plan = await planOf(
    engine,
    `SELECT id FROM t WHERE ${sql} ORDER BY ${order.orderBy} LIMIT 2`,
    params,
  );
  expect(plan).not.toMatch(SORTS);
  if (options.installed) expect(plan).toContain('Index Cond');
});

test.each(['string', 'number'])('the key of %s can be indexed', async (source) => {
  await engine.loadColumn(source === 'number' ? 'double' : 'text', ['1']);
  const key = sqlOrder({ by: 'v', source }, POSTGRES).key();
  await engine.query(`CREATE INDEX by_key ON t (${key})`);
  expect(await planOf(engine, `SELECT id FROM t ORDER BY ${key} LIMIT 2`)).not.toMatch(SORTS);
});

test.each([
  [
    'timestamptz',
    ['2024-01-01 10:00:00.25+01', '1900-01-01 00:00Z'],
    (text) => new Date(text.replace('+01', '+01:00')),
  ],
  ['date', ['2024-02-29'], (text) => new Date(text)],
  ['boolean', ['true', 'false'], (text) => text === 'true'],
  ['real', ['0.1', '-1e30'], Number],
  ['numeric', ['0', '0.1', 'NaN', '-Infinity', '1e-400'], Number],
  ['numeric', ['9007199254740993', `-${'7'.repeat(40)}`, '9'.repeat(400)], BigInt],
])('the installed key reads a %s by its type', async (type, cells, valueOf) => {
  await engine.loadColumn(type, cells);
  await expectKeys(engine, 'v', cells.map(valueOf));
});

test('an ordinary user can install the functions twice, and they need no search path', async () => {
  await engine.query(
    'CREATE ROLE plain; CREATE SCHEMA own AUTHORIZATION plain; SET ROLE plain; SET search_path = own',
  );
  try {
    for (const statement of [installSql(POSTGRES), installSql(POSTGRES)]) await engine.query(statement);
    // As while a dump is restored.
    await engine.query("SET search_path = ''");
    const [{ key }] = await engine.query(
      "SELECT own.varsort_key_v1('1 Jan 2024', read_cells => true) AS key",
    );
    expect(key.toString('hex')).toBe(keyEncoder({ infer: 'cells' }).hex('1 Jan 2024'));
  } finally {
    await engine.query('RESET ROLE; RESET search_path');
  }
});
