import { keyExpression, orderBy, sqlOrder } from '../../../src/sql/index.js';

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
  clickhouse: { text: 'String', json: 'String', double: 'Float64', bytes: 'String' },
};

const FORMS = {
  orderBy,
  keyExpression,
  sqlOrder: (order, options) => sqlOrder(order, options).orderBy,
  key: (order, options) => sqlOrder(order, options).key(),
  installed: (order, options) => sqlOrder(order, { ...options, installed: true }).orderBy,
};

/** One face for every database. `query(sql, parameters)` resolves to rows as objects. */
export class Engine {
  forms = ['orderBy', 'keyExpression'];
  rowsPerInsert = 250;

  constructor(dialect, query, close) {
    Object.assign(this, { dialect, query, close });
  }

  /** The same database, to be tested in other forms. */
  withForms(...forms) {
    return Object.assign(Object.create(this), { forms });
  }

  typeOf(type) {
    return TYPES[this.dialect][type] ?? type;
  }

  createTable(definitions) {
    return this.query(`CREATE TABLE t (id INTEGER, ${definitions.join(', ')})`);
  }

  async renameColumns(names) {
    for (const [name, to] of Object.entries(names)) {
      await this.query(`ALTER TABLE t RENAME COLUMN ${name} TO ${this.quote(to)}`);
    }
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
      ([name, type]) => `${this.quote(name)} ${this.typeOf(type)}`,
    );
    this.columns = ['id', ...Object.keys(columns)].map((name) => this.quote(name));
    await this.query('DROP TABLE IF EXISTS t');
    await this.createTable(definitions);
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
    for (let start = 0; start < rows.length; start += this.rowsPerInsert) {
      const batch = rows.slice(start, start + this.rowsPerInsert);
      let count = 0;
      const tuples = batch.map(
        (row, index) => `(${start + index}, ${row.map(() => this.placeholder(++count))})`,
      );
      await this.query(`INSERT INTO t (${this.columns}) VALUES ${tuples}`, batch.flat());
    }
  }

  async idsBy(terms) {
    const rows = await this.query(`SELECT id FROM t ORDER BY ${terms}, id`);
    return rows.map(({ id }) => id);
  }

  /** `form` is one of `FORMS`. */
  sql(form, order) {
    return FORMS[form](order, { dialect: this.dialect });
  }
}
