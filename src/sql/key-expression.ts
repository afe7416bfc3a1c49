import { type Variable, toCase } from './decision.js';
import type { Dialect } from './dialects/dialect.js';
import { dialectOf } from './dialects/index.js';
import type { SqlOptions, SqlOrder } from './level.js';
import { type Plan, plansOf } from './plan.js';
import { complement } from './substitute.js';
import type { Sql } from './syntax.js';
import { terminated, textKey } from './text-key.js';

/**
 * One expression, never NULL, whose ascending order is the whole order: to index, to page by, or to take
 * the `min` of. It is text on SQLite and PostgreSQL, and bytes on DuckDB and MariaDB.
 *
 * @example
 * const key = keyExpression({ by: 'cell', source: 'json' }, { dialect: 'postgres' });
 * const statements = [`CREATE INDEX ON t (${key})`, `SELECT * FROM t ORDER BY ${key} LIMIT 20`];
 * key.endsWith('COLLATE "C")'); // true
 */
export function keyExpression(order: SqlOrder, options: SqlOptions): string {
  const dialect = dialectOf(options);
  const plans = plansOf(order, dialect, { forIndex: true });
  const keys = plans.map((plan, index) => levelKey(plan, index === plans.length - 1));
  return `(${dialect.byBytes(dialect.concat(keys))})`;
}

/** The rank at a fixed width, then the value. But for the last level's, no key is a prefix of another. */
function levelKey(plan: Plan, isLast: boolean): Sql {
  const { dialect } = plan;
  const width = String(plan.rankCount).length;
  return toCase(plan.decision, (outcome) => {
    const rank = dialect.literal(String(plan.rankOf(outcome)).padStart(width, '0'));
    return plan.ordersByValue(outcome) ? dialect.concat([rank, valueKey(outcome, plan, isLast)]) : rank;
  });
}

function valueKey(
  { type, value, double = value }: Variable,
  { settings, dialect, descending }: Plan,
  isLast: boolean,
): Sql {
  if (type === 'number') return doubleKey(double, descending, dialect);
  if (type === 'bytes') return hexKey(value, descending, dialect);
  const key = textKey(value, settings, dialect);
  if (descending) return hexKey(dialect.hex(key), true, dialect);
  return isLast ? key : terminated(key, settings, dialect);
}

/** The bits of a double rise with its size. Negated for a negative one, in two's complement, they still rise. */
function doubleKey(double: Sql, descending: boolean, dialect: Dialect): Sql {
  const bits = `${descending ? '-' : ''}${dialect.sign(double)} * ${dialect.bitsOf(`abs(${double})`)}`;
  const side = `CASE WHEN ${double} ${descending ? '>' : '<'} 0 THEN '-' ELSE '0' END`;
  return dialect.concat([side, dialect.hexOfInteger(bits)]);
}

/** The terminator is below every digit, or above every complemented one. */
function hexKey(hex: Sql, descending: boolean, dialect: Dialect): Sql {
  return dialect.concat(descending ? [complement(hex, dialect), "'~'"] : [hex, "'.'"]);
}
