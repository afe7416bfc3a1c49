import { checkOptions, checkValue } from '../../options.js';
import type { SqlOptions } from '../level.js';
import type { Dialect } from './dialect.js';
import { duckdb } from './duckdb.js';
import { mariadb } from './mariadb.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

const DIALECTS: Record<SqlOptions['dialect'], Dialect> = { sqlite, postgres, duckdb, mariadb };

export function dialectOf(options: SqlOptions): Dialect {
  const names = Object.keys(DIALECTS);
  checkOptions(options ?? {}, { dialect: names });
  checkValue('dialect', options?.dialect, names);
  return DIALECTS[options.dialect];
}
