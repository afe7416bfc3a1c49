import { lookUpCharacter } from '../alphabets/by-lookup.js';
import type { JsonPath } from '../level.js';
import { duckdbCarrier } from '../paging/carriers.js';
import {
  type Edition,
  type Sql,
  UNSAFE_IN_LITERAL,
  byteEscapes,
  call,
  cast,
  codeOf,
  concatWithBars,
  quote,
} from '../syntax.js';
import {
  LONG_INTEGER,
  NUMERAL,
  SHORT_NUMERAL,
  SPACES,
  characterAt,
  padDigitRuns,
  literalUsing,
} from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

const collated = (text: Sql): Sql => `${text} COLLATE "binary"`;
const toDouble = (value: Sql): Sql => `TRY_CAST(${value} AS DOUBLE)`;

const UNSAFE = new RegExp(`\\\\|${UNSAFE_IN_LITERAL[2].source}`, 'gu');

/** The planner is slow to join the pieces of a spliced literal. An escape must stay within ASCII. */
function escapedLiteral(text: string): Sql {
  const plain = quote(text, "'");
  const escaped = plain.replace(UNSAFE, (char) =>
    char < '\x80' ? byteEscapes(char) : `' || chr(${codeOf(char)}) || E'`,
  );
  return escaped === plain ? plain : `E${escaped}`;
}

export function duckdb(edition: Edition): Dialect {
  const literal = edition === 1 ? literalUsing('chr', edition) : escapedLiteral;
  const replacePattern: ReplacePattern = (text, pattern, replacement) =>
    call('regexp_replace', text, literal(pattern), literal(replacement), "'g'");
  const contains = (text: Sql, characters: string): Sql =>
    call('regexp_matches', text, literal(`[${characters}]`));

  return {
    name: 'DuckDB',
    edition,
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

    json: (column, path) => json(column, path, literal),

    excess(text) {
      const excess = [text, toDouble(text)].map((value) => `TRY_CAST(${value} AS HUGEINT)`).join(' - ');
      return `CASE WHEN regexp_full_match(${text}, '${LONG_INTEGER}') THEN ${cast(excess, 'BIGINT')} ELSE 0 END`;
    },
    // All numbers of a column have equally many decimals.
    exactSize: (number) => `lpad(ltrim(${cast(number, 'VARCHAR')}, '-'), 40, '0')`,
    toDoubleOrRaise: (value, message) => `coalesce(${toDouble(value)}, error(${literal(message)}))`,
    isShortNumeral: (text) => `strlen(${text}) < 99 AND regexp_full_match(${text}, '${SHORT_NUMERAL}')`,
    parsePadded: (text) => toDouble(call('replace', text, 'chr(160)', "' '")),
    characterAt,
    characters: {
      dense: false,
      decomposes: false,
      normalize: (text) => call('nfc_normalize', text),
      contains,
      trimEnd: (text, letter) => call('rtrim', text, literal(letter)),
      // `translate` would build its table anew for every row, and a list would be copied for every character.
      compile(map) {
        const output = lookUpCharacter('c', map, literal, contains);
        return (text) => `array_to_string([${output} FOR c IN string_split(${text}, '')], '')`;
      },
      withoutAsciiEnd: (text) => call('regexp_replace', text, "'[ -~]+$'", "''"),
      stripAccents: (text) => call('strip_accents', text),
    },
    carrier: duckdbCarrier,
    installs: 'in process',
  };
}

function json(column: Sql, path: JsonPath, literal: Dialect['literal']): JsonValue {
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
