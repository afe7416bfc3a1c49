import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sortIndices } from '../../../src/index.js';
import { ODD_NUMERALS, ODD_TEXTS } from './odd-cells.js';
import { sourcesOf } from './sources.js';

const EXPLAIN = { sqlite: 'EXPLAIN QUERY PLAN', postgres: 'EXPLAIN', duckdb: 'EXPLAIN', mariadb: 'EXPLAIN' };
export const SORTS = /TEMP B-TREE|"[ >-]*(Incremental )?Sort |filesort|TOP_N|ORDER_BY/i;

/** Indexes the key of an order as docs/sql-keys.md says to, and returns what to order by. */
async function indexKey(engine, order) {
  const key = engine.sql('keyExpression', order);
  if (engine.dialect === 'mariadb') return indexColumn(engine, `VARBINARY(3000) AS (left(${key}, 3000))`);
  await engine.query(`CREATE INDEX by_key ON t (${key}, id)`);
  return key;
}

async function indexColumn(engine, definition) {
  await engine.query(`ALTER TABLE t ADD sort_key ${definition} STORED`);
  await engine.query('CREATE INDEX by_key ON t (sort_key, id)');
  return 'sort_key';
}

export async function planOf(engine, query, parameters) {
  // On a table this small PostgreSQL would rather sort. It still does if the index cannot serve.
  if (engine.dialect === 'postgres') await engine.query('SET enable_sort = off');
  const rows = await engine.query(`${EXPLAIN[engine.dialect]} ${query}`, parameters);
  if (engine.dialect === 'postgres') await engine.query('RESET enable_sort');
  return JSON.stringify(rows);
}

/** Reads the first page, and the one after it by keyset, each from the index with no sort. */
async function twoPages(engine, key) {
  async function page(where, parameters) {
    const query = `SELECT id, ${key} AS k FROM t ${where} ORDER BY ${key}, id LIMIT 20`;
    const plan = await planOf(engine, query, parameters);
    expect(plan).toContain('by_key');
    expect(plan).not.toMatch(SORTS);
    return engine.query(query, parameters);
  }
  const first = await page('');
  const { k, id } = first.at(-1);
  const second = await page(`WHERE (${key}, id) > (${engine.placeholder(1)}, ${engine.placeholder(2)})`, [
    k,
    id,
  ]);
  return [...first, ...second].map((row) => row.id);
}

/** Text that does not compress. */
const noise = (length) => createHash('shake256', { outputLength: length }).digest('base64').slice(0, length);

export function describeIndexes(engine) {
  const { dialect } = engine;
  const STRING = { by: 'v', source: 'string' };

  if (dialect === 'duckdb') {
    test('an index does not serve an order', async () => {
      await engine.loadColumn('text', ['b', 'a']);
      const key = await indexKey(engine, { ...STRING, collation: 'codePoint' });
      expect(await planOf(engine, `SELECT id FROM t ORDER BY ${key}, id LIMIT 1`)).toMatch(SORTS);
    });
    return;
  }

  describe('an index on the key', () => {
    const descending = { direction: 'desc', caseSensitive: true, list: ['high', 'élevé', 'a?\\'] };

    test.each(Object.entries(sourcesOf(dialect)))('serves the pages of %s', async (_, source) => {
      const values = fc.sample(source.values, 100);
      for (const options of [{}, descending, ...(dialect === 'sqlite' ? [] : [{ natural: true }])]) {
        await engine.load(source.columns, values.map(source.store));
        const key = await indexKey(engine, { by: 'v', ...source.level, ...options });
        const expected = sortIndices(values, { ...options, ...source.inMemory });
        expect(await twoPages(engine, key)).toEqual([...expected.slice(0, 40)]);
      }
    });

    test.each([
      ['text', 'text', ODD_TEXTS],
      ['json', 'json', ODD_NUMERALS],
    ])('lets odd cells of %s be inserted', async (source, type, cells) => {
      await engine.loadColumn(type, []);
      await indexKey(engine, { by: 'v', source });
      await engine.insert(cells.map((cell) => [cell]));
      expect(await engine.query('SELECT id FROM t')).toHaveLength(cells.length);
    });

    test(`${dialect === 'postgres' ? 'refuses' : 'takes'} a long key`, async () => {
      await engine.loadColumn('text', []);
      await indexKey(engine, STRING);
      await engine.insert([[noise(800)]]);
      const inserted = engine.insert([[noise(3000)]]);
      if (dialect === 'postgres') await expect(inserted).rejects.toThrow(/index row/);
      else await expect(inserted).resolves.toBeUndefined();
    });

    test('may have many levels', async () => {
      const rows = fc.sample(
        fc.array(fc.constantFrom(1, -1, 'é', 'E', null), { minLength: 4, maxLength: 4 }),
        100,
      );
      const order = [0, 1, 2, 3].map((by) => ({ by, direction: by % 2 === 0 ? 'asc' : 'desc' }));
      const sqlOrder = order.map(({ by, direction }) => ({ by: 'v', path: by, direction }));
      await engine.loadColumn(
        'json',
        rows.map((row) => JSON.stringify(row)),
      );
      // Before PostgreSQL 18 the definition of an index has to fit one page.
      const key = await (dialect === 'postgres'
        ? indexColumn(
            engine,
            `text COLLATE "C" GENERATED ALWAYS AS (left(${engine.sql('keyExpression', sqlOrder)}, 600))`,
          )
        : indexKey(engine, sqlOrder));
      expect(await twoPages(engine, key)).toEqual([...sortIndices(rows, order).slice(0, 40)]);
    });

    if (dialect === 'sqlite') {
      test('cannot be in natural order', async () => {
        await engine.loadColumn('text', []);
        await expect(indexKey(engine, { ...STRING, natural: true })).rejects.toThrow(/subqueries prohibited/);
      });
    }
  });
}
