import type { JsonPath } from '../level.js';
import { type Sql, UNSAFE_IN_LITERAL, call, cast, codeOf, concatWithBars, quote } from '../syntax.js';
import { NUMERAL, SPACES, padDigitRuns } from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

// An index takes only immutable functions, which rules out concat, convert_to and to_char.

/** A cast to float8 raises for a number that would round to infinity or to zero. */
const GREATEST = '1.7976931348623158e308';
const LEAST = '2.4703282292062328e-324';

/** E'…' reads the same under either standard_conforming_strings: see "String Constants with C-Style Escapes". */
function literal(text: string): Sql {
  const escaped = text.replaceAll('\\', '\\\\').replace(new RegExp(UNSAFE_IN_LITERAL, 'gu'), (char) => {
    const hex = codeOf(char).toString(16).toUpperCase();
    return hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`;
  });
  const plain = quote(text, "'");
  return escaped === text ? plain : `E${quote(escaped, "'")}`;
}

const replacePattern: ReplacePattern = (text, pattern, replacement) =>
  call('regexp_replace', text, literal(pattern), literal(replacement), "'g'");

const collated = (text: Sql): Sql => `${text} COLLATE "C"`;
const sizeOf = (numeral: Sql): Sql => call('abs', cast(numeral, 'numeric'));

export const postgres: Dialect = {
  name: 'PostgreSQL',
  hasDynamicTypes: false,
  hasTranslate: true,
  lowersAllScripts: false,

  identifier: (name) => quote(name, '"'),
  literal,
  concat: concatWithBars,

  toText: (column) => collated(cast(column, 'text')),
  byBytes: (text) => collated(`(${text})`),
  hex: (text) => `upper(encode(decode(replace(${text}, chr(92), repeat(chr(92), 2)), 'escape'), 'hex'))`,
  trim: (text) => call('btrim', text, literal(SPACES)),
  replacePattern,
  orderDigitRuns: (text) => padDigitRuns(text, replacePattern),

  isNumeral: (text) => `${text} ~ '^${NUMERAL}$'`,
  overflows: (numeral) => `${sizeOf(numeral)} > ${GREATEST}`,
  parseDouble: (numeral) =>
    `(CASE WHEN ${sizeOf(numeral)} < ${LEAST} THEN 0 ELSE ${cast(numeral, 'float8')} END)`,
  toDouble: (number) =>
    `(CASE WHEN ${number} > ${GREATEST} THEN 'Infinity' WHEN ${number} < -${GREATEST} THEN '-Infinity' ` +
    `WHEN ${number} > -${LEAST} AND ${number} < ${LEAST} THEN 0 ELSE ${cast(number, 'float8')} END)`,
  isNaN: (number) => `${number} = ${cast("'NaN'", 'numeric')}`,
  sign: (double) => cast(call('sign', double), 'int'),
  bitsOf: (double) => cast(cast(`'x' || encode(float8send(${double}), 'hex')`, 'bit(64)'), 'bigint'),
  hexOfInteger: (integer) => `lpad(to_hex(${integer}), 16, '0')`,

  json,
};

function json(column: Sql, path: JsonPath): JsonValue {
  // `-> 0` would take a scalar for its own first element.
  const steps = path.map((step) => (typeof step === 'number' ? ` #> '{${step}}'` : ` -> ${literal(step)}`));
  const value = cast(column, 'jsonb') + steps.join('');
  const scalar = `(${value} #>> '{}')`;
  return {
    type: call('jsonb_typeof', value),
    typeNames: {
      number: ['number'],
      string: ['string'],
      boolean: ['boolean'],
      array: ['array'],
      object: ['object'],
    },
    scalar,
    text: collated(scalar),
  };
}
