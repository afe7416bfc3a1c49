import { VarsortError } from '../../errors.js';
import { columnOf } from '../column.js';
import type { Dialect } from '../dialects/dialect.js';
import type { SqlLevel } from '../level.js';
import { orderOptionsOf } from '../settings.js';
import { type Sql, call, cast } from '../syntax.js';
import type { LevelTerms, Term } from '../terms.js';
import { KEY, TAGGED_KEY } from './names.js';
import { postgresCall } from './postgres/call.js';
import { specOf } from './spec.js';

/** A level as one call. Its bytes hold the direction, so the term always ascends. */
export function installedTerms(level: Partial<SqlLevel>, dialect: Dialect): LevelTerms {
  if (!dialect.installs) {
    throw new VarsortError(
      'UNSUPPORTED',
      `varsort has no functions for ${dialect.name}. Leave installed out, or store the key from keyEncoder in a column.`,
    );
  }
  const sql = (dialect.installs === 'in process' ? registeredCall : postgresCall)(level, dialect);
  const term: Term = { sql, descending: false, type: 'bytes' };
  return { terms: [term], indexed: { term, later: [] } };
}

/** The keys of the levels, joined as `keyEncoder` joins them. */
export function installedKey(levels: readonly LevelTerms[], dialect: Dialect): Sql {
  const calls = levels.map(({ terms: [{ sql }] }) => sql);
  // SQLite joins blobs into text, with the same bytes.
  const joined = dialect.concat(calls);
  return `(${dialect.hasDynamicTypes && calls.length > 1 ? cast(joined, 'BLOB') : joined})`;
}

function registeredCall(level: Partial<SqlLevel>, dialect: Dialect): Sql {
  const options = orderOptionsOf(level);
  const column = columnOf(level, dialect, true);
  const { name, source, typeColumn } = column;
  const spec = dialect.literal(specOf(options, column));
  const asText = (value: Sql): Sql => cast(value, dialect.hasDynamicTypes ? 'TEXT' : 'VARCHAR');
  // SQLite would round a double on the way to text, and may hold JSON as a blob.
  const cell = dialect.hasDynamicTypes ? name : asText(name);
  if (typeColumn !== undefined) return call(TAGGED_KEY, cell, asText(typeColumn), spec);
  if (source === 'json' && dialect.hasDynamicTypes) {
    return call(KEY, `iif(typeof(${name}) = 'blob', json(${name}), ${name})`, spec);
  }
  return call(
    KEY,
    source === 'string' ? asText(name) : source === 'json' || source === 'text' ? cell : name,
    spec,
  );
}
