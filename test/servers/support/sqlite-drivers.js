import { Engine } from '../../sql/support/engine.js';

const withConnection = (connection, query) =>
  Object.assign(new Engine('sqlite', query, () => connection.close()), { connection });

export async function openSqlJs() {
  const { default: load } = await import('sql.js');
  const db = new (await load()).Database();
  return withConnection(db, async (sql, parameters) => {
    const [{ columns, values } = { values: [] }] = db.exec(sql, parameters);
    return values.map((row) => Object.fromEntries(row.map((cell, at) => [columns[at], cell])));
  });
}

/** Undefined before Node 22. */
export function openNodeSqlite() {
  const sqlite = process.getBuiltinModule?.('node:sqlite');
  if (!sqlite) return undefined;
  const db = new sqlite.DatabaseSync(':memory:');
  return withConnection(db, async (sql, parameters = []) => {
    const rows = db.prepare(sql).all(...parameters);
    return rows.map((row) => ({ ...row }));
  });
}
