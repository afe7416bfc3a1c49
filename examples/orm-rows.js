// Sorts rows as an ORM returns them, with decimals and dates as objects. Here it is Drizzle on SQLite.
import { Decimal } from 'decimal.js';
import { customType, integer, numeric, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import sqlite from 'node-sqlite3-wasm';
import { asc, desc, parseOrder, sort } from 'varsort';

const money = customType({ dataType: () => 'text', fromDriver: (digits) => new Decimal(digits) });
const orders = sqliteTable('orders', {
  id: integer(),
  customer: text({ mode: 'json' }),
  total: money(),
  weight: numeric(),
  placed: integer({ mode: 'timestamp' }),
});

const db = new sqlite.Database();
db.exec(`
  CREATE TABLE orders (id INTEGER, customer TEXT, total TEXT, weight NUMERIC, placed INTEGER);
  INSERT INTO orders VALUES
    (1, '{"name": "Émile"}',    '9.50',  9.5, unixepoch('2024-01-15')),
    (2, NULL,                 '100.00',   10, unixepoch('2024-04-05')),
    (3, '{"name": "émile"}',      NULL,  0.8, unixepoch('2024-02-02')),
    (4, '{"name": "Zoe"}',   '1200.00', NULL, unixepoch('2023-12-30'));
`);
const orm = drizzle(async (sql, params) => ({ rows: db.all(sql, params).map(Object.values) }));
const rows = await orm.select().from(orders);
db.close();

const print = (label, order) =>
  console.log(
    label.padEnd(12),
    sort(rows, order)
      .map(({ id }) => id)
      .join(', '),
  );
console.log(
  ['total', 'placed', 'weight'].map((name) => `${name}: ${rows[0][name].constructor.name}`).join(', '),
);

// Decimals and dates sort as their values, and NULL comes last in both directions.
print('by total', desc('total'));
print('by customer', ['customer.name', desc('placed')]);

// A numeric column often arrives as text, in which 10 comes before 9.5.
print('by weight', asc('weight', { infer: 'numbers' }));

// A request, such as ?sort=-month, may name only these columns.
const columns = { weight: { infer: 'numbers' }, month: { by: (row) => row.placed.getUTCMonth() } };
print('by request', parseOrder('-month', { columns }));
