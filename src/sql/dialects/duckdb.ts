import type { JsonPath } from '../level.js';
import { type Sql, call, cast, concatWithBars, quote } from '../syntax.js';
import { NUMERAL, SPACES, padDigitRuns, literalUsing } from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

const literal = literalUsing('chr');

const replacePattern: ReplacePattern = (text, pattern, replacement) =>
  call('regexp_replace', text, literal(pattern), literal(replacement), "'g'");

const collated = (text: Sql): Sql => `${text} COLLATE "binary"`;
const toDouble = (value: Sql): Sql => `TRY_CAST(${value} AS DOUBLE)`;

export const duckdb: Dialect = {
  name: 'DuckDB',
  hasDynamicTypes: false,
  hasTranslate: true,
  lowersAllScripts: true,

  identifier: (name) => quote(name, '"'),
  literal,
  concat: concatWithBars,

  toText: (column) => collated(cast(column, 'VARCHAR')),
  byBytes: (text) => call('encode', text),
  hex: (text) => call('hex', text),
  trim: (text) => call('trim', text, literal(SPACES)),
  replacePattern,
  orderDigitRuns: (text) => padDigitRuns(text, replacePattern),

  // TRY_CAST alone would accept 1_000 and nan.
  isNumeral: (text) => call('regexp_full_match', text, literal(NUMERAL)),
  overflows: (numeral) => call('isinf', toDouble(numeral)),
  parseDouble: toDouble,
  toDouble,
  isNaN: (number) => call('isnan', toDouble(number)),
  sign: (double) => call('sign', double),
  bitsOf: (double) => cast(cast(double, 'BIT'), 'BIGINT'),
  hexOfInteger: (integer) => `lpad(hex(${integer}), 16, '0')`,

  json,
};

function json(column: Sql, path: JsonPath): JsonValue {
  // A JSON Pointer (RFC 6901) can spell any name, and has no wildcards.
  const pointer = path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
  const at = literal(pointer || '$');
  // The optimizer may lift a call out of its CASE, so a guard alone would not keep bad JSON from raising.
  const document = `TRY_CAST(${column} AS JSON)`;
  const scalar = call('json_extract_string', document, at);
  return {
    type: `CASE WHEN json_valid(${column}) THEN json_type(${document}, ${at}) WHEN ${column} IS NOT NULL THEN 'INVALID' END`,
    typeNames: {
      number: ['UBIGINT', 'BIGINT', 'DOUBLE'],
      string: ['VARCHAR'],
      boolean: ['BOOLEAN'],
      array: ['ARRAY'],
      object: ['OBJECT'],
      invalid: ['INVALID'],
    },
    scalar,
    text: collated(scalar),
    double: toDouble(scalar),
  };
}
