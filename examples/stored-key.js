// Keeps a byte key beside each row. An ordinary index then gives the exact order, in any database.
import sqlite from 'node-sqlite3-wasm';
import { keyEncoder } from 'varsort';

const db = new sqlite.Database();
db.exec(`
  CREATE TABLE releases (id INTEGER PRIMARY KEY, product TEXT, version TEXT, sort_key BLOB, key_id TEXT);
  CREATE INDEX releases_in_order ON releases (sort_key, id);
  INSERT INTO releases (product, version) VALUES
    ('Kite', '1.9.0'), ('Éclair', '2.0.0'), ('kite', '1.10.0'), ('Atlas', NULL),
    ('Kite', '1.10.0-rc2'), ('Éclair', '2.0.0'), ('Atlas', '0.3.1');
`);

const encoder = keyEncoder(['product', { by: 'version', natural: 'version', direction: 'desc' }]);
const show = (rows) => rows.map(({ product, version }) => `${product} ${version}`).join(', ');

// Filling the column. A row with no key, or with a key from another order, has another id.
function fillKeys() {
  const stale = db.all('SELECT id, product, version FROM releases WHERE key_id IS NOT ?', [encoder.id]);
  db.run('BEGIN');
  for (const row of stale) {
    db.run('UPDATE releases SET sort_key = ?, key_id = ? WHERE id = ?', [
      encoder.bytes(row),
      encoder.id,
      row.id,
    ]);
  }
  db.run('COMMIT');
  return stale.length;
}
console.log(`filled ${fillKeys()} keys, then ${fillKeys()}`);

// Keyset pagination: a page starts after the last row of the one before. The id breaks ties.
function pageAfter({ sort_key, id }) {
  const query = 'SELECT * FROM releases WHERE (sort_key, id) > (?, ?) ORDER BY sort_key, id LIMIT 3';
  return db.all(query, [sort_key, id]);
}
const start = { sort_key: Uint8Array.of(0), id: 0 };
for (let page = pageAfter(start); page.length > 0; page = pageAfter(page.at(-1))) {
  console.log('page:', show(page));
}

// A range scan: the rows whose first level ties with 'KITE', in the order of the second.
const { gte, lt } = encoder.range(['KITE']);
const kites = db.all('SELECT * FROM releases WHERE sort_key >= ? AND sort_key < ? ORDER BY sort_key, id', [
  gte,
  lt,
]);
console.log('range:', show(kites));
db.close();
