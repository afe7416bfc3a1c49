import { mapByLookahead } from '../alphabets/by-lookahead.js';
import type { JsonPath } from '../level.js';
import { mariadbCarrier } from '../paging/carriers.js';
import {
  type Edition,
  type Sql,
  UNSAFE_IN_LITERAL,
  call,
  cast,
  quote,
  splicedLiteral,
  utf8Hex,
} from '../syntax.js';
import {
  LONG_INTEGER,
  NUMERAL,
  SPACES,
  characterAt,
  adaptivePath,
  bitsByArithmetic,
  dollarPath,
  excessBy64Bits,
  padDigitRuns,
} from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

const concat = (parts: readonly Sql[]): Sql => (parts.length === 1 ? parts[0] : call('concat', ...parts));

/** The shorter _utf8mb4 x'…' is garbled, with no error, when MariaDB saves it in a generated column. */
const inHex = (text: string): Sql => `CONVERT(x'${utf8Hex(text)}' USING utf8mb4)`;

/** utf8mb4_bin would ignore trailing spaces. */
const toText = (value: Sql): Sql => `CONVERT(${value} USING utf8mb4) COLLATE utf8mb4_nopad_bin`;
const toDouble = (value: Sql): Sql => cast(value, 'DOUBLE');

/** Overrules default_regex_flags. */
const PLAIN_FLAGS = '(?-imsxU)';

export function mariadb(edition: Edition): Dialect {
  // A backslash depends on sql_mode, and what is not ASCII on the connection's character set. Hex does not.
  const unsafe = new RegExp(`[^ -~]+|\\\\|${UNSAFE_IN_LITERAL[edition].source}`, 'u');

  function literal(text: string): Sql {
    const spliced = splicedLiteral(text, unsafe, inHex, concat);
    if (edition === 1) return spliced;
    // Under EMPTY_STRING_IS_NULL, '' is NULL.
    return text === '' ? 'space(0)' : inHex(text).length < spliced.length ? inHex(text) : spliced;
  }
  const patternOf = (source: string): Sql => literal(edition === 1 ? source : PLAIN_FLAGS + source);
  const replacePattern: ReplacePattern = (text, pattern, replacement) =>
    call('regexp_replace', text, patternOf(pattern), literal(replacement));

  /** There is no infinity: what overflows is read as the greatest double, without having its digits. */
  function overflows(numeral: Sql): Sql {
    const isGreatest = `abs(${parseDouble(numeral)}) = 1.7976931348623157e308`;
    const digits = `replace(${numeral}, '.', ${literal('')})`;
    return `(${isGreatest} AND ${digits} NOT REGEXP ${patternOf('^[-+0]*1797693134862315[678]')})`;
  }

  const dialect: Dialect = {
    name: 'MariaDB',
    edition,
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

    isNumeral: (text) => `${text} REGEXP ${patternOf(`^${NUMERAL}\\z`)}`,
    overflows,
    parseDouble,
    toDouble,
    sign: (double) => call('sign', double),
    bitsOf: (double) => bitsByArithmetic(double, 'least', 'greatest', 'SIGNED'),
    hexOfInteger: (integer) => `lpad(hex(${integer}), 16, '0')`,

    json: (column, path) => json(column, path, dialect),

    excess(text) {
      const excess = excessBy64Bits(cast(text, 'DECIMAL(30)'), toDouble(text), 'SIGNED', 'DECIMAL(30)');
      return `CASE WHEN ${text} REGEXP ${patternOf(`^${LONG_INTEGER}\\z`)} THEN ${excess} ELSE 0 END`;
    },
    // All numbers of a column have equally many decimals, and 65 digits at most.
    exactSize: (number) => `lpad(trim(LEADING '-' FROM ${number}), 66, '0')`,
    // The last bytes that a sort reads hold the length.
    sortedPart: (bytes) => `left(${bytes}, @@max_sort_length - 4)`,
    nulls: { asc: 'first', desc: 'last' },
    characterAt,
    characters: {
      dense: false,
      decomposes: false,
      contains: (text, characters) => `${text} REGEXP ${patternOf(`[${characters}]`)}`,
      trimEnd: (text, letter) => `trim(TRAILING ${literal(letter)} FROM ${text})`,
      compile: (map) => mapByLookahead(map, dialect, replacePattern),
    },
    carrier: mariadbCarrier,
  };
  return dialect;
}

/** A plain cast warns of an overflow, which in a generated column fails the INSERT. A cast from JSON is silent. */
function parseDouble(numeral: Sql): Sql {
  return toDouble(`json_extract(json_quote(${numeral}), '$')`);
}

function json(column: Sql, path: JsonPath, dialect: Dialect): JsonValue {
  const isFirstEdition = dialect.edition === 1;
  const extract = (at: Sql): Sql => call('json_extract', column, at);
  const at = (steps: JsonPath): Sql =>
    extract(
      isFirstEdition
        ? dialect.literal(dollarPath(steps, '\\"'))
        : adaptivePath(steps, '\\"', dialect, (parent) => `json_type(${extract(parent)}) = 'ARRAY'`),
    );
  // [0] would take any other value for its own first element.
  const notArrays = path.flatMap((step, index) =>
    isFirstEdition && step === 0 ? `WHEN json_type(${at(path.slice(0, index))}) <> 'ARRAY' THEN NULL ` : [],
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
