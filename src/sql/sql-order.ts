import { VarsortError } from '../errors.js';
import { BOOLEAN, wholeNumber } from '../options.js';
import { COLLATIONS_RULE, type Collations } from '../requests/collations.js';
import { COLUMNS_RULE, type Columns, resolveRequest } from '../requests/request.js';
import type { Dialect } from './dialects/dialect.js';
import { dialectOf } from './dialects/index.js';
import { installedKey, installedTerms } from './installed/calls.js';
import { keyOf } from './key-expression.js';
import type { SqlLevel, SqlOptions, SqlOrder } from './level.js';
import { nativeTerms } from './native.js';
import { type Condition, Pager } from './paging/pager.js';
import { planOf, sqlLevelsOf } from './plan.js';
import { type LevelTerms, termsOf, withDirection } from './terms.js';

interface SqlOrderOptions extends SqlOptions {
  /** Calls the functions of `installSql` or `registerFunctions`, which give the bytes of `keyEncoder`. */
  readonly installed?: boolean | undefined;
  /** The number of the first placeholder of `after`, where a query has parameters of its own. Default: 1. */
  readonly firstParam?: number | undefined;
}

interface RequestOptions extends SqlOrderOptions {
  /** The names that a request may sort by, or a map from each to the options of its level. */
  readonly columns: Columns<Partial<SqlLevel>>;
  /** The collations from `varsort/windows` that a request may name. */
  readonly collations?: Collations | undefined;
}

interface OrderInSql {
  /** The text to put after ORDER BY. */
  readonly orderBy: string;
  /** The same order with each direction apart, for a query builder. */
  readonly terms: readonly { readonly sql: string; readonly direction: 'asc' | 'desc' }[];
  /** One expression, never NULL, whose ascending order is the whole order: to index or to store. */
  readonly key: () => string;
  /** One more column for the select list, from which `cursor` reads. */
  readonly select: string;
  /** Opaque text that marks the place of a row. The order must end in a unique column. */
  readonly cursor: (row: object) => string;
  /** The condition for the rows after a cursor. Without a cursor it holds for all. */
  readonly after: (cursor?: string | null) => Condition;
}

/** A level may take ten kilobytes of SQL, so a request gets fewer than it does in memory. */
const MAX_REQUESTED_LEVELS = 16;

/**
 * An order as SQL, so that the database gives the order of `sort`. Rows that tie come in any order, so end
 * with a unique column. With `columns`, the order may be a request from outside, such as `-age,name`.
 *
 * @example
 * const order = sqlOrder('-age', { dialect: 'postgres', columns: { age: { source: 'native' } } });
 * order.orderBy; // '"age" DESC NULLS LAST'
 */
export function sqlOrder(request: unknown, options: RequestOptions): OrderInSql;
export function sqlOrder(order: SqlOrder, options: SqlOrderOptions): OrderInSql;
export function sqlOrder(order: unknown, options: SqlOrderOptions & Partial<RequestOptions>): OrderInSql {
  const dialect = dialectOf(options, 2, {
    columns: COLUMNS_RULE,
    collations: COLLATIONS_RULE,
    installed: BOOLEAN,
    firstParam: wholeNumber(1),
  });
  const { columns, collations, installed = false, firstParam } = options;
  const levels = columns ? requestedLevels(order, columns, collations) : sqlLevelsOf(order);
  const written = levels.map((level): LevelTerms => {
    if (level.source === 'native') return nativeTerms(level, dialect);
    return installed ? installedTerms(level, dialect) : { terms: termsOf(planOf(level, dialect)) };
  });
  const pager = new Pager(written, dialect, firstParam);

  return Object.freeze({
    orderBy: written.flatMap(({ orderBy, terms }) => orderBy ?? terms.map(withDirection)).join(', '),
    terms: written
      .flatMap(({ terms }) => terms)
      .map(({ sql, descending }) => ({ sql, direction: descending ? ('desc' as const) : ('asc' as const) })),
    key: () => wholeKey(levels, written, dialect, installed),
    select: pager.select,
    cursor: (row: object) => pager.cursor(row),
    after: (cursor?: string | null) => pager.after(cursor),
  });
}

/** An array may join a request and the program's own last level, as in `[req.query.sort, 'id']`. */
function requestedLevels(
  request: unknown,
  columns: RequestOptions['columns'],
  collations?: Collations,
): Partial<SqlLevel>[] {
  const levels: Partial<SqlLevel>[] = [];
  const parts: unknown[] = Array.isArray(request) ? request : [request];
  for (const part of parts) {
    if (
      parts.length > MAX_REQUESTED_LEVELS ||
      levels.push(...(resolveRequest(part, columns, collations) as SqlLevel[])) > MAX_REQUESTED_LEVELS
    ) {
      throw new VarsortError('TOO_LARGE', `A request for SQL has at most ${MAX_REQUESTED_LEVELS} levels.`);
    }
  }
  if (levels.length > 0) return levels;
  throw new VarsortError(
    'INVALID_ORDER',
    'The request names no column. Give it a last level, as in [request, "id"].',
  );
}

function wholeKey(
  levels: readonly Partial<SqlLevel>[],
  written: readonly LevelTerms[],
  dialect: Dialect,
  installed: boolean,
): string {
  if (levels.some(({ source }) => source === 'native')) {
    throw new VarsortError(
      'UNSUPPORTED',
      'A key cannot hold a level with source: "native", whose type is unknown. ' +
        'Index that column beside the key, or give an id source: "number".',
    );
  }
  return installed ? installedKey(written, dialect) : keyOf(levels, dialect);
}
