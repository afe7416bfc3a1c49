import { VarsortError } from '../errors.js';
import { settingsOf } from '../order/settings.js';
import { columnOf } from './column.js';
import type { Dialect } from './dialects/dialect.js';
import type { SqlLevel } from './level.js';
import { orderOptionsOf } from './settings.js';
import { type LevelTerms, type Term, withDirection } from './terms.js';

/** A column in the order of its own type. Only the place of NULL is varsort's. */
export function nativeTerms(level: Partial<SqlLevel>, dialect: Dialect): LevelTerms {
  const options = orderOptionsOf(level);
  const { direction, blanks } = settingsOf(options);
  const { name } = columnOf(level, dialect);
  const [other] =
    Object.entries(options).find(([option, value]) => value !== undefined && !OPTIONS.includes(option)) ?? [];
  if (other !== undefined) {
    throw new VarsortError(
      'INVALID_ORDER',
      `${name} is ordered by its own type, so it takes direction and blanks but not ${other}. For that, give it another source.`,
    );
  }

  const term: Term = { sql: name, descending: direction === 'desc', type: 'own' };
  const isNull = `${name} IS NULL`;
  const isUnordered = dialect.carrier.isUnordered?.(name);
  const blankRank = `WHEN ${isNull} THEN ${blanks === 'first' ? 0 : 3}`;
  const rank: Term = {
    sql: `CASE ${blankRank} ${isUnordered ? `WHEN ${isUnordered} THEN 2 ` : ''}ELSE 1 END`,
    descending: false,
    type: 'integer',
  };
  const paged = [rank, term];
  const indexed = {
    term,
    later: [blanks === 'last' && isNull, isUnordered].filter((test) => typeof test === 'string'),
  };
  if (dialect.nulls?.[direction] === blanks) return { terms: [term], paged, indexed };
  const clause = `${withDirection(term)} NULLS ${blanks.toUpperCase()}`;
  return { terms: paged, indexed, ...(dialect.indexesNullsClause && { orderBy: clause }) };
}

const OPTIONS = ['direction', 'blanks'];
