// Serves GET /products?sort=-price,name&after=CURSOR, sorted and paged by the database.
import { createServer } from 'node:http';
import sqlite from 'node-sqlite3-wasm';
import { VarsortError } from 'varsort';
import { sqlOrder } from 'varsort/sql';

const PAGE_SIZE = 3;

/** A request may sort by these names and no others. */
const columns = {
  name: { source: 'string', natural: true },
  // Imported text, in which numbers come before words.
  price: { source: 'text' },
  added: { by: 'added_at', source: 'native' },
  id: { source: 'native' },
};

const db = new sqlite.Database();
db.exec(`
  CREATE TABLE products (id INTEGER PRIMARY KEY, name TEXT, price TEXT, added_at TEXT);
  INSERT INTO products (name, price, added_at) VALUES
    ('bolt 10', '9.5', '2024-03-01'), ('Łącznik', '120', '2024-01-15'), ('washer', NULL, NULL),
    ('bolt 8', '9.5', '2024-03-01'), ('motor', 'on request', '2023-11-30'), ('Écrou', '9.5', NULL),
    ('anchor', '', '2024-02-02'), ('Zip tie', '9.5', '2024-03-01'), ('hinge', '14', '2024-04-20');
`);

function pageOf(query) {
  // The id breaks ties, so that no row is lost or repeated between pages.
  const order = sqlOrder([query.get('sort'), 'id'], { dialect: 'sqlite', columns });
  const after = order.after(query.get('after'));
  // One row more than a page tells whether another page follows.
  const rows = db.all(
    `SELECT id, name, price, added_at, ${order.select} FROM products
     WHERE ${after.sql} ORDER BY ${order.orderBy} LIMIT ${PAGE_SIZE + 1}`,
    after.params,
  );
  const page = rows.slice(0, PAGE_SIZE);
  return {
    products: page.map(({ id, name, price, added_at }) => ({ id, name, price, added: added_at })),
    next: rows.length > PAGE_SIZE ? order.cursor(page.at(-1)) : null,
  };
}

function answer({ method, url }) {
  try {
    const { pathname, searchParams } = new URL(`http://localhost${url}`);
    if (method !== 'GET' || pathname !== '/products') return [404, { error: 'Try GET /products.' }];
    return [200, pageOf(searchParams)];
  } catch (error) {
    // An unknown column or a damaged cursor is the client's mistake, and the message says which.
    if (error instanceof VarsortError) return [400, { error: error.message }];
    console.error(error);
    return [500, { error: 'The server failed.' }];
  }
}

const server = createServer((request, response) => {
  const [status, body] = answer(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/products?sort=-price,name`),
);
