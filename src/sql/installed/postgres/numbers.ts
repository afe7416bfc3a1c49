import { rankByte } from '../../../kinds/key-byte.js';
import { Variant } from '../../../kinds/variant.js';
import { toDouble } from '../../dialects/postgres.js';
import type { Sql } from '../../syntax.js';
import { named } from '../names.js';
import { ALL_DIGITS, bytea, complemented, count, plpgsqlFunction } from './pieces.js';

export const NUMBER = named('number');

const SPARSE = 2 ** 53;

/** The rank and the eight bytes of a double, and from 2^53 on what an integer has beyond it. */
function keyOfDouble(double: Sql, remainder: Sql): Sql {
  const rank = bytea([rankByte(Variant.Number)]);
  return `CASE
    WHEN ${double} >= 0 AND ${double} < ${SPARSE} THEN ${rank} || float8send(-abs(${double}))
    WHEN ${double} < 0 AND ${double} > -${SPARSE} THEN ${rank} || ${complemented(`float8send(${double})`)}
    WHEN ${double} = 'NaN' THEN ${bytea([rankByte(Variant.Error)])}
    WHEN ${double} > 0 THEN ${rank} || float8send(-${double}) || ${remainder}
    ELSE ${rank} || ${complemented(`float8send(${double}) || ${remainder}`)} END`;
}

const NO_REMAINDER = bytea([0]);
const GREATEST_DOUBLE = `(power(2.0, 1024) - power(2.0, 971))`;

/** The ascending key of a number. A numeric without decimals counts as a bigint does, and any other as a double. */
export function numberFunctions(): Sql[] {
  const ofDouble = `
BEGIN
  RETURN ${keyOfDouble('value', NO_REMAINDER)};
END`;

  const ofReal = `
DECLARE
  double float8 := CAST(CAST(value AS text) AS float8);
BEGIN
  RETURN ${keyOfDouble('double', NO_REMAINDER)};
END`;

  const ofNumeric = `
DECLARE
  double float8;
  spacing numeric;
  rest numeric;
  remainder bytea;
BEGIN
  IF abs(value) BETWEEN 1e-300 AND ${SPARSE} THEN
    double := value;
  ELSIF value = 0 OR scale(value) IS DISTINCT FROM 0 THEN
    double := CASE WHEN value = 'NaN' THEN 'NaN' ELSE ${toDouble('value')} END;
  ELSE
    spacing := 1;
    WHILE spacing * ${SPARSE} <= least(abs(value), ${GREATEST_DOUBLE}) LOOP
      spacing := spacing * 2;
    END LOOP;
    rest := abs(value) - least(div(abs(value), spacing) * spacing, ${GREATEST_DOUBLE});
    double := sign(value) * (abs(value) - rest);
    remainder := '';
    WHILE rest > 0 LOOP
      remainder := substr(int4send(CAST(mod(rest, 256) AS int)), 4) || remainder;
      rest := div(rest, 256);
    END LOOP;
    remainder := ${count('length(remainder)')} || remainder;
  END IF;
  RETURN ${keyOfDouble('double', `coalesce(remainder, ${NO_REMAINDER})`)};
END`;

  return [
    plpgsqlFunction(`${NUMBER}(value float8)`, 'bytea', ofDouble),
    // A driver reads a real by its shortest digits, so that 0.1 is the double 0.1.
    plpgsqlFunction(`${NUMBER}(value real)`, 'bytea', ofReal, ALL_DIGITS),
    plpgsqlFunction(`${NUMBER}(value numeric)`, 'bytea', ofNumeric),
  ];
}
