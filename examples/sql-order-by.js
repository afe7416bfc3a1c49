// Sorts a column of imported text inside the database, as Excel would sort the cells.
import sqlite from 'node-sqlite3-wasm';
import { keyExpression, orderBy } from 'varsort/sql';

const db = new sqlite.Database();
db.run('CREATE TABLE sheet (id INTEGER PRIMARY KEY, cell TEXT)');
for (const cell of ['pear', '10', '', 'TRUE', 'Éclair', '9', '#N/A', 'apple']) {
  db.run('INSERT INTO sheet (cell) VALUES (?)', [cell]);
}

function print(label, terms) {
  const cells = db.all(`SELECT cell FROM sheet ORDER BY ${terms}, id`).map(({ cell }) => cell);
  console.log(label.padEnd(14), JSON.stringify(cells));
}

const order = { by: 'cell', source: 'text' };
print('SQLite', 'cell');
print('orderBy', orderBy(order, { dialect: 'sqlite' }));

// As one expression, the order can have an index.
const key = keyExpression({ ...order, direction: 'desc' }, { dialect: 'sqlite' });
db.run(`CREATE INDEX sheet_descending ON sheet (${key})`);
print('keyExpression', key);
db.close();
