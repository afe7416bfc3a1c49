import { afterAll, expect, test } from 'vitest';
import { registerFunctions, sqlExpression, sqlOrder } from '../../src/sql/index.js';
import { expectOrder } from '../sql/support/expect.js';
import { planOf, SORTS } from '../sql/support/indexes.js';
import { describeFunctions, describeSecondEdition } from '../sql/support/suite.js';
import { openSqlite } from '../sql/support/embedded.js';

const engine = await openSqlite();
afterAll(() => engine.close());

describeSecondEdition(engine);
registerFunctions(engine.connection);
describeFunctions(engine);

const SQLITE = { dialect: 'sqlite' };

test('JSONB blobs are read', async () => {
  const values = ['ż', 10, null, true, 9.5, 'b'];
  const reader = engine.withForms('sqlOrder', 'key', 'installed');
  for (const [level, wrap] of [
    [{ source: 'json' }, (value) => value],
    [{ path: ['a', 0] }, (value) => ({ a: [value] })],
  ]) {
    await engine.loadColumn(
      'any',
      values.map((value) => JSON.stringify(wrap(value))),
    );
    await engine.query('UPDATE t SET v = jsonb(v)');
    await expectOrder(reader, { by: 'v', ...level }, values);
  }
});

test('the key refuses text that was said to be a number', async () => {
  await engine.loadColumn('text', ['2024-01-01']);
  await expect(engine.idsBy(engine.sql('key', { by: 'v', source: 'number' }))).rejects.toThrow(/native/);
});

test('an aggregate of text is ordered', async () => {
  await engine.load({ g: 'INTEGER', v: 'text' }, [
    [1, 'm'],
    [2, 'ł'],
    [2, 'a'],
  ]);
  const { orderBy } = sqlOrder({ by: sqlExpression('max(v)') }, SQLITE);
  expect(await engine.query(`SELECT g FROM t GROUP BY g ORDER BY ${orderBy}`)).toEqual([{ g: 2 }, { g: 1 }]);
});

test.each([
  [{ source: 'native' }, () => 'v', {}],
  [{}, (order) => order.key(), { installed: true }],
])('an index serves the level %j', async (level, indexed, options) => {
  const order = sqlOrder({ by: 'v', ...level }, { ...SQLITE, ...options });
  await engine.loadColumn('text', ['b', null]);
  await engine.query(`CREATE INDEX by_key ON t (${indexed(order)})`);
  expect(await planOf(engine, `SELECT id FROM t ORDER BY ${order.orderBy}`)).not.toMatch(SORTS);
});
