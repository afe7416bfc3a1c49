import { mapByTranslate } from '../alphabets/by-translate.js';
import type { JsonPath } from '../level.js';
import { postgresCarrier } from '../paging/carriers.js';
import {
  type Edition,
  type Sql,
  UNSAFE_IN_LITERAL,
  call,
  cast,
  concatWithBars,
  hexOfCode,
  quote,
} from '../syntax.js';
import {
  LONG_INTEGER,
  NUMERAL,
  SHORT_NUMERAL,
  SPACES,
  characterAt,
  excessBy64Bits,
  padDigitRuns,
} from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

// An index takes only immutable functions, which rules out concat, convert_to and to_char.

/** A cast to float8 raises for a number that would round to infinity or to zero. */
const GREATEST = '1.7976931348623158e308';
const LEAST = '2.4703282292062328e-324';

const collated = (text: Sql): Sql => `${text} COLLATE "C"`;
const sizeOf = (numeral: Sql): Sql => call('abs', cast(numeral, 'numeric'));

export function postgres(edition: Edition): Dialect {
  const unsafe = new RegExp(UNSAFE_IN_LITERAL[edition], 'gu');

  /** E'…' reads the same under either standard_conforming_strings: see "String Constants with C-Style Escapes". */
  function literal(text: string): Sql {
    const escaped = text
      .replaceAll('\\', '\\\\')
      .replace(unsafe, (char) => (char.length > 1 ? `\\U${hexOfCode(char, 8)}` : `\\u${hexOfCode(char, 4)}`));
    const plain = quote(text, "'");
    return escaped === text ? plain : `E${quote(escaped, "'")}`;
  }

  function identifier(name: string): Sql {
    const plain = quote(name, '"');
    if (edition === 1 || name.search(unsafe) < 0) return plain;
    return `U&${plain.replaceAll('\\', '\\\\').replace(unsafe, (char) => `\\+${hexOfCode(char, 6)}`)}`;
  }

  const replacePattern: ReplacePattern = (text, pattern, replacement) =>
    call('regexp_replace', text, literal(pattern), literal(replacement), "'g'");

  return {
    name: 'PostgreSQL',
    edition,
    hasDynamicTypes: false,
    hasTranslate: true,
    lowersAllScripts: false,

    identifier,
    literal,
    concat: concatWithBars,

    toText: (column) => collated(cast(column, 'text')),
    byBytes: (text) => collated(`(${text})`),
    hex: (text) => `upper(encode(decode(replace(${text}, chr(92), repeat(chr(92), 2)), 'escape'), 'hex'))`,
    trim: (text) => call('btrim', text, literal(SPACES)),
    replacePattern,
    orderDigitRuns: (text) => padDigitRuns(text, replacePattern),

    ...(edition === 1 ? NUMERALS : QUICK_NUMERALS),
    toDouble,
    isNaN: (number) => `${number} = ${cast("'NaN'", 'numeric')}`,
    sign: (double) => cast(call('sign', double), 'int'),
    bitsOf: (double) => cast(cast(`'x' || encode(float8send(${double}), 'hex')`, 'bit(64)'), 'bigint'),
    hexOfInteger: (integer) => `lpad(to_hex(${integer}), 16, '0')`,

    json: (column, path) => json(jsonbAt(column, path, literal)),

    excess(text) {
      const excess = excessBy64Bits(cast(text, 'numeric'), cast(text, 'float8'), 'bigint', 'numeric');
      return `CASE WHEN ${text} ~ '^${LONG_INTEGER}$' THEN ${excess} ELSE 0 END`;
    },
    exactSize(number) {
      const digits = cast(call('trim_scale', sizeOf(number)), 'text');
      return `lpad(${cast(`length(split_part(${digits}, '.', 1))`, 'text')}, 6, '0') || ${digits}`;
    },
    nulls: { asc: 'last', desc: 'first' },
    indexesNullsClause: true,
    isShortNumeral: (text) => `octet_length(${text}) < 99 AND ${text} ~ '^${SHORT_NUMERAL}$'`,
    characterAt,
    characters: {
      dense: true,
      decomposes: true,
      normalize: (text, form) => call('normalize', text, form),
      contains: (text, characters) => `${text} ~ ${literal(`[${characters}]`)}`,
      trimEnd: (text, letter) => call('rtrim', text, literal(letter)),
      compile: (map) => mapByTranslate(map, literal, replacePattern),
    },
    carrier: postgresCarrier,
    installs: 'on the server',
  };
}

export function toDouble(number: Sql): Sql {
  return (
    `(CASE WHEN ${number} > ${GREATEST} THEN 'Infinity' WHEN ${number} < -${GREATEST} THEN '-Infinity' ` +
    `WHEN ${number} > -${LEAST} AND ${number} < ${LEAST} THEN 0 ELSE ${cast(number, 'float8')} END)`
  );
}

type Numerals = Pick<Dialect, 'isNumeral' | 'overflows' | 'parseDouble'>;

const NUMERALS: Numerals = {
  isNumeral: (text) => `${text} ~ '^${NUMERAL}$'`,
  overflows: (numeral) => `${sizeOf(numeral)} > ${GREATEST}`,
  parseDouble: (numeral) =>
    `(CASE WHEN ${sizeOf(numeral)} < ${LEAST} THEN 0 ELSE ${cast(numeral, 'float8')} END)`,
};

/** A bound such as {1,255} makes a state for each count, which is slower than all the rest of a sort. */
const UNBOUNDED_NUMERAL = NUMERAL.replace('{1,255}', '+').replace('{0,255}', '*').replace('{1,255}', '+');

const QUICK_NUMERALS: Numerals = {
  ...NUMERALS,
  isNumeral: (text) => `(octet_length(${text}) <= 1000 AND ${text} ~ '^${UNBOUNDED_NUMERAL}$')`,
};

/** `-> 0` would take a scalar for its own first element. `#>` finds an element or a property. */
export function jsonbAt(column: Sql, path: JsonPath, literal: Dialect['literal']): Sql {
  const steps = path.map((step) => (typeof step === 'number' ? ` #> '{${step}}'` : ` -> ${literal(step)}`));
  return cast(column, 'jsonb') + steps.join('');
}

function json(value: Sql): JsonValue {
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
