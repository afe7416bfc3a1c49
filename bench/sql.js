// What an order costs in a database: as an expression, as an indexed expression and as a stored key.
// Usage: node bench/sql.js [rows]
import assert from 'node:assert/strict';
import { PGlite } from '@electric-sql/pglite';
import sqlite from 'node-sqlite3-wasm';
import { keyEncoder, sortIndices } from 'varsort';
import { keyExpression, orderBy } from 'varsort/sql';
import { printTable, race, seededRandom } from './measure.js';

const ROWS = Number(process.argv[2] ?? 1_000_000);
if (!Number.isInteger(ROWS) || ROWS < 1) throw new Error('Usage: node bench/sql.js [rows]');
const PAGE = 50;
const BATCH = 20_000;
const ORDER = { by: 'cell', source: 'json' };
const SYLLABLES = ['ka', 'Lo', 'mi', 'né', 'ra', 'su', 'Te', 'vo', ' ', '-', '7', 'an'];

const random = seededRandom();
const syllable = () => SYLLABLES[Math.floor(random() * SYLLABLES.length)];

function randomValue() {
  const kind = random();
  if (kind < 0.5) return Math.round((random() - 0.2) * 1e8) / 100;
  if (kind < 0.9) return Array.from({ length: 5 }, syllable).join('');
  return kind < 0.95 ? random() < 0.5 : null;
}

// Each engine's `fill` makes rows of a JSON array of [id, text] pairs, which is far quicker than an INSERT a row.
const ENGINES = {
  async SQLite() {
    const db = new sqlite.Database();
    return {
      dialect: 'sqlite',
      query: async (sql, parameters) => db.all(sql, parameters),
      close: () => db.close(),
      cells: { type: 'TEXT', fill: 'SELECT value ->> 0, value ->> 1 FROM json_each(?)' },
      keys: { type: 'BLOB', fill: 'SELECT value ->> 0, unhex(value ->> 1) FROM json_each(?)' },
    };
  },
  async 'PostgreSQL (PGlite)'() {
    const db = await PGlite.create();
    const pairs = 'FROM json_array_elements($1::text::json)';
    return {
      dialect: 'postgres',
      query: async (sql, parameters) => (await db.query(sql, parameters)).rows,
      close: () => db.close(),
      cells: { type: 'jsonb', fill: `SELECT (value ->> 0)::integer, (value ->> 1)::jsonb ${pairs}` },
      keys: { type: 'bytea', fill: `SELECT (value ->> 0)::integer, decode(value ->> 1, 'hex') ${pairs}` },
    };
  },
};

async function load(engine, table, column, toText) {
  const { type, fill } = engine[table];
  await engine.query(`CREATE TABLE ${table} (id integer, ${column} ${type})`);
  for (let start = 0; start < ROWS; start += BATCH) {
    const pairs = values.slice(start, start + BATCH).map((value, index) => [start + index, toText(value)]);
    await engine.query(`INSERT INTO ${table} ${fill}`, [JSON.stringify(pairs)]);
  }
  await engine.query(`ANALYZE ${table}`);
}

async function measure(engine) {
  const { dialect, query } = engine;
  const [terms, key] = [orderBy, keyExpression].map((form) => form(ORDER, { dialect }));
  const firstPage = (table, by) => async () => {
    const rows = await query(`SELECT id FROM ${table} ORDER BY ${by}, id LIMIT ${PAGE}`);
    assert.deepEqual(
      rows.map(({ id }) => id),
      [...expected.subarray(0, PAGE)],
    );
  };
  await load(engine, 'cells', 'cell', (value) => JSON.stringify(value));

  // These each read every row, and one round of them takes long enough to time.
  const once = await race(
    {
      expression: firstPage('cells', terms),
      indexing: () => query(`CREATE INDEX by_expression ON cells (${key}, id)`),
      async storing() {
        await load(engine, 'keys', 'sort_key', keyEncoder().hex);
        await query('CREATE INDEX by_key ON keys (sort_key, id)');
      },
    },
    1,
  );
  const pages = await race({ indexed: firstPage('cells', key), stored: firstPage('keys', 'sort_key') }, 21);

  const row = (way, setUp, page) => [way, setUp, page.toFixed(2), `${(page / pages.stored).toFixed(1)}x`];
  const setUp = (time) => `${time.toFixed(0)} (${(time / once.storing).toFixed(1)}x)`;
  return [
    row('expression', 'none', once.expression),
    row('indexed expression', setUp(once.indexing), pages.indexed),
    row('stored key', setUp(once.storing), pages.stored),
  ];
}

const values = Array.from({ length: ROWS }, randomValue);
const expected = sortIndices(values);

console.log(`${ROWS.toLocaleString('en')} JSON cells: 50% numbers, 40% text, 5% booleans, 5% blanks.`);
console.log('Times are in ms. Ratios are to the stored key, whose set-up is to encode, insert and index.\n');
for (const [name, open] of Object.entries(ENGINES)) {
  const engine = await open();
  printTable([[name, 'set-up', `first ${PAGE} rows`, 'ratio'], ...(await measure(engine))]);
  await engine.close();
}
