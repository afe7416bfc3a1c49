import { NULL, type Variable, toCase } from './decision.js';
import { dialectOf } from './dialects/index.js';
import type { SqlOptions, SqlOrder } from './level.js';
import { type Plan, plansOf } from './plan.js';
import type { Sql } from './syntax.js';
import { textKey } from './text-key.js';

/**
 * The terms to put after ORDER BY, so that the database gives the order of `sort`: for each level the rank
 * of the kind, then the value. Rows that tie come in any order, so end with a unique column.
 *
 * @example
 * const terms = orderBy({ by: 'n', source: 'number' }, { dialect: 'mariadb' });
 * terms.split(', ')[0]; // 'CASE WHEN `n` IS NULL THEN 2 ELSE 1 END'
 */
export function orderBy(order: SqlOrder, options: SqlOptions): string {
  return plansOf(order, dialectOf(options)).flatMap(termsOf).join(', ');
}

/** Within one rank a term is NULL for all rows or for none, so it does not matter where an engine puts NULL. */
function termsOf(plan: Plan): Sql[] {
  const { settings, dialect } = plan;
  const valueTerm = (
    type: Variable['type'],
    write: (value: Sql) => Sql,
    finish = (term: Sql) => term,
  ): Sql[] => {
    const term = toCase(plan.decision, (outcome) =>
      plan.ordersByValue(outcome) && outcome.type === type ? write(outcome.value) : NULL,
    );
    return term === NULL ? [] : [finish(term) + (plan.descending ? ' DESC' : '')];
  };
  return [
    toCase(plan.decision, (outcome) => String(plan.rankOf(outcome))),
    ...valueTerm('number', (value) => value),
    ...valueTerm('text', (value) => textKey(value, settings, dialect), dialect.byBytes),
    ...valueTerm('bytes', (hex) => hex),
  ];
}
