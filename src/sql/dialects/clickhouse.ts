import { type CharacterMap, changesOf } from '../alphabets/character-map.js';
import type { JsonPath } from '../level.js';
import { clickhouseCarrier } from '../paging/carriers.js';
import { type Sql, UNSAFE_IN_LITERAL, byteEscapes, call, quote } from '../syntax.js';
import { LONG_INTEGER, NUMERAL, SPACES, padDigitRuns } from './common.js';
import type { Dialect, JsonValue, ReplacePattern } from './dialect.js';

// A branch of a CASE may be evaluated for rows that do not take it, so nothing here raises for any value.

const UNSAFE = new RegExp(`\\\\|[{}]|${UNSAFE_IN_LITERAL[2].source}`, 'gu');

/** Names and strings take the same escapes. */
function quoted(text: string, mark: string): Sql {
  return quote(text, mark).replace(UNSAFE, byteEscapes);
}

const literal = (text: string): Sql => quoted(text, "'");
const matches = (text: Sql, pattern: string): Sql => call('match', text, literal(pattern));
const replacePattern: ReplacePattern = (text, pattern, replacement) =>
  call('replaceRegexpAll', text, literal(pattern), literal(replacement));
const parseDouble = (numeral: Sql): Sql => call('toFloat64OrZero', numeral);
const toDouble = (number: Sql): Sql => call('toFloat64', number);

/** It came with the second edition, and has no other. */
export const clickhouse = (): Dialect => ({
  name: 'ClickHouse',
  edition: 2,
  hasDynamicTypes: false,
  hasTranslate: false,
  lowersAllScripts: false,

  identifier: (name) => quoted(name, '`'),
  literal,
  concat: (parts) => (parts.length === 1 ? parts[0] : call('concat', ...parts)),

  toText: (column) => `toValidUTF8(ifNull(toString(${column}), ''))`,
  // A table's ORDER BY takes no Nullable type.
  byBytes: (text) => `ifNull(${text}, '')`,
  hex: (text) => call('hex', text),
  trim: (text) => replacePattern(text, `^[${SPACES}]+|[${SPACES}]+$`, ''),
  replacePattern,
  orderDigitRuns: (text) => padDigitRuns(text, replacePattern),

  isNumeral: (text) => matches(text, `^${NUMERAL}$`),
  overflows: (numeral) => call('isInfinite', parseDouble(numeral)),
  parseDouble,
  toDouble,
  isNaN: (number) => `${number} != ${number}`,
  sign: (double) => call('sign', double),
  bitsOf: (double) => call('reinterpretAsInt64', double),
  hexOfInteger: (integer) => `lpad(hex(toUInt64(${integer})), 16, '0')`,

  json,

  excess(text) {
    const isLong = matches(text, `^${LONG_INTEGER}$`);
    return `if(${isLong}, toInt64(toInt128OrZero(${text}) - toInt128(if(${isLong}, ${parseDouble(text)}, 0))), 0)`;
  },
  exactSize(number) {
    const digits = `replaceOne(toString(${number}), '-', '')`;
    return `concat(lpad(toString(position(concat(${digits}, '.'), '.')), 3, '0'), ${digits})`;
  },
  characterAt: (text, place) => call('substringUTF8', text, place, 1),
  nulls: { asc: 'last', desc: 'last' },
  characters: {
    dense: false,
    decomposes: false,
    normalize: (text) => call('normalizeUTF8NFC', text),
    contains: (text, characters) => matches(text, `[${characters}]`),
    trimEnd: (text, letter) => replacePattern(text, `${letter}+$`, ''),
    compile,
  },
  carrier: clickhouseCarrier,
});

const charactersOf = (text: Sql): Sql => call('ngrams', text, 1);

function compile(map: CharacterMap): (text: Sql) => Sql {
  const { others, marked } = map;
  const changed = changesOf(map);
  const from = charactersOf(literal(changed.map(([char]) => char).join('')));
  const to = call('splitByChar', "'|'", literal(changed.map(([, output]) => output).join('|')));
  const output = call('transform', 'c', from, to, others === undefined ? 'c' : literal(others));
  return (text) => {
    const mapped = `arrayStringConcat(arrayMap(c -> ${output}, ${charactersOf(text)}))`;
    return marked ? replacePattern(mapped, `[${marked.characters}]`, `${marked.prefix}\\0`) : mapped;
  };
}

function json(column: Sql, path: JsonPath): JsonValue {
  const document = `ifNull(toString(${column}), 'null')`;
  // An index counts from 1, and would also pick a member of an object by its place.
  const value = path.reduce<Sql>((parent, step) => {
    const member = (of: Sql): Sql => call('JSONExtractRaw', of, literal(String(step)));
    if (typeof step === 'string') return member(parent);
    return `arrayMap(j -> if(JSONType(j) = 'Array', JSONExtractRaw(j, ${step + 1}), ${member('j')}), [${parent}])[1]`;
  }, document);
  const text = call('JSONExtractString', value);
  return {
    type: `if(isValidJSON(${document}), toString(JSONType(${value})), 'Invalid')`,
    typeNames: {
      number: ['Int64', 'UInt64', 'Double'],
      string: ['String'],
      boolean: ['Bool'],
      array: ['Array'],
      object: ['Object'],
      invalid: ['Invalid'],
    },
    scalar: call('JSONExtractRaw', value),
    text,
    double: call('JSONExtractFloat', value),
  };
}
