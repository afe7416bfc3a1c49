import { toHex } from '../../bytes/binary.js';
import type { JsonPath } from '../level.js';
import { type Sql, UNSAFE_IN_LITERAL, call, cast, quote, splicedLiteral } from '../syntax.js';
import { NUMERAL, SPACES, bitsByArithmetic, dollarPath, padDigitRuns } from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

/** A backslash depends on sql_mode, and what is not ASCII on the connection's character set. Hex does not. */
const UNSAFE = new RegExp(`[^ -~]+|\\\\|${UNSAFE_IN_LITERAL.source}`, 'u');

const concat = (parts: readonly Sql[]): Sql => (parts.length === 1 ? parts[0] : call('concat', ...parts));

function literal(text: string): Sql {
  const spell = (chars: string): Sql => {
    const utf8 = new TextEncoder().encode(chars);
    // The shorter _utf8mb4 x'…' is garbled, with no error, when MariaDB saves it in a generated column.
    return `CONVERT(x'${toHex(utf8, 0, utf8.length)}' USING utf8mb4)`;
  };
  return splicedLiteral(text, UNSAFE, spell, concat);
}

const replacePattern: ReplacePattern = (text, pattern, replacement) =>
  call('regexp_replace', text, literal(pattern), literal(replacement));

/** utf8mb4_bin would ignore trailing spaces. */
const toText = (value: Sql): Sql => `CONVERT(${value} USING utf8mb4) COLLATE utf8mb4_nopad_bin`;
const toDouble = (value: Sql): Sql => cast(value, 'DOUBLE');

export const mariadb: Dialect = {
  name: 'MariaDB',
  hasDynamicTypes: false,
  hasTranslate: false,
  lowersAllScripts: true,

  identifier: (name) => quote(name, '`'),
  literal,
  concat,

  toText,
  // A sort reads max_sort_length bytes of a binary value, but of text it may read a quarter of that.
  byBytes: (text) => cast(text, 'BINARY'),
  hex: (text) => call('hex', text),
  trim: (text) => replacePattern(text, `^[${SPACES}]+|(?<![${SPACES}])[${SPACES}]+\\z`, ''),
  replacePattern,
  orderDigitRuns: (text) => padDigitRuns(text, replacePattern),

  isNumeral: (text) => `${text} REGEXP ${literal(`^${NUMERAL}\\z`)}`,
  overflows,
  parseDouble,
  toDouble,
  sign: (double) => call('sign', double),
  bitsOf: (double) => bitsByArithmetic(double, 'least', 'greatest', 'SIGNED'),
  hexOfInteger: (integer) => `lpad(hex(${integer}), 16, '0')`,

  json,
};

/** A plain cast warns of an overflow, which in a generated column fails the INSERT. A cast from JSON is silent. */
function parseDouble(numeral: Sql): Sql {
  return toDouble(`json_extract(json_quote(${numeral}), '$')`);
}

/** There is no infinity: what overflows is read as the greatest double, without having its digits. */
function overflows(numeral: Sql): Sql {
  const isGreatest = `abs(${parseDouble(numeral)}) = 1.7976931348623157e308`;
  return `(${isGreatest} AND replace(${numeral}, '.', '') NOT REGEXP '^[-+0]*1797693134862315[678]')`;
}

function json(column: Sql, path: JsonPath): JsonValue {
  const at = (steps: JsonPath): Sql => call('json_extract', column, literal(dollarPath(steps, '\\"')));
  // [0] would take any other value for its own first element.
  const notArrays = path.flatMap((step, index) =>
    step === 0 ? `WHEN json_type(${at(path.slice(0, index))}) <> 'ARRAY' THEN NULL ` : [],
  );
  const scalar = call('json_unquote', at(path));
  return {
    type: `CASE WHEN NOT json_valid(${column}) THEN 'INVALID' ${notArrays.join('')}ELSE json_type(${at(path)}) END`,
    typeNames: {
      number: ['INTEGER', 'DOUBLE'],
      string: ['STRING'],
      boolean: ['BOOLEAN'],
      array: ['ARRAY'],
      object: ['OBJECT'],
      invalid: ['INVALID'],
    },
    scalar,
    text: toText(scalar),
  };
}
