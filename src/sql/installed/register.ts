import { VarsortError } from '../../errors.js';
import { checkOptions } from '../../options.js';
import { COLLATIONS_RULE, type Collations } from '../../requests/collations.js';
import { cellKeys } from './cell-keys.js';
import { type DuckdbConnection, registerInDuckdb } from './duckdb.js';
import { KEY, TAGGED_KEY } from './names.js';
import { remember } from './spec.js';

type KeyFunction = (...cells: unknown[]) => Uint8Array;

/** The methods by which the drivers differ. */
interface Driver extends Partial<DuckdbConnection> {
  function?: (name: string, ...rest: [KeyFunction, object] | [object, KeyFunction]) => unknown;
  create_function?: (name: string, implementation: KeyFunction) => unknown;
  all?: unknown;
}

interface RegisterOptions {
  /** The collations from `varsort/windows` that indexes or generated columns of the database use. */
  readonly collations?: Collations | undefined;
  /** The module `@duckdb/node-api`, for a program in which varsort cannot find it, such as a bundle. */
  readonly duckdb?: object | undefined;
}

/**
 * Gives a connection to SQLite or DuckDB the functions that `sqlOrder` calls with `installed: true`. Call it for
 * every connection. It takes node:sqlite, better-sqlite3, node-sqlite3-wasm, sql.js and @duckdb/node-api.
 *
 * @example
 * const { default: sqlite } = await import('node-sqlite3-wasm');
 * const db = new sqlite.Database();
 * registerFunctions(db);
 * const key = sqlOrder('name', { dialect: 'sqlite', installed: true }).key();
 * db.get(`SELECT ${key} AS key FROM (SELECT 'Łódź' AS name)`); // { key: keyEncoder().bytes('Łódź') }
 */
export function registerFunctions(db: object, options: RegisterOptions = {}): void {
  checkOptions(options, {
    collations: COLLATIONS_RULE,
    duckdb: { test: (value) => typeof value === 'object', wanted: 'the module @duckdb/node-api' },
  });
  for (const collation of Object.values(options.collations ?? {})) remember({ collation });

  const keyFor = cellKeys();
  const functions: Record<string, KeyFunction> = {
    [KEY]: (cell, spec) => keyFor(spec)(cell),
    [TAGGED_KEY]: (cell, kind, spec) => keyFor(spec)(cell, kind),
  };
  const driver = Object(db) as Driver;
  if (driver.registerScalarFunction)
    return registerInDuckdb(db as DuckdbConnection, functions, options.duckdb);
  for (const [name, implementation] of Object.entries(functions))
    registerInSqlite(driver, name, implementation);
}

/** Each driver has its own word for keeping a 64-bit integer whole, and ignores the others'. */
const SQLITE_OPTIONS = { deterministic: true, safeIntegers: true, useBigIntArguments: true };

function registerInSqlite(driver: Driver, name: string, implementation: KeyFunction): void {
  try {
    if (driver.create_function) driver.create_function(name, refusingRounded(implementation));
    else if (!driver.function) refuse();
    // Only node-sqlite3-wasm, which takes the options last, runs queries on the connection itself.
    else if (driver.all) driver.function(name, implementation, SQLITE_OPTIONS);
    else driver.function(name, SQLITE_OPTIONS, implementation);
  } catch (cause) {
    // libsql has the method, and nothing behind it.
    if (cause instanceof Error && cause.message === 'not implemented') refuse(cause);
    throw cause;
  }
}

/** sql.js hands a 64-bit integer over as the nearest double, so different ids would get one key. */
function refusingRounded(implementation: KeyFunction): KeyFunction {
  const checked: KeyFunction = (cell, ...rest) => {
    if (typeof cell !== 'number' || Math.abs(cell) < 2 ** 53 || Math.abs(cell) > 2 ** 63)
      return implementation(cell, ...rest);
    throw new VarsortError(
      'UNSUPPORTED',
      `sql.js rounds integers as large as ${cell}, so their keys would not be exact. Use source "native".`,
    );
  };
  // sql.js takes the number of arguments from `length`.
  return Object.defineProperty(checked, 'length', { value: implementation.length });
}

function refuse(cause?: unknown): never {
  throw new VarsortError(
    'UNSUPPORTED',
    'This is no connection that can call JavaScript. registerFunctions takes one of node:sqlite, better-sqlite3, ' +
      'node-sqlite3-wasm, sql.js or @duckdb/node-api. On PostgreSQL run installSql; elsewhere leave installed out.',
    { cause },
  );
}
