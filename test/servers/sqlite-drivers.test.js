import { afterAll, describe, expect, test } from 'vitest';
import { registerFunctions } from '../../src/sql/index.js';
import { expectKeys } from '../sql/support/installed.js';
import { describeFunctions } from '../sql/support/suite.js';
import { openNodeSqlite, openSqlJs } from './support/sqlite-drivers.js';

const nodeSqlite = openNodeSqlite();
if (nodeSqlite) {
  describe('node:sqlite', () => {
    afterAll(() => nodeSqlite.close());
    registerFunctions(nodeSqlite.connection);
    describeFunctions(nodeSqlite);
  });
} else test.skip('node:sqlite needs Node 22');

describe('sql.js', async () => {
  const engine = await openSqlJs();
  afterAll(() => engine.close());
  registerFunctions(engine.connection);

  test('gives the keys of keyEncoder', async () => {
    const values = ['Łódź', 'ひらがな', '', -1.5, 2 ** 53 - 1, 1e19, -1e300, Uint8Array.of(0, 255), null];
    await engine.loadColumn('any', values);
    await expectKeys(engine, { by: 'v' }, values, {});
  });

  test.each(['9007199254740993', '-9007199254740993', '9223372036854775807'])(
    'refuses %s, which it would round, and the advice gives the order',
    async (id) => {
      await engine.loadColumn('BIGINT', [id, String(BigInt(id) - 1n)]);
      await expect(engine.idsBy(engine.sql('installed', 'v'))).rejects.toThrow(/sql\.js .*source "native"/);
      expect(await engine.idsBy(engine.sql('installed', { by: 'v', source: 'native' }))).toEqual([1, 0]);
    },
  );
});
