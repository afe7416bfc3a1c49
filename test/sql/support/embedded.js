import { Engine } from './engine.js';

export async function openSqlite(file) {
  const { default: sqlite } = await import('node-sqlite3-wasm');
  const db = new sqlite.Database(file);
  const query = async (sql, parameters) => db.all(sql, parameters);
  return Object.assign(new Engine('sqlite', query, () => db.close()), { connection: db });
}

export async function openPglite() {
  const { PGlite } = await import('@electric-sql/pglite');
  const db = await PGlite.create();
  const query = async (sql, parameters) => (await db.query(sql, parameters?.map(withSignedZero))).rows;
  return Object.assign(new Engine('postgres', query, () => db.close()), { connection: db });
}

/** The PostgreSQL drivers send numbers as `String` writes them. */
export const withSignedZero = (value) => (Object.is(value, -0) ? '-0' : value);

export async function openDuckdb() {
  const { DuckDBInstance, DOUBLE, blobValue } = await import('@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const connection = await instance.connect();
  async function query(sql, parameters = []) {
    const values = parameters.map((value) => (value instanceof Uint8Array ? blobValue(value) : value));
    const types = parameters.map((value) => (typeof value === 'number' ? DOUBLE : undefined));
    return (await connection.runAndReadAll(sql, values, types)).getRowObjectsJS();
  }
  const close = () => {
    connection.closeSync();
    instance.closeSync();
  };
  return Object.assign(new Engine('duckdb', query, close), { connection });
}
