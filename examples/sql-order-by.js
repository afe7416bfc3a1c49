// Sorts a column of imported text inside the database, as Excel would sort the cells, and reads it page by page.
import sqlite from 'node-sqlite3-wasm';
import { sqlOrder } from 'varsort/sql';

const db = new sqlite.Database();
db.run('CREATE TABLE sheet (id INTEGER PRIMARY KEY, cell TEXT)');
for (const cell of ['pear', '10', '', 'TRUE', 'Łódź', '9', '#N/A', 'apple']) {
  db.run('INSERT INTO sheet (cell) VALUES (?)', [cell]);
}

const print = (label, rows) => console.log(label.padEnd(9), JSON.stringify(rows.map(({ cell }) => cell)));

const columns = { cell: { source: 'text' }, id: { source: 'native' } };
print('SQLite', db.all('SELECT cell FROM sheet ORDER BY cell'));
print(
  'sqlOrder',
  db.all(`SELECT cell FROM sheet ORDER BY ${sqlOrder('cell,id', { dialect: 'sqlite', columns }).orderBy}`),
);

const order = sqlOrder('-cell,id', { dialect: 'sqlite', columns });
let cursor;
do {
  const { sql, params } = order.after(cursor);
  const rows = db.all(
    `SELECT cell, ${order.select} FROM sheet WHERE ${sql} ORDER BY ${order.orderBy} LIMIT 3`,
    params,
  );
  print('page', rows);
  cursor = rows.length === 3 ? order.cursor(rows[2]) : undefined;
} while (cursor);
db.close();
