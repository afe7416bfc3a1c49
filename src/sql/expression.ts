import { checkValue } from '../options.js';

/** JSON has no symbols, so no request can pose as an expression. Both builds of the package know this one. */
const SQL: unique symbol = Symbol.for('varsort.sqlExpression');

export interface SqlExpression {
  readonly [SQL]: string;
}

/**
 * Marks SQL that you wrote, such as an aggregate, for use as the `by` of a level. It goes into the query as it
 * is, so never build it from a request.
 *
 * @example
 * const level = { by: sqlExpression('sum(amount)'), source: 'native' } as const;
 * sqlOrder(level, { dialect: 'postgres' }).orderBy; // '(sum(amount)) ASC'
 */
export function sqlExpression(sql: string): SqlExpression {
  checkValue('The expression', sql, {
    test: (value) => typeof value === 'string' && value.trim() !== '',
    wanted: 'SQL as text',
  });
  return Object.freeze({ [SQL]: sql });
}

export function sqlOfExpression(value: unknown): string | undefined {
  return (value as Partial<SqlExpression> | null | undefined)?.[SQL];
}
