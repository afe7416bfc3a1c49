import { type Rule, checkOptions, checkValue } from '../../options.js';
import type { SqlOptions } from '../level.js';
import type { Edition } from '../syntax.js';
import { clickhouse } from './clickhouse.js';
import type { Dialect } from './dialect.js';
import { duckdb } from './duckdb.js';
import { mariadb } from './mariadb.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

const DIALECTS: Record<SqlOptions['dialect'], (edition: Edition) => Dialect> = {
  sqlite,
  postgres,
  duckdb,
  mariadb,
  clickhouse,
};

/** Checks the options, which beside `dialect` may hold those of `rules`. */
export function dialectOf(options: SqlOptions, edition: Edition, rules: Record<string, Rule> = {}): Dialect {
  const names = Object.keys(DIALECTS);
  checkOptions(options ?? {}, { dialect: names, ...rules });
  checkValue('dialect', options?.dialect, names);
  return DIALECTS[options.dialect](edition);
}
