import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

let server;
let endpoint;

beforeAll(async () => {
  const script = resolve(import.meta.dirname, '../../examples/paged-endpoint.js');
  server = spawn(process.execPath, [script], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  endpoint = /^http:\/\/127\.0\.0\.1:\d+\/products/.exec(printed)?.[0];
  if (!endpoint) throw new Error('The server did not start.');
});

afterAll(async () => {
  if (server.kill()) await once(server, 'close');
});

async function get(query) {
  const response = await fetch(`${endpoint}?${new URLSearchParams(query)}`);
  return { status: response.status, ...(await response.json()) };
}

async function pagesOf(query) {
  const { products, next } = await get(query);
  const names = products.map(({ name }) => name).join(', ');
  return [names, ...(next ? await pagesOf({ ...query, after: next }) : [])];
}

test.each([
  [{}, ['bolt 10, Łącznik, washer', 'bolt 8, motor, Écrou', 'anchor, Zip tie, hinge']],
  [{ sort: 'name' }, ['anchor, bolt 8, bolt 10', 'Écrou, hinge, Łącznik', 'motor, washer, Zip tie']],
  [{ sort: 'price' }, ['bolt 10, bolt 8, Écrou', 'Zip tie, hinge, Łącznik', 'motor, washer, anchor']],
  [{ sort: '-price,name' }, ['motor, Łącznik, hinge', 'bolt 8, bolt 10, Écrou', 'Zip tie, anchor, washer']],
  [{ sort: '-added' }, ['hinge, bolt 10, bolt 8', 'Zip tie, anchor, Łącznik', 'motor, washer, Écrou']],
  [{ sort: '-id' }, ['hinge, Zip tie, anchor', 'Écrou, motor, bolt 8', 'washer, Łącznik, bolt 10']],
])('the pages of %j hold every row once, in order', async (query, pages) => {
  expect(await pagesOf(query)).toEqual(pages);
});

test('a column that is not offered is a bad request that names those that are', async () => {
  expect(await get({ sort: 'added_at' })).toEqual({ status: 400, error: expect.stringContaining('price') });
});

test('a cursor that is damaged, or from another order, is a bad request', async () => {
  const { next } = await get({ sort: 'name' });
  const refusal = { status: 400, error: expect.stringContaining('cursor') };
  expect(await get({ sort: 'name', after: next.slice(0, -3) })).toEqual(refusal);
  expect(await get({ sort: 'price', after: next })).toEqual(refusal);
});
