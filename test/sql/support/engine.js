import { keyExpression, orderBy } from '../../../src/sql/index.js';

/** Text columns get a collation that is wrong for varsort, which the SQL has to overrule. */
const TYPES = {
  sqlite: { text: 'TEXT COLLATE NOCASE', json: 'TEXT', double: 'REAL', bytes: 'BLOB', any: '' },
  postgres: { text: 'text', json: 'jsonb', double: 'float8', bytes: 'bytea' },
  duckdb: { text: 'VARCHAR COLLATE NOCASE.NOACCENT', json: 'JSON', double: 'DOUBLE', bytes: 'BLOB' },
  mariadb: {
    text: 'TEXT CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci',
    json: 'JSON',
    double: 'DOUBLE',
    bytes: 'VARBINARY(1000)',
  },
};

const FORMS = { orderBy, keyExpression };
const ROWS_PER_INSERT = 250;

/** One face for every database. `query(sql, parameters)` resolves to rows as objects. */
export class Engine {
  forms = Object.keys(FORMS);
  #columns;

  constructor(dialect, query, close) {
    Object.assign(this, { dialect, query, close });
  }

  quote(name) {
    const mark = this.dialect === 'mariadb' ? '`' : '"';
    return mark + name.replaceAll(mark, mark + mark) + mark;
  }

  placeholder(number) {
    return this.dialect === 'postgres' ? `$${number}` : '?';
  }

  /** Makes the table `t` anew, from `{ name: type }` and rows of cells. Each row gets its index as `id`. */
  async load(columns, rows) {
    const definitions = Object.entries(columns).map(
      ([name, type]) => `${this.quote(name)} ${TYPES[this.dialect][type] ?? type}`,
    );
    this.#columns = ['id', ...Object.keys(columns)].map((name) => this.quote(name));
    await this.query('DROP TABLE IF EXISTS t');
    await this.query(`CREATE TABLE t (id INTEGER, ${definitions.join(', ')})`);
    await this.insert(rows);
  }

  /** A table whose one column of cells is `v`. */
  loadColumn(type, cells) {
    return this.load(
      { v: type },
      cells.map((cell) => [cell]),
    );
  }

  async insert(rows) {
    for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
      const batch = rows.slice(start, start + ROWS_PER_INSERT);
      let count = 0;
      const tuples = batch.map(
        (row, index) => `(${start + index}, ${row.map(() => this.placeholder(++count))})`,
      );
      await this.query(`INSERT INTO t (${this.#columns}) VALUES ${tuples}`, batch.flat());
    }
  }

  async idsBy(terms) {
    const rows = await this.query(`SELECT id FROM t ORDER BY ${terms}, id`);
    return rows.map(({ id }) => id);
  }

  /** `form` is 'orderBy' or 'keyExpression'. */
  sql(form, order) {
    return FORMS[form](order, { dialect: this.dialect });
  }
}
