// What an order costs in a database, against a plain ORDER BY of the same column. It starts a PostgreSQL server.
// Usage: node bench/sql.js [rows] [engine]
import assert from 'node:assert/strict';
import { DuckDBInstance } from '@duckdb/node-api';
import sqlite from 'node-sqlite3-wasm';
import { sortIndices } from 'varsort';
import { installSql, registerFunctions, sqlOrder } from 'varsort/sql';
import { startPostgresServer } from '../test/servers/support/postgres-server.js';
import { printTable, race, seededRandom } from './measure.js';

const ROWS = Number(process.argv[2] ?? 200_000);
if (!Number.isInteger(ROWS) || ROWS < 1) throw new Error('Usage: node bench/sql.js [rows] [engine]');
const PAGE = 50;
const SYLLABLES = ['ka', 'Lo', 'mi', 'né', 'ra', 'su', 'Te', 'vo', ' ', '-', '7', 'an'];

const random = seededRandom();
const syllable = () => SYLLABLES[Math.floor(random() * SYLLABLES.length)];

function randomValue() {
  const kind = random();
  if (kind < 0.5) return Math.round((random() - 0.2) * 1e8) / 100;
  // The first letter keeps the text from spelling a number.
  if (kind < 0.9) return SYLLABLES[Math.floor(random() * 8)] + Array.from({ length: 4 }, syllable).join('');
  return kind < 0.95 ? random() < 0.5 : null;
}

// Each engine's `rows` selects from a JSON array of [id, text, JSON], which is far quicker than an INSERT a row.
const ENGINES = {
  async postgres() {
    const { client, close } = await startPostgresServer();
    await client.query(installSql({ dialect: 'postgres' }));
    // Both sides get one processor, and neither pays for compiling the query to machine code.
    await client.query('SET max_parallel_workers_per_gather = 0; SET jit = off');
    return {
      query: async (sql, parameters) => (await client.query(sql, parameters)).rows,
      close,
      json: 'jsonb',
      rows: 'SELECT (value ->> 0)::int, value ->> 1, (value ->> 2)::jsonb FROM json_array_elements($1::json)',
    };
  },
  async duckdb() {
    const connection = await (await DuckDBInstance.create()).connect();
    registerFunctions(connection);
    return {
      query: async (sql, parameters) => (await connection.runAndReadAll(sql, parameters)).getRowObjectsJS(),
      close: () => connection.closeSync(),
      json: 'JSON',
      rows: `SELECT r[1], r[2], r[3] FROM (SELECT unnest(from_json(?, '[["VARCHAR"]]')) AS r)`,
    };
  },
  async sqlite() {
    const db = new sqlite.Database();
    registerFunctions(db);
    return {
      query: async (sql, parameters) => db.all(sql, parameters),
      close: () => db.close(),
      json: 'TEXT',
      rows: 'SELECT value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)',
    };
  },
};

async function measure(dialect, { query, json, rows }) {
  await query(`CREATE TABLE cells (id integer, as_text text, as_json ${json})`);
  const cells = values.map((value, id) => [id, value?.toString(), JSON.stringify(value)]);
  await query(`INSERT INTO cells ${rows}`, [JSON.stringify(cells)]);
  await query('ANALYZE cells');

  // Skipping all but the last rows makes the engine sort them all, and keeps their transfer out of the time.
  const offset = Math.max(ROWS - PAGE, 0);
  const sorted = (terms, from) =>
    query(`SELECT id FROM cells ORDER BY ${terms}, id LIMIT ${ROWS} OFFSET ${from}`);
  const table = [];
  for (const source of ['text', 'json']) {
    const by = `as_${source}`;
    const [inline, installed] = [false, true].map(
      (is) => sqlOrder({ by, source }, { dialect, installed: is }).orderBy,
    );
    const times = await race(
      {
        plain: () => sorted(by, offset),
        inline: () => sorted(inline, offset),
        installed: () => sorted(installed, offset),
      },
      3,
    );
    for (const terms of [inline, installed]) {
      assert.deepEqual(
        (await sorted(terms, 0)).map(({ id }) => id),
        expected,
      );
    }
    const shown = (time) => `${time.toFixed(0)} (${(time / times.plain).toFixed(1)}x)`;
    table.push([
      `${dialect}, ${source}`,
      times.plain.toFixed(0),
      shown(times.inline),
      shown(times.installed),
    ]);
  }
  return table;
}

const values = Array.from({ length: ROWS }, randomValue);
const expected = [...sortIndices(values)];

console.log(
  `${ROWS.toLocaleString('en')} cells: 50% numbers, 40% text, 5% booleans, 5% blanks. Times are in ms.\n`,
);
const table = [['Full sort', 'plain ORDER BY', 'inline', 'installed']];
for (const [dialect, open] of Object.entries(ENGINES)) {
  if (dialect !== (process.argv[3] ?? dialect)) continue;
  const engine = await open();
  table.push(...(await measure(dialect, engine).finally(engine.close)));
}
printTable(table);
