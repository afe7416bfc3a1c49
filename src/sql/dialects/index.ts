import type { SqlOptions } from '../level.js';
import type { Dialect } from './dialect.js';
import { duckdb } from './duckdb.js';
import { mariadb } from './mariadb.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

export const DIALECTS: Record<SqlOptions['dialect'], Dialect> = { sqlite, postgres, duckdb, mariadb };
