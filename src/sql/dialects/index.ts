import { VarsortError, show } from '../../errors.js';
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
  if (typeof options?.dialect === 'string' && /^mysql/i.test(options.dialect)) refuseMysql(names);
  checkOptions(options ?? {}, { dialect: names, ...rules });
  checkValue('dialect', options?.dialect, names);
  return DIALECTS[options.dialect](edition);
}

/** From the list alone its users would try "mariadb", and get an error about a collation from their server. */
function refuseMysql(names: readonly string[]): never {
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `The dialects are ${names.map(show).join(', ')}, and MySQL cannot run the SQL for MariaDB. ` +
      'Store the bytes of keyEncoder in a VARBINARY column, and order by that.',
  );
}
