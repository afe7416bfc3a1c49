import { afterAll, beforeAll, expect, test } from 'vitest';
import { encoder, items, northIds, northRange, sortedIds } from '../sql/support/stored-key.js';
import { startPostgres } from './support/postgres.js';
import { HOST } from './support/server.js';

const shards = [];
let front;

beforeAll(async () => {
  front = await startPostgres();
  await front.query('CREATE EXTENSION postgres_fdw');
  await front.query('CREATE TABLE whole (id integer, sort_key bytea) PARTITION BY HASH (id)');
  for (const number of [0, 1]) {
    const shard = await startPostgres();
    shards.push(shard);
    await shard.query('CREATE TABLE part (id integer, sort_key bytea); CREATE INDEX ON part (sort_key, id)');
    await front.query(`
      CREATE SERVER shard${number} FOREIGN DATA WRAPPER postgres_fdw
        OPTIONS (host '${HOST}', port '${shard.port}', dbname 'postgres');
      CREATE USER MAPPING FOR CURRENT_USER SERVER shard${number} OPTIONS (user 'varsort');
      CREATE FOREIGN TABLE part${number} PARTITION OF whole FOR VALUES WITH (MODULUS 2, REMAINDER ${number})
        SERVER shard${number} OPTIONS (table_name 'part')`);
  }
  const columns = [[...items.keys()], items.map((item) => Buffer.from(encoder.bytes(item)))];
  await front.query('INSERT INTO whole SELECT * FROM unnest($1::integer[], $2::bytea[])', columns);
  await front.query('ANALYZE whole');
});

afterAll(async () => {
  await front?.close();
  await Promise.all(shards.map((shard) => shard.close()));
});

/** Runs a query whose plan must leave the sorting to the shards, and only merge. */
async function pushedDown(sql, parameters) {
  const plan = (await front.query(`EXPLAIN (VERBOSE) ${sql}`, parameters)).map((row) => row['QUERY PLAN']);
  const remote = plan.filter((line) => line.includes('Remote SQL'));
  const sorted = expect.stringContaining('ORDER BY sort_key ASC NULLS LAST, id ASC NULLS LAST');
  expect(remote).toEqual([sorted, sorted]);
  expect(plan.join('\n')).toContain('Merge Append');
  expect(plan.join('\n')).not.toMatch(/Sort {2}\(/);
  return { remote, ids: (await front.query(sql, parameters)).map(({ id }) => id) };
}

test('both shards hold rows', async () => {
  for (const shard of shards)
    expect((await shard.query('SELECT id FROM part')).length).toBeGreaterThan(items.length / 3);
});

test('the shards sort, and their merge is the order of sort', async () => {
  const { ids } = await pushedDown('SELECT id FROM whole ORDER BY sort_key, id');
  expect(ids).toEqual(sortedIds);
});

test('a keyset page is cut and sorted on the shards', async () => {
  const id = sortedIds[99];
  const sql =
    'SELECT id FROM whole WHERE sort_key >= $1 AND (sort_key > $1 OR id > $2) ORDER BY sort_key, id LIMIT 50';
  const { remote, ids } = await pushedDown(sql, [encoder.bytes(items[id]), id]);
  for (const line of remote) expect(line).toContain('sort_key >= ');
  expect(ids).toEqual(sortedIds.slice(100, 150));
});

test('a row comparison is not sent to the shards', async () => {
  const sql = 'SELECT id FROM whole WHERE (sort_key, id) > ($1, 0) ORDER BY sort_key, id';
  const { remote } = await pushedDown(sql, [northRange.gte]);
  for (const line of remote) expect(line).not.toContain('WHERE');
});

test('a range is cut and sorted on the shards', async () => {
  const sql = 'SELECT id FROM whole WHERE sort_key >= $1 AND sort_key < $2 ORDER BY sort_key, id';
  const { remote, ids } = await pushedDown(sql, [northRange.gte, northRange.lt]);
  for (const line of remote) expect(line).toMatch(/sort_key >= .* AND .*sort_key < /);
  expect(ids).toEqual(northIds);
});
