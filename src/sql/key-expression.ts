import { type Variable, toCase } from './decision.js';
import type { Dialect, Namer } from './dialects/dialect.js';
import { dialectOf } from './dialects/index.js';
import type { SqlLevel, SqlOptions, SqlOrder } from './level.js';
import { type Plan, firstEditionLevels, planOf } from './plan.js';
import { complement, inSteps } from './substitute.js';
import type { Sql } from './syntax.js';
import { terminated, textKey } from './text-key.js';

/**
 * The first edition of `sqlOrder(…).key()`: one expression, never NULL, whose ascending order is the whole
 * order. It is exact for Latin-1 text and for doubles only, so use `sqlOrder` in new code.
 *
 * @example
 * const key = keyExpression({ by: 'cell', source: 'json' }, { dialect: 'postgres' });
 * const statements = [`CREATE INDEX ON t (${key})`, `SELECT * FROM t ORDER BY ${key} LIMIT 20`];
 * key.endsWith('COLLATE "C")'); // true
 */
export function keyExpression(order: SqlOrder, options: SqlOptions): string {
  const dialect = dialectOf(options, 1);
  return keyOf(firstEditionLevels(order), dialect);
}

export function keyOf(levels: readonly Partial<SqlLevel>[], dialect: Dialect): Sql {
  const plans = levels.map((level) => planOf(level, dialect, { forIndex: true }));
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

function valueKey(outcome: Variable, plan: Plan, isLast: boolean): Sql {
  const { type, value } = outcome;
  const { settings, dialect, descending } = plan;
  if (type === 'number') return numberKey(outcome, plan);
  if (type === 'bytes') return hexKey(value, descending, dialect);
  if (descending) {
    return textKey(value, settings, dialect, (key, name) =>
      hexKey(name(dialect.hex(key)), true, dialect, name),
    );
  }
  const key = textKey(value, settings, dialect);
  return isLast ? key : terminated(key, settings, dialect);
}

/** The nearest double. The second edition adds what tells apart the numbers that have the same one. */
function numberKey(outcome: Variable, { column, dialect, descending }: Plan): Sql {
  const { value, double = value, numeral } = outcome;
  if (dialect.edition === 1) return doubleKey(double, descending, dialect);

  const isColumn = value === column.name;
  const checked = column.source === 'number' ? dialect.toDoubleOrRaise?.(value, NOT_A_NUMBER) : undefined;
  const key = doubleKey(double, descending, dialect, checked);
  if (isColumn && dialect.exactSize) {
    const digits = dialect.hex(dialect.exactSize(value));
    const [rising, falling] = [false, true].map((flipped) => hexKey(digits, flipped, dialect));
    return dialect.concat([
      key,
      `CASE WHEN ${double} ${descending ? '>' : '<'} 0 THEN ${falling} ELSE ${rising} END`,
    ]);
  }
  const exact = isColumn ? value : numeral;
  // A boolean that counts as a number must tie with that number.
  if (exact === undefined) return column.source === 'text' ? dialect.concat([key, "'8000'"]) : key;
  const excess = `${0x8000} ${descending ? '-' : '+'} (${dialect.excess(exact)})`;
  return dialect.concat([key, `substr(${dialect.hexOfInteger(excess)}, 13)`]);
}

const NOT_A_NUMBER =
  'varsort: a level with source "number" met another type. Use source "native" and orderBy.';

/** The bits of a double rise with its size. Negated for a negative one, in two's complement, they still rise. */
function doubleKey(double: Sql, descending: boolean, dialect: Dialect, checked = double): Sql {
  const bits = `${descending ? '-' : ''}${dialect.sign(checked)} * ${inSteps(dialect, (name) => dialect.bitsOf(`abs(${double})`, name))}`;
  const side = `CASE WHEN ${double} ${descending ? '>' : '<'} 0 THEN '-' ELSE '0' END`;
  return dialect.concat([side, dialect.hexOfInteger(bits)]);
}

/** The terminator is below every digit, or above every complemented one. */
function hexKey(hex: Sql, descending: boolean, dialect: Dialect, name?: Namer): Sql {
  return dialect.concat(descending ? [complement(hex, dialect, name), "'~'"] : [hex, "'.'"]);
}
