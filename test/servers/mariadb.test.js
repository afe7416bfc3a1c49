import { expect, test } from 'vitest';
import { sqlOrder } from '../../src/sql/index.js';
import { planOf, SORTS } from '../sql/support/indexes.js';
import { ID, pagedIds } from '../sql/support/pages.js';
import { describeUnderSetting } from '../sql/support/settings.js';
import { describeEngine, describeSecondEdition } from '../sql/support/suite.js';
import { startMariadb } from './support/mariadb.js';

const engine = await startMariadb();

describeEngine(engine);
describeSecondEdition(engine);
describeUnderSetting(
  engine,
  "SET sql_mode = 'EMPTY_STRING_IS_NULL,ANSI_QUOTES,NO_BACKSLASH_ESCAPES'",
  'SET sql_mode = DEFAULT',
);
describeUnderSetting(
  engine,
  "SET default_regex_flags = 'EXTENDED,MULTILINE,UNGREEDY,DOTALL'",
  'SET default_regex_flags = DEFAULT',
);

test('a native value that a sort would cut gives no cursor', async () => {
  await engine.loadColumn('text', ['x'.repeat(300)]);
  const order = sqlOrder([{ by: 'v', source: 'native' }, ID], { dialect: 'mariadb' });
  await expect(pagedIds(engine, order, 1, 1)).rejects.toThrow(/source: "string"/);
});

test('an ordinary index serves a native column with blanks first', async () => {
  await engine.loadColumn(
    'INTEGER',
    Array.from({ length: 500 }, (_, index) => index),
  );
  await engine.query('CREATE INDEX by_value ON t (v, id)');
  const { orderBy } = sqlOrder({ by: 'v', source: 'native', blanks: 'first' }, { dialect: 'mariadb' });
  expect(await planOf(engine, `SELECT id FROM t ORDER BY ${orderBy} LIMIT 5`)).not.toMatch(SORTS);
});

test('the key can be a generated column', async () => {
  const key = sqlOrder({ by: 'v', source: 'text' }, { dialect: 'mariadb' }).key();
  await engine.loadColumn('text', []);
  await engine.query(`ALTER TABLE t ADD k VARBINARY(3000) AS (left(${key}, 3000)) STORED`);
  await engine.insert([['Zofia'], ['Łukasz'], ['9007199254740993'], ['1e999']]);
  expect(await engine.idsBy('k')).toEqual([2, 3, 1, 0]);
});
