import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import knexOf from 'knex';
import { Kysely, PostgresDialect, sql as kyselySql } from 'kysely';
import pg from 'pg';
import { DataTypes, Sequelize, literal } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, expect, test } from 'vitest';
import { sortIndices } from '../../src/index.js';
import { sqlOrder } from '../../src/sql/index.js';
import { startPostgres } from './support/postgres.js';
import { HOST } from './support/server.js';

// These are the recipes of docs/sql-builders.md.

const engine = await startPostgres();
afterAll(() => engine.close());
const CONNECTION = { host: HOST, port: engine.port, user: 'varsort', database: 'postgres' };

// Every entry of the list, and the name of the column, looks like a placeholder to one builder or another.
const list = ['$$', '$1', '?', '??', ':name', ':...ids', '\\?', '$name'];
const CELLS = ['Łukasz', '$', ...list.toReversed(), null, 'Bąk', '10', 'bąk', 'Zofia', '9', null];
const options = { list, direction: 'desc' };
const EXPECTED = [...sortIndices(CELLS, { ...options, infer: 'cells' })];
const PAGE = 4;

const order = sqlOrder(
  [
    { by: ['t', 'Paid?'], source: 'text', ...options },
    { by: ['t', 'id'], source: 'native' },
  ],
  { dialect: 'postgres' },
);

await engine.load(
  { 'Paid?': 'text' },
  CELLS.map((cell) => [cell]),
);
await engine.query(
  'CREATE TABLE tag AS SELECT id * 3 + n AS id, id AS "tId" FROM t, generate_series(0, 2) n',
);

/** `page` gets a condition and resolves to rows. */
async function expectPages(page, close) {
  const ids = [];
  try {
    for (let cursor; ids.length <= CELLS.length;) {
      const rows = await page(order.after(cursor));
      ids.push(...rows.map(({ id }) => id));
      if (rows.length < PAGE) break;
      cursor = order.cursor(rows.at(-1));
    }
  } finally {
    await close();
  }
  expect(ids).toEqual(EXPECTED);
}

const PLACEHOLDER = /\$\d+/g;

test('knex', () => {
  const knex = knexOf({ client: 'pg', connection: CONNECTION });
  return expectPages(
    ({ sql, params }) =>
      knex('t')
        .select('id', knex.raw(order.select))
        .whereRaw(sql.replace(PLACEHOLDER, '?'), params)
        .orderByRaw(order.orderBy)
        .limit(PAGE),
    () => knex.destroy(),
  );
});

test('kysely', () => {
  const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(CONNECTION) }) });
  return expectPages(
    ({ sql, params }) => {
      let query = db
        .selectFrom('t')
        .select(['id', kyselySql.raw(order.select)])
        .where(kyselySql(sql.split(PLACEHOLDER), ...params));
      for (const term of order.terms) query = query.orderBy(kyselySql.raw(term.sql), term.direction);
      return query.limit(PAGE).execute();
    },
    () => db.destroy(),
  );
});

test('drizzle', () => {
  const db = drizzle({ connection: CONNECTION });
  const t = pgTable('t', { id: integer() });
  return expectPages(
    ({ sql, params }) =>
      db
        .select({ id: t.id, varsort_cursor: drizzleSql.raw(order.select) })
        .from(t)
        .where(drizzleSql(sql.split(PLACEHOLDER), ...params))
        .orderBy(drizzleSql.raw(order.orderBy))
        .limit(PAGE),
    () => db.$client.end(),
  );
});

test('Sequelize', () => {
  const sequelize = new Sequelize({
    ...CONNECTION,
    username: 'varsort',
    dialect: 'postgres',
    logging: false,
  });
  const id = { type: DataTypes.INTEGER, primaryKey: true };
  const model = sequelize.define('t', { id }, { tableName: 't', timestamps: false });
  return expectPages(
    ({ sql, params }) =>
      model.findAll({
        attributes: { include: [literal(order.select)] },
        where: literal(sql),
        bind: params,
        order: order.terms.map((term) => [literal(term.sql), term.direction]),
        limit: PAGE,
        raw: true,
      }),
    () => sequelize.close(),
  );
});

test('TypeORM, with a join and take', async () => {
  const columns = { id: { type: 'int', primary: true } };
  const entities = [
    new EntitySchema({
      name: 't',
      columns,
      relations: { tags: { type: 'one-to-many', target: 'tag', inverseSide: 't' } },
    }),
    new EntitySchema({ name: 'tag', columns, relations: { t: { type: 'many-to-one', target: 't' } } }),
  ];
  const source = await new DataSource({
    ...CONNECTION,
    username: 'varsort',
    type: 'postgres',
    entities,
  }).initialize();
  return expectPages(
    async ({ sql, params }) => {
      const query = source
        .getRepository('t')
        .createQueryBuilder('t')
        .leftJoinAndSelect('t.tags', 'tag')
        .addSelect(order.select)
        .where(
          sql.replace(/\$(\d+)/g, ':p$1'),
          Object.fromEntries(params.map((value, at) => [`p${at + 1}`, value])),
        )
        .take(PAGE);
      order.terms.forEach((term, at) => {
        query.addSelect(term.sql, `sort_${at}`).addOrderBy(`sort_${at}`, term.direction.toUpperCase());
      });
      const { entities: found, raw } = await query.getRawAndEntities();
      expect(found.map(({ tags }) => tags.length)).toEqual(found.map(() => 3));
      return found.map(({ id }) => ({ id, ...raw.find((row) => row.t_id === id) }));
    },
    () => source.destroy(),
  );
});

test.each([
  ['an alias', 'SELECT id, lower(v) AS name FROM words', ['ą', 'b', 'b']],
  ['DISTINCT', 'SELECT DISTINCT lower(v) AS name FROM words', ['ą', 'b']],
  ['UNION', "SELECT lower(v) AS name FROM words UNION SELECT 'ć'", ['ą', 'b', 'ć']],
])('%s is ordered from an outer query', async (_, inner, expected) => {
  const { orderBy } = sqlOrder({ by: 'name', source: 'string' }, { dialect: 'postgres' });
  const words = "WITH words (id, v) AS (VALUES (1, 'B'), (2, 'ą'), (3, 'b'))";
  const rows = await engine.query(`${words} SELECT * FROM (${inner}) AS result ORDER BY ${orderBy}`);
  expect(rows.map(({ name }) => name)).toEqual(expected);
});
