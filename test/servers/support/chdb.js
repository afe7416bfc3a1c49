import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Engine } from '../../sql/support/engine.js';

function literal(value) {
  if (value === null) return 'NULL';
  if (typeof value === 'number')
    return Object.is(value, -0) ? '-0.0' : String(value).replace('Infinity', 'inf');
  return `'${Buffer.from(value).toString('hex').replace(/../g, '\\x$&')}'`;
}

class Clickhouse extends Engine {
  typeOf(type) {
    return `Nullable(${super.typeOf(type)})`;
  }

  quote(name) {
    return super.quote(name.replaceAll('\\', '\\\\').replaceAll('?', '\\x3f'));
  }

  /** A table in memory loses the values of a column that is renamed. */
  async renameColumns(names) {
    const columns = Object.entries(names).map(([name, to]) => `${name} AS ${this.quote(to)}`);
    await this.query(`CREATE OR REPLACE TABLE t ENGINE = Memory AS SELECT id, ${columns} FROM t`);
  }

  createTable(definitions) {
    return this.query(`CREATE TABLE t (id INTEGER, ${definitions.join(', ')}) ENGINE = Memory`);
  }
}

/** A current ClickHouse, as a library. Debian's server is too old for the emitted SQL. */
export async function openChdb() {
  const { Session } = await import('chdb').catch((cause) => {
    throw new Error('These tests need chdb: npm install --no-save --ignore-scripts chdb@3.4.0', { cause });
  });
  const folder = mkdtempSync(join(tmpdir(), 'varsort-chdb-'));
  const session = new Session(folder);
  session.query('CREATE DATABASE test');
  session.query('USE test');

  async function query(sql, parameters = []) {
    const named = Object.fromEntries(parameters.map((value, index) => [`p${index + 1}`, value]));
    const waiting = parameters.map(literal);
    const answer = sql.includes('{p1:')
      ? session.queryBind(sql, named, 'JSONEachRow')
      : session.query(
          sql.replaceAll('?', (mark) => waiting.shift() ?? mark),
          'JSONEachRow',
        );
    return answer
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }
  return new Clickhouse('clickhouse', query, () => {
    session.close();
    rmSync(folder, { recursive: true, force: true });
  });
}
