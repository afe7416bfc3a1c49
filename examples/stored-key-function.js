// Gives SQLite varsort's functions, so that it keeps the keys up to date by itself, in an index.
import sqlite from 'node-sqlite3-wasm';
import { registerFunctions, sqlOrder } from 'varsort/sql';

const db = new sqlite.Database();

// Every connection that writes to the table needs them.
registerFunctions(db);
const order = sqlOrder({ by: 'cell', source: 'text', natural: true }, { dialect: 'sqlite', installed: true });

db.exec(`
  CREATE TABLE sheet (cell);
  CREATE INDEX sheet_in_order ON sheet (${order.key()});
  INSERT INTO sheet VALUES ('Ωmega'), ('room 10'), (NULL), ('$1,200'), ('Łódź'), (95), ('room 9'), ('12%');
`);

const query = `SELECT cell FROM sheet ORDER BY ${order.orderBy}`;
console.log(JSON.stringify(db.all(query).map(({ cell }) => cell)));
console.log(db.get(`EXPLAIN QUERY PLAN ${query}`).detail);
db.close();
