import { lookUpCharacter } from '../alphabets/by-lookup.js';
import type { JsonPath } from '../level.js';
import { sqliteCarrier } from '../paging/carriers.js';
import { type Edition, type Sql, call, cast, codeOf, concatWithBars, quote } from '../syntax.js';
import { SPACES, characterAt, adaptivePath, bitsByArithmetic, dollarPath, literalUsing } from './common.js';
import type { Dialect, JsonValue, Namer } from './dialect.js';
import { bitsWithoutMath } from './sqlite-doubles.js';

const toDouble = (value: Sql): Sql => cast(value, 'REAL');

export function sqlite(edition: Edition): Dialect {
  const literal = literalUsing('char', edition);
  const contains = (text: Sql, characters: string): Sql => `${text} GLOB ${literal(`*[${characters}]*`)}`;

  const dialect: Dialect = {
    name: 'SQLite',
    edition,
    hasDynamicTypes: true,
    hasTranslate: false,
    lowersAllScripts: false,

    // In double quotes a misspelt name would pass for a string: sqlite.org/quirks.html#dblquote.
    identifier: (name) => quote(name, '`'),
    literal,
    concat: concatWithBars,
    withNames: (build) => withNames(build, edition),

    toText: (column) => `${cast(column, 'TEXT')} COLLATE BINARY`,
    byBytes: (text) => text,
    hex: (text) => call('hex', text),
    trim: (text) => call('trim', text, call('char', ...[...SPACES].map(codeOf))),
    orderDigitRuns,

    // Beside a REAL, text becomes a number if all of it is one. Other text is greater than any number.
    isNumeral: (text) => `${text} <= ${toDouble('9e999')}`,
    overflows: (numeral) => `abs(${toDouble(numeral)}) = 9e999`,
    parseDouble: toDouble,
    toDouble,
    sign: (double) => call('sign', double),
    bitsOf: edition === 1 ? (double) => bitsByArithmetic(double, 'min', 'max', 'INTEGER') : bitsWithoutMath,
    hexOfInteger: (integer) => call('printf', "'%016X'", integer),

    json: (column, path) => json(column, path, dialect),

    excess: (value) => [cast(value, 'NUMERIC'), toDouble(value)].map((n) => cast(n, 'INTEGER')).join(' - '),
    // Only a trigger may raise, but the error about a bad path quotes it.
    toDoubleOrRaise: (value, message) =>
      `iif(typeof(${value}) IN ('integer', 'real'), ${toDouble(value)}, json_extract('0', ${literal(message)} || substr(${value}, 1, 0)))`,
    nulls: { asc: 'first', desc: 'last' },
    indexesNullsClause: true,
    characterAt,
    characters: {
      dense: false,
      decomposes: false,
      contains,
      trimEnd: (text, letter) => call('rtrim', text, literal(letter)),
      compile(map) {
        const output = lookUpCharacter('c', map, literal, contains);
        return (text) => mapCharacters(text, output);
      },
    },
    carrier: sqliteCarrier,
    installs: 'in process',
  };
  return dialect;
}

/** A chain of one-row tables, each with one column more. Only the first sees the user's columns, so no name clashes. */
function withNames(build: (name: Namer) => Sql, edition: Edition): Sql {
  const tables: Sql[] = [];
  const named: Sql[] = [];
  const result = build((value) => {
    if (/^s\d+$/.test(value)) return value;
    if (edition > 1 && named.includes(value)) return `s${named.indexOf(value) + 1}`;
    const step = named.push(value);
    const select = step === 1 ? `${value} AS s1` : `*, ${value} AS s${step} FROM varsort${step - 1}`;
    tables.push(`varsort${step} AS (SELECT ${select})`);
    return `s${step}`;
  });
  if (tables.length === 0) return result;
  return `(WITH ${tables.join(', ')} SELECT ${result} FROM varsort${tables.length})`;
}

/** There are no regular expressions, so this walks the text, and puts each run's length before it. */
function orderDigitRuns(text: Sql): Sql {
  const [fromDigits, afterRun] = ["ltrim(rest, '0')", "ltrim(rest, '0123456789')"];
  const length = `length(${fromDigits}) - length(${afterRun})`;
  const run = `printf('%04d', ${length}) || substr(${fromDigits}, 1, ${length})`;
  const atRun = "rest GLOB '[0-9]*'";
  const step = `done || iif(${atRun}, ${run}, substr(rest, 1, 1)), iif(${atRun}, ${afterRun}, substr(rest, 2))`;
  const walk = `SELECT '', ${text} UNION ALL SELECT ${step} FROM walk WHERE rest <> ''`;
  return `(WITH RECURSIVE walk(done, rest) AS (${walk}) SELECT done FROM walk WHERE rest = '')`;
}

/** Walks the text with each character as `c`. The walk starts one step early, with a letter that is cut off again. */
function mapCharacters(text: Sql, output: Sql): Sql {
  const step = `done || ${output}, substr(rest, 1, 1), substr(rest, 2)`;
  const walk = `SELECT '', 'a', ${text} UNION ALL SELECT ${step} FROM walk WHERE c <> ''`;
  return `(WITH RECURSIVE walk(done, c, rest) AS (${walk}) SELECT substr(done, 2) FROM walk WHERE c = '')`;
}

function json(column: Sql, path: JsonPath, dialect: Dialect): JsonValue {
  const isFirstEdition = dialect.edition === 1;
  const at = isFirstEdition
    ? dialect.literal(dollarPath(path, '\\u0022'))
    : adaptivePath(path, '\\u0022', dialect, (parent) => `json_type(${column}, ${parent}) = 'array'`);
  const value = call('json_extract', column, at);
  // A column declared as JSON stores a bare number as a number, which the JSON functions would round.
  const isRoot = path.length === 0;
  const native = `WHEN typeof(${column}) = 'real' THEN ${isRoot ? "'real'" : 'NULL'} `;
  // json_valid accepts JSONB only with a second argument, which older versions cannot even parse.
  const isJsonb = `typeof(${column}) = 'blob'`;
  const isValid = `${isFirstEdition ? '' : `${isJsonb} OR `}json_valid(${column})`;
  const type =
    `CASE ${native}WHEN ${isValid} THEN json_type(${column}, ${at}) ` +
    `WHEN ${column} IS NOT NULL THEN 'invalid' END`;
  const root = isFirstEdition ? column : `iif(${isJsonb}, ${value}, ${column})`;
  return {
    type,
    typeNames: {
      number: ['integer', 'real'],
      string: ['text'],
      true: ['true'],
      false: ['false'],
      array: ['array'],
      object: ['object'],
      invalid: ['invalid'],
    },
    scalar: value,
    text: value,
    double: toDouble(isRoot ? root : value),
  };
}
