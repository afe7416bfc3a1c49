import sqlite from 'node-sqlite3-wasm';
import { sortIndices } from 'varsort';
import { registerFunctions } from 'varsort/sql';
import { expect, test } from 'vitest';
import { readTable } from '../../../examples/playground/data/read-table.js';
import { settleOrder } from '../../../examples/playground/order/settle-order.js';
import { sqlFor } from '../../../examples/playground/views/sql.js';

async function pageWith(text, chosen = {}) {
  const table = readTable({ text });
  const { order } = await settleOrder(table, [chosen]);
  return { table, order };
}

test.each([
  ['Zofia\nŁukasz\nBober\nBąk\n10\n9', {}, false],
  ['b\nn/a\na\nz', { missing: ['n/a'], direction: 'desc' }, false],
  ['[{"a": {"b": 2}}, {}, {"a": {"b": 1}}]', { by: 'a.b' }, false],
  ['7\n$1,200.50\n80', {}, true],
  ['9007199254740993\n9007199254740992', {}, true],
  ['1 GB\n2 kB\n900 MB', {}, true],
  ['13/01/2024\n02/02/2023\n01/03/2024', {}, true],
  ['Ö\nZ\nA', { collation: 'windows-sv' }, true],
  ['Ｚ\nb\nａ', {}, true],
  ['[[2], 5, [1], {}]', {}, true],
])(
  'the SQL for %j with %j gives the order of the page (needs functions: %s)',
  async (text, chosen, isInstalled) => {
    const { table, order } = await pageWith(text, chosen);
    const sql = sqlFor(table, order, 'sqlite');
    expect(sql.includes('registerFunctions')).toBe(isInstalled);

    const db = new sqlite.Database();
    if (isInstalled) registerFunctions(db);
    db.run('CREATE TABLE items (place INTEGER, value TEXT)');
    table.places.forEach(({ start, end }, place) =>
      db.run('INSERT INTO items VALUES (?, ?)', [place, text.slice(start, end)]),
    );
    const places = db.all(sql).map(({ place }) => place);
    db.close();
    expect(places).toEqual([...sortIndices(table.items, order)]);
  },
);

test('a formatted number needs the functions on PostgreSQL, and is refused on MariaDB, which has none', async () => {
  const { table, order } = await pageWith('7\n$1,200.50');
  expect(sqlFor(table, order, 'postgres')).toContain('installSql');
  expect(() => sqlFor(table, order, 'mariadb')).toThrow('$1,200.50');
});

test.each([
  ['[1, 9007199254740993]', 'sqlite', '9007199254740993'],
  ['[[2], [1]]', 'postgres', '[2]'],
])('%s is refused on %s, which would give another order', async (text, dialect, value) => {
  const { table, order } = await pageWith(text);
  expect(() => sqlFor(table, order, dialect)).toThrow(`cannot order ${value}`);
});
