import { VarsortError } from '../../errors.js';
import { type Sql, call, cast } from '../syntax.js';
import type { Term } from '../terms.js';
import { type Carrier, bytesOfHex } from './carrier.js';

/** A value has any type, so a letter for that goes before it. */
export const sqliteCarrier: Carrier = {
  save({ sql, type }) {
    if (type === 'integer') return `'i' || (${sql})`;
    if (type === 'text') return `'t' || (${sql})`;
    // `quote` writes a blob as X'…' and text in quotes, but in some versions too few digits of a double.
    const double = `'r' || printf('%!.20e', ${sql})`;
    return `CASE typeof(${sql}) WHEN 'real' THEN ${double} WHEN 'null' THEN NULL ELSE quote(${sql}) END`;
  },
  list: (values) => call('json_array', ...values),
  restore({ type }, saved, bind) {
    if (type === 'text') return bind(saved.slice(1));
    if (type === 'integer') return bind(Number(saved.slice(1)));
    if (saved.startsWith("'")) return bind(saved.slice(1, -1).replaceAll("''", "'"));
    if (saved.startsWith('X')) return bind(bytesOfHex(saved.slice(2, -1)));
    // Some drivers send parameters as JSON, which has no infinity.
    if (saved.includes('Inf')) return `+${cast(bind(saved.slice(1).replace('Inf', '9e999')), 'REAL')}`;
    if (saved.startsWith('r')) return bind(Number(saved.slice(1)));
    // A bare CAST would lend its affinity to the other side, and turn the text '10' there into a number.
    return `+${cast(bind(saved), 'INTEGER')}`;
  },
  placeholder: () => '?',
  comparesRows: true,
};

export const postgresCarrier: Carrier = {
  // As text, a double has only as many digits as extra_float_digits allows.
  save: ({ sql, type }) => (type === 'double' ? `encode(float8send(${sql}), 'hex')` : cast(sql, 'text')),
  list: (values) => cast(`to_json(ARRAY[${values.join(', ')}])`, 'text'),
  restore({ type }, saved, bind) {
    const text = (value: string): Sql => cast(bind(value), 'text');
    if (type === 'double') return cast(text(String(doubleOfHex(saved))), 'float8');
    if (type === 'integer') return cast(text(saved), 'bigint');
    if (type === 'bytes') return `decode(${text(saved.slice(2))}, 'hex')`;
    if (type === 'text') return text(saved);
    // The server infers the type. A driver would convert a lone value of it, and round a time; an array it leaves.
    return `ANY(${bind(`{"${saved.replace(/["\\]/g, '\\$&')}"}`)})`;
  },
  placeholder: (number) => `$${number}`,
};

function doubleOfHex(hex: string): number {
  return new DataView(bytesOfHex(hex.padEnd(16, '0')).buffer).getFloat64(0);
}

export const duckdbCarrier: Carrier = {
  save: ({ sql, type }) => (isBytes(type) ? call('hex', sql) : cast(sql, 'VARCHAR')),
  list: (values) => cast(`to_json([${values.join(', ')}])`, 'VARCHAR'),
  restore({ sql, type }, saved, bind) {
    const text = cast(bind(saved), 'VARCHAR');
    if (type === 'own') return call('cast_to_type', text, sql);
    return isBytes(type) ? call('unhex', text) : cast(text, type === 'double' ? 'DOUBLE' : 'BIGINT');
  },
  placeholder: (number, isNumbered) => (isNumbered ? `$${number}` : '?'),
};

const isBytes = (type: Term['type']): boolean => type === 'text' || type === 'bytes';

/** By default a sort reads 1,024 bytes of a value, and a character may take four. */
const LONGEST_SORTED = { t: 255, x: 1020 };

/** A letter before each value says how to compare it, and keeps EMPTY_STRING_IS_NULL from any parameter. */
export const mariadbCarrier: Carrier = {
  save({ sql, type }) {
    if (type !== 'own') return isBytes(type) ? `concat('k', hex(${sql}))` : `concat('n', ${sql})`;
    const text = call('concat', sql);
    // Unlike arithmetic, `char` and `column_create` take a value of any type, a UUID included.
    const isEnum = `charset(${sql}) <> 'binary' AND char(${sql}) NOT IN (char(0), char(${text}))`;
    return (
      `CASE WHEN ${sql} <> ${text} THEN concat('j', column_json(column_create(1, ${sql}))) ` +
      `WHEN ${isEnum} THEN concat('e', conv(hex(char(${sql})), 16, 10)) ` +
      `WHEN charset(${sql}) = 'binary' AND coercibility(${sql}) = 5 THEN concat('v', ${text}) ` +
      `WHEN charset(${sql}) = 'binary' THEN concat('x', hex(${text})) ` +
      `ELSE concat('t', hex(CONVERT(${sql} USING utf8mb4))) END`
    );
  },
  list: (values) => cast(call('json_array', ...values), 'CHAR'),
  restore(_, saved, bind) {
    const [tag, value] = [saved[0], saved.slice(1)];
    // A FLOAT loses digits as text, and a BIT is no numeral there. An ENUM sorts by its place in the list.
    if (tag === 'j') return cast(bind(value.slice('{"1":'.length, -1)), 'DOUBLE');
    if (tag === 'n' || tag === 'e') return cast(bind(value), 'DOUBLE');
    // A number, a date or a time. Beside text, a DECIMAL would be compared as a double.
    const decimal = /^v-?\d+(?:\.(\d{1,38}))?$/.exec(saved);
    if (decimal) return cast(bind(value), `DECIMAL(65, ${decimal[1]?.length ?? 0})`);
    if (tag === 'v') return bind(value);
    if (tag === 'k') return `unhex(substr(${bind(saved)}, 2))`;
    const bytes = bytesOfHex(value);
    const text = tag === 't' ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes) : undefined;
    if ((text === undefined ? bytes : [...text]).length > LONGEST_SORTED[tag === 't' ? 't' : 'x']) {
      throw new VarsortError(
        'UNSUPPORTED',
        'MariaDB sorts by only the start of a value this long, so pages would lose rows. ' +
          'Use source: "string", or order by sqlExpression("left(column, 255)").',
      );
    }
    return text === undefined ? `unhex(substr(${bind(saved)}, 2))` : `substr(${bind(`t${text}`)}, 2)`;
  },
  placeholder: () => '?',
};

/** Parameters are hex, which no client has to escape. */
export const clickhouseCarrier: Carrier = {
  save({ sql, type }) {
    const asText = `concat('t', hex(toString(${sql})))`;
    if (type !== 'own') return asText;
    // As text, a local time is ambiguous in the hour when the clocks go back.
    const asBytes = `concat('b', hex(formatRowNoNewline('RowBinary', assumeNotNull(${sql}))))`;
    return `multiIf(isNull(${sql}) OR ${sql} != ${sql}, NULL, toTypeName(${sql}) LIKE '\\x25DateTime\\x25', ${asBytes}, ${asText})`;
  },
  list: (values) => `toJSONString([${values.join(', ')}])`,
  restore({ sql }, saved, bind) {
    const bytes = call('unhex', bind(saved.slice(1)));
    // A constant string is read as the type that it is compared with.
    return saved.startsWith('b') ? `reinterpret(${bytes}, toTypeName(assumeNotNull(${sql})))` : bytes;
  },
  placeholder: (number) => `{p${number}:String}`,
  isUnordered: (value) => `${value} != ${value}`,
};
