import { VarsortError } from '../../../errors.js';
import { ERROR_CODES } from '../../../infer/cell-error.js';
import { keyEncoder } from '../../../keys/key-encoder.js';
import { BlankByte } from '../../../kinds/key-byte.js';
import { dialectOf } from '../../dialects/index.js';
import type { SqlOptions } from '../../level.js';
import { type Sql, cast } from '../../syntax.js';
import { CHARACTER_AT, KEY } from '../names.js';
import { NUMBER_IN, cellFunctions, trimmed } from './cells.js';
import { NUMBER, numberFunctions } from './numbers.js';
import { bytea, complemented, literal, sqlFunction } from './pieces.js';
import { EXCEL_TEXT, RAW_TEXT, textFunctions } from './text.js';

/**
 * The SQL that creates varsort's functions in PostgreSQL, for `sqlOrder` with `installed: true`. It is one
 * statement, needs no extension and no superuser, and may be run again.
 *
 * @example
 * const migration = installSql({ dialect: 'postgres' });
 * migration.includes('FUNCTION varsort_key_v1'); // true
 */
export function installSql(options: SqlOptions): string {
  const { name, installs } = dialectOf(options, 2);
  if (installs !== 'on the server') {
    const advice = installs
      ? 'Call registerFunctions on each connection.'
      : 'Use sqlOrder without installed, or store the key from keyEncoder in a column.';
    throw new VarsortError('UNSUPPORTED', `varsort has no functions to create in ${name}. ${advice}`);
  }
  const functions = [...numberFunctions(), ...textFunctions(), ...cellFunctions(), ...keyFunctions()];
  return `DO $varsort$ BEGIN\n\n${functions.join('\n\n')}\n\nEND $varsort$;`;
}

const OPTIONS = [
  'descending boolean = false',
  'blanks_first boolean = false',
  'case_sensitive boolean = false',
  'natural_order boolean = false',
  "text_order text = 'excel'",
  'read_cells boolean = false',
].join(', ');

/** A function for each type of column. `ascending` is NULL for a blank. */
function keyFunction(type: string, ascending: Sql): Sql {
  const blank = `CASE WHEN blanks_first THEN ${bytea([BlankByte.First])} ELSE ${bytea([BlankByte.Last])} END`;
  const directed = `CASE WHEN descending THEN ${complemented(ascending)} ELSE ${ascending} END`;
  return sqlFunction(`${KEY}(value ${type}, ${OPTIONS})`, 'bytea', `coalesce(${directed}, ${blank})`);
}

function keyFunctions(): Sql[] {
  const keyOf = (value: unknown): Sql => bytea(keyEncoder().bytes(value));
  const ofBoolean = (is: Sql): Sql =>
    `CASE ${is} WHEN true THEN ${keyOf(true)} WHEN false THEN ${keyOf(false)} END`;
  const ofText = (text: Sql): Sql =>
    `CASE text_order WHEN 'excel' THEN ${EXCEL_TEXT}(${text}, case_sensitive, natural_order) ` +
    `ELSE ${RAW_TEXT}(${text}, case_sensitive, natural_order, text_order = 'codeUnit') END`;

  const cell = 'value COLLATE "C"';
  const word = `upper(${trimmed(cell)})`;
  const ofCell = `CASE WHEN ${cell} = '' THEN NULL
    WHEN octet_length(value) < 16 AND ${cell} ~ '^-{0,1}[0-9]+([.][0-9]+){0,1}$' THEN ${NUMBER}(${cast('value', 'float8')})
    ELSE coalesce(${NUMBER}(${NUMBER_IN}(value)), CASE WHEN ${cell} ~* 'true|false|#' THEN
      CASE WHEN ${word} = 'TRUE' THEN ${keyOf(true)} WHEN ${word} = 'FALSE' THEN ${keyOf(false)}
      WHEN ${word} IN (${ERROR_CODES.map(literal).join(', ')}) THEN ${keyOf(NaN)} END END, ${ofText('value')}) END`;

  // Adding 0.0 makes every number a double, as it is to JSON.parse. Arrays tie, and so do objects.
  const ofJson = `CASE jsonb_typeof(value) WHEN 'number' THEN ${NUMBER}(${cast('value', 'numeric')} + 0.0)
    WHEN 'string' THEN ${ofText("value #>> '{}'")} WHEN 'boolean' THEN ${ofBoolean(cast('value', 'boolean'))}
    WHEN 'array' THEN ${keyOf([])} WHEN 'object' THEN ${keyOf({})} END`;

  const ofTime = (utc: Sql): Sql =>
    `${NUMBER}(${cast(`extract(epoch FROM ${utc}) * 1000`, 'float8')} / 86400000 + 25569)`;
  // In hex with a space after each byte, a search cannot straddle two.
  const spaced = `regexp_replace(encode(value, 'hex'), '..', ${literal('\\& ')}, 'g')`;
  const escaped = `replace(replace(${spaced}, '01 ', '0102 '), '00 ', '0101 ')`;
  const binaryRank = bytea(keyEncoder().bytes(new Uint8Array()).subarray(0, 1));

  const character = `to_jsonb(nullif(substr(value #>> '{}', place + 1, 1), ''))`;

  return [
    sqlFunction(
      `${CHARACTER_AT}(value jsonb, place int)`,
      'jsonb',
      `CASE jsonb_typeof(value) WHEN 'string' THEN ${character} END`,
    ),
    keyFunction('text', `CASE WHEN read_cells THEN ${ofCell} ELSE ${ofText('value')} END`),
    keyFunction('jsonb', ofJson),
    ...['float8', 'real', 'numeric'].map((type) => keyFunction(type, `${NUMBER}(value)`)),
    keyFunction('bigint', `${NUMBER}(${cast('value', 'numeric')})`),
    keyFunction('boolean', ofBoolean('value')),
    keyFunction('timestamptz', ofTime("value AT TIME ZONE 'UTC'")),
    ...['timestamp', 'date'].map((type) => keyFunction(type, ofTime('value'))),
    keyFunction('bytea', `${binaryRank} || decode(${escaped} || '00', 'hex')`),
  ];
}
