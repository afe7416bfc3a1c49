import { dialectOf } from './dialects/index.js';
import type { SqlOptions, SqlOrder } from './level.js';
import { firstEditionLevels, planOf } from './plan.js';
import { termsOf } from './terms.js';

/**
 * The first edition of `sqlOrder(…).orderBy`: the terms to put after ORDER BY. Its text order is exact for
 * Latin-1 only, so use `sqlOrder` in new code.
 *
 * @example
 * const terms = orderBy({ by: 'n', source: 'number' }, { dialect: 'mariadb' });
 * terms.split(', ')[0]; // 'CASE WHEN `n` IS NULL THEN 2 ELSE 1 END'
 */
export function orderBy(order: SqlOrder, options: SqlOptions): string {
  const dialect = dialectOf(options, 1);
  return firstEditionLevels(order)
    .flatMap((level) => termsOf(planOf(level, dialect)))
    .map(({ sql, descending }) => (descending ? `${sql} DESC` : sql))
    .join(', ');
}
