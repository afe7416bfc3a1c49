import Database from 'libsql';
import { Engine } from '../../sql/support/engine.js';

export function openLibsql() {
  const connection = new Database(':memory:');
  async function query(sql, parameters = []) {
    const statement = connection.prepare(sql);
    return /^\s*(SELECT|EXPLAIN)/.test(sql) ? statement.all(parameters) : statement.run(parameters);
  }
  return Object.assign(new Engine('sqlite', query, () => connection.close()), { connection });
}
