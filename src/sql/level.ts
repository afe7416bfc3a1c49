import type { Level } from '../order/level.js';
import type { SqlExpression } from './expression.js';

export const SOURCES = ['json', 'text', 'dynamic', 'tagged', 'number', 'string', 'native'] as const;
export type Source = (typeof SOURCES)[number];

/** Property names and array indices, from the outside in. */
export type JsonPath = readonly (string | number)[];

/**
 * One level of an order in SQL: a column, how it stores its values, and how to order them.
 *
 * @example
 * const level: SqlLevel = { by: ['t', 'data'], source: 'json', path: ['price'], direction: 'desc' };
 */
export interface SqlLevel extends Omit<Level, 'by' | 'locale' | 'compare' | 'natural'> {
  /** The column, or an `sqlExpression`. An array is a qualified name, such as `['orders', 'total']`. */
  readonly by: string | readonly string[] | SqlExpression;
  /**
   * How the column stores a value: as `'json'`; as `'text'` that may spell a number, TRUE, FALSE or an error
   * code; in SQLite's own `'dynamic'` types; `'tagged'` by a `typeColumn`; as a plain `'number'` or `'string'`;
   * or in a `'native'` type with an order of its own, such as a timestamp.
   * Default: 'json' with `path`, 'tagged' with `typeColumn`, else 'dynamic' on SQLite or when `installed`.
   */
  readonly source?: Source;
  /** Where the value is in the JSON: a property, an index, or an array of those. Default: the whole. */
  readonly path?: string | number | JsonPath;
  /** The column that holds the name of each value's kind, as `registry.kindOf` gives it. */
  readonly typeColumn?: string | readonly string[];
  /** Compares runs of digits by value. 'decimal' and 'version' need `registerFunctions`. */
  readonly natural?: Level['natural'];
}

/**
 * One level or several. Later ones break ties. A name is short for `{ by: name }`.
 *
 * @example
 * const order: SqlOrder = [{ by: 'cell', source: 'text' }, { by: 'id', source: 'number' }];
 */
export type SqlOrder = SqlLevel | string | readonly (SqlLevel | string)[];

/**
 * Says which database the SQL is for.
 *
 * @example
 * const options: SqlOptions = { dialect: 'postgres' };
 */
export interface SqlOptions {
  /** The database that is to run the SQL. */
  readonly dialect: 'sqlite' | 'postgres' | 'duckdb' | 'mariadb' | 'clickhouse';
}
