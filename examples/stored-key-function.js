// Gives SQLite the encoder as a function, so that it keeps the keys up to date by itself, in an index.
import sqlite from 'node-sqlite3-wasm';
import { keyEncoder } from 'varsort';

const db = new sqlite.Database();

// Every connection that writes to the table needs this function. If the order changes, run REINDEX.
db.function('sort_key', keyEncoder({ infer: 'cells', natural: true }).bytes, { deterministic: true });

db.exec(`
  CREATE TABLE sheet (cell);
  CREATE INDEX sheet_in_order ON sheet (sort_key(cell));
  INSERT INTO sheet VALUES ('Ωmega'), ('room 10'), (NULL), ('$1,200'), ('Łódź'), (95), ('room 9'), ('12%');
`);

const query = 'SELECT cell FROM sheet ORDER BY sort_key(cell)';
console.log(JSON.stringify(db.all(query).map(({ cell }) => cell)));
console.log(db.get(`EXPLAIN QUERY PLAN ${query}`).detail);
db.close();
