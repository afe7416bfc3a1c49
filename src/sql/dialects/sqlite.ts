import type { JsonPath } from '../level.js';
import { type Sql, call, cast, codeOf, concatWithBars, quote } from '../syntax.js';
import { SPACES, bitsByArithmetic, dollarPath, literalUsing } from './common.js';
import type { Dialect, JsonValue, Namer } from './dialect.js';

const literal = literalUsing('char');

const toDouble = (value: Sql): Sql => cast(value, 'REAL');

export const sqlite: Dialect = {
  name: 'SQLite',
  hasDynamicTypes: true,
  hasTranslate: false,
  lowersAllScripts: false,

  // In double quotes a misspelt name would pass for a string: sqlite.org/quirks.html#dblquote.
  identifier: (name) => quote(name, '`'),
  literal,
  concat: concatWithBars,
  withNames,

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
  bitsOf: (double) => bitsByArithmetic(double, 'min', 'max', 'INTEGER'),
  hexOfInteger: (integer) => call('printf', "'%016X'", integer),

  json,
};

/** A chain of one-row tables, each with one column more. Only the first sees the user's columns, so no name clashes. */
function withNames(build: (name: Namer) => Sql): Sql {
  const tables: Sql[] = [];
  const result = build((value) => {
    if (/^s\d+$/.test(value)) return value;
    const step = tables.length + 1;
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

function json(column: Sql, path: JsonPath): JsonValue {
  const at = literal(dollarPath(path, '\\u0022'));
  const value = call('json_extract', column, at);
  // A column declared as JSON stores a bare number as a number, which the JSON functions would round.
  const isRoot = path.length === 0;
  const native = `WHEN typeof(${column}) = 'real' THEN ${isRoot ? "'real'" : 'NULL'} `;
  const type =
    `CASE ${native}WHEN json_valid(${column}) THEN json_type(${column}, ${at}) ` +
    `WHEN ${column} IS NOT NULL THEN 'invalid' END`;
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
    double: toDouble(isRoot ? column : value),
  };
}
