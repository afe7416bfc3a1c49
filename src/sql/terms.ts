import { NULL, type Outcome, type Variable, outcomesOf, toCase } from './decision.js';
import type { Plan } from './plan.js';
import type { Sql } from './syntax.js';
import { textKey } from './text-key.js';

/** One expression of an ORDER BY. Where it is NULL, it is so for all rows that tie on the terms before it. */
export interface Term {
  readonly sql: Sql;
  readonly descending: boolean;
  /** 'text' orders by its bytes. 'own' is whatever type the column has. */
  readonly type: 'integer' | 'double' | 'text' | 'bytes' | 'own';
}

/** A level as SQL. */
export interface LevelTerms {
  readonly terms: readonly Term[];
  /** The same order, where one piece of text says it better than `terms` do. */
  readonly orderBy?: Sql;
  /** The terms to page by, where `terms` rely on the place that the engine gives to NULL. */
  readonly paged?: readonly Term[];
  /** The term that an ordinary index may hold, and the tests for rows that come after all its values. */
  readonly indexed?: { readonly term: Term; readonly later: readonly Sql[] };
}

export function withDirection({ sql, descending }: Term): Sql {
  return `${sql} ${descending ? 'DESC' : 'ASC'}`;
}

/** The rank of the kind, then the value. It does not matter where an engine puts NULL. */
export function termsOf(plan: Plan): Term[] {
  const { settings, dialect, column, decision, descending } = plan;
  const valueTerm = (
    of: Variable['type'],
    type: Term['type'],
    write: (value: Sql) => Sql,
    finish = (sql: Sql) => sql,
  ): Term[] => {
    const sql = toCase(decision, (outcome) =>
      plan.ordersByValue(outcome) && outcome.type === of ? write(outcome.value) : NULL,
    );
    return sql === NULL ? [] : [{ sql: finish(sql), descending, type }];
  };
  const sortedPart = (dialect.edition > 1 && dialect.sortedPart) || ((bytes: Sql) => bytes);
  return [
    { sql: toCase(decision, (outcome) => String(plan.rankOf(outcome))), descending: false, type: 'integer' },
    ...valueTerm('number', column.source === 'number' ? 'own' : 'double', (value) => value),
    ...(dialect.edition > 1 ? excessTerm(plan) : []),
    ...valueTerm(
      'text',
      'text',
      (value) => textKey(value, settings, dialect),
      (key) => sortedPart(dialect.byBytes(key)),
    ),
    ...valueTerm('bytes', 'text', (hex) => hex),
  ];
}

/** Tells apart the integers in text that have the same double. Few cells are long enough to be looked at. */
function excessTerm(plan: Plan): Term[] {
  const { dialect, column, decision, descending } = plan;
  const numeralOf = (outcome: Outcome): Sql | undefined =>
    plan.ordersByValue(outcome) ? outcome.numeral : undefined;
  const numeral = outcomesOf(decision).map(numeralOf).find(Boolean);
  if (numeral === undefined) return [];
  const excess = toCase(decision, (outcome) => (numeralOf(outcome) ? dialect.excess(numeral) : '0'));
  const sql = `CASE WHEN length(${dialect.toText(column.name)}) > 15 THEN ${excess} ELSE 0 END`;
  return [{ sql, descending, type: 'integer' }];
}
