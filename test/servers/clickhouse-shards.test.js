import { afterAll, beforeAll, expect, test } from 'vitest';
import { encoder, items, northIds, northRange, sortedIds } from '../sql/support/stored-key.js';
import { startClickhouseCluster } from './support/clickhouse.js';

const shards = [];
const ids = async (sql, shard = shards[0]) => (await shard.query(sql)).map(Number);
const literal = (bytes) => `unhex('${Buffer.from(bytes).toString('hex')}')`;

beforeAll(async () => {
  await startClickhouseCluster(2, (shard) => shards.push(shard));
  for (const { query } of shards) {
    await query('CREATE TABLE part (id UInt32, sort_key String) ENGINE = MergeTree ORDER BY (sort_key, id)');
    await query('CREATE TABLE whole AS part ENGINE = Distributed(shards, default, part, id)');
  }
  const rows = items.map((item, id) => `(${id}, ${literal(encoder.bytes(item))})`);
  await shards[0].query(`INSERT INTO whole VALUES ${rows}`);
});
afterAll(() => Promise.all(shards.map((shard) => shard.close())));

test('each shard holds half of the rows', async () => {
  for (const shard of shards)
    expect(await ids('SELECT count() FROM part', shard)).toEqual([items.length / 2]);
});

test('either server merges the shards into the order of sort', async () => {
  for (const shard of shards)
    expect(await ids('SELECT id FROM whole ORDER BY sort_key, id', shard)).toEqual(sortedIds);
});

test('a keyset page carries on across the shards', async () => {
  const id = sortedIds[99];
  const after = `(sort_key, id) > (${literal(encoder.bytes(items[id]))}, ${id})`;
  const page = await ids(`SELECT id FROM whole WHERE ${after} ORDER BY sort_key, id LIMIT 50`);
  expect(page).toEqual(sortedIds.slice(100, 150));
});

test('a range finds one group on both shards', async () => {
  const within = `sort_key >= ${literal(northRange.gte)} AND sort_key < ${literal(northRange.lt)}`;
  expect(await ids(`SELECT id FROM whole WHERE ${within} ORDER BY sort_key, id`)).toEqual(northIds);
});
