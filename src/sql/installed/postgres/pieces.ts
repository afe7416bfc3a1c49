import { toHex } from '../../../bytes/binary.js';
import { postgres } from '../../dialects/postgres.js';
import { type Sql, cast } from '../../syntax.js';

// A PL/pgSQL body finds other functions by the search path, which is empty while a dump is restored. So none of
// them calls another: they share these pieces of text instead. Only SQL bodies, which are bound at once, do call.

export const literal = (text: string): Sql => postgres(2).literal(text);

export function bytea(bytes: ArrayLike<number>): Sql {
  return `decode('${toHex(Uint8Array.from(bytes), 0, bytes.length)}', 'hex')`;
}

/** A byte for each character up to U+00FF. PGlite lacks the conversion, so it is made from UTF-8 in octal. */
export function latin1(text: Sql): Sql {
  const utf8 = `convert_to(${text}, 'UTF8')`;
  const upper = `replace(encode(${utf8}, 'escape'), ${literal('\\303\\2')}, ${literal('\\3')})`;
  const octal = `replace(${upper}, ${literal('\\302\\2')}, ${literal('\\2')})`;
  return `(CASE WHEN octet_length(${text}) = length(${text}) THEN ${utf8} ELSE decode(${octal}, 'escape') END)`;
}

/** There is no NOT for bytea, but there is for bits. They are sent after four bytes of length. */
export function complemented(bytes: Sql): Sql {
  return `substr(varbit_send(~ ${cast(`'x' || encode(${bytes}, 'hex')`, 'varbit')}), 5)`;
}

/** What `ByteWriter.count` writes. With `~` for `not`, its complement. */
export function count(integer: Sql, not: '~' | '' = ''): Sql {
  const last = (bytes: number, prefix: number): Sql =>
    `substr(int8send(${not}(${cast(integer, 'bigint')} | ${prefix})), ${9 - bytes})`;
  return (
    `CASE WHEN ${integer} < ${0xe0} THEN ${last(1, 0)} WHEN ${integer} < ${0x1000} THEN ${last(2, 0xe000)} ` +
    `WHEN ${integer} < ${0x10000} THEN ${last(3, 0xf00000)} ELSE ${last(5, 0xf100000000)} END`
  );
}

const TRAITS = 'IMMUTABLE PARALLEL SAFE';

/** The planner puts such a function's expression in place of the call, and drops the branches of other options. */
export function sqlFunction(signature: string, returns: string, result: Sql): Sql {
  return `CREATE OR REPLACE FUNCTION ${signature} RETURNS ${returns} LANGUAGE sql ${TRAITS}\nRETURN ${result};`;
}

/** It gives NULL for NULL. */
export function plpgsqlFunction(signature: string, returns: string, body: string, setting = ''): Sql {
  const traits = `${TRAITS} STRICT${setting && ` SET ${setting}`}`;
  return `CREATE OR REPLACE FUNCTION ${signature} RETURNS ${returns} LANGUAGE plpgsql ${traits} AS $body$${body}$body$;`;
}

/** Makes a double as text read back as the same double. */
export const ALL_DIGITS = 'extra_float_digits = 3';
