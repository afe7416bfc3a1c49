import { expect } from 'vitest';
import { sqlOrder } from '../../../src/sql/index.js';

export const ID = { by: 'id', source: 'native' };

/** The ids of `t`, page by page. A page that repeats rows would go on for ever, so their number is bounded. */
export async function pagedIds(engine, order, size, rowCount) {
  const ids = [];
  for (let cursor; ids.length <= rowCount;) {
    const { sql, params } = order.after(cursor);
    const query = `SELECT id, ${order.select} FROM t WHERE ${sql} ORDER BY ${order.orderBy} LIMIT ${size}`;
    const rows = await engine.query(query, params);
    if (rows.length === 0) break;
    ids.push(...rows.map(({ id }) => id));
    cursor = order.cursor(rows.at(-1));
  }
  return ids;
}

/** Expects `orderBy`, `terms` and the pages to give these ids, with ties broken by id. */
export async function expectPages(engine, levels, ids, { size = 1, ...options } = {}) {
  const order = sqlOrder([...levels, ID], { dialect: engine.dialect, ...options });
  const terms = order.terms.map(({ sql, direction }) => `${sql} ${direction}`).join(', ');
  const label = JSON.stringify(levels);
  expect(await engine.idsBy(order.orderBy), label).toEqual([...ids]);
  expect(await engine.idsBy(terms), label).toEqual([...ids]);
  expect(await pagedIds(engine, order, size, ids.length), label).toEqual([...ids]);
}
