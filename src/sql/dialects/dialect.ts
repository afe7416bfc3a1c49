import type { CharacterMapper } from '../alphabets/character-map.js';
import type { JsonPath } from '../level.js';
import type { Carrier } from '../paging/carrier.js';
import type { Edition, Sql } from '../syntax.js';

export type JsonType = 'number' | 'string' | 'boolean' | 'true' | 'false' | 'array' | 'object' | 'invalid';

/** The value at a path in a JSON column. */
export interface JsonValue {
  /** One of `typeNames`. Anything else is a blank: a JSON null, a missing path or SQL's NULL. */
  readonly type: Sql;
  readonly typeNames: Partial<Record<JsonType, readonly string[]>>;
  /** A number as it is written, a string without its quotes, or the word true or false. */
  readonly scalar: Sql;
  /** `scalar`, free of any collation. */
  readonly text: Sql;
  /** A number, if the engine reads any of them safely. Otherwise `scalar` is parsed. */
  readonly double?: Sql;
}

/** Gives a value a name by which later SQL can refer to it. */
export type Namer = (value: Sql) => Sql;

/** `\1` in the replacement is the first group. */
export type ReplacePattern = (text: Sql, pattern: string, replacement: string) => Sql;

/** What the emitter needs to know of an engine. No SQL from here raises, given a value of the stated sort. */
export interface Dialect {
  readonly name: string;
  readonly edition: Edition;
  readonly hasDynamicTypes: boolean;
  readonly hasTranslate: boolean;
  /** Whether `lower()` goes beyond ASCII on what `toText` gives. */
  readonly lowersAllScripts: boolean;

  readonly identifier: (name: string) => Sql;
  readonly literal: (text: string) => Sql;
  readonly concat: (parts: readonly Sql[]) => Sql;
  /** Lets `build` name its steps, for an engine that cannot nest them all. Names take a subquery. */
  readonly withNames?: ((build: (name: Namer) => Sql) => Sql) | undefined;

  /** Any column as text that is free of the column's collation. */
  readonly toText: (column: Sql) => Sql;
  /** Makes text order by its UTF-8, whatever the collation of the database. */
  readonly byBytes: (text: Sql) => Sql;
  /** UTF-8 in upper-case hex. */
  readonly hex: (text: Sql) => Sql;
  /** Takes `SPACES` off both ends. */
  readonly trim: (text: Sql) => Sql;
  readonly replacePattern?: ReplacePattern;
  /** Rewrites each run of digits as digits that order by its value. */
  readonly orderDigitRuns: (text: Sql) => Sql;

  /** Whether text is a plain decimal number. */
  readonly isNumeral: (text: Sql) => Sql;
  /** Whether a numeral is beyond the range of a double. */
  readonly overflows: (numeral: Sql) => Sql;
  /** For a numeral that does not overflow. */
  readonly parseDouble: (numeral: Sql) => Sql;
  /** For a number of any type. */
  readonly toDouble: (number: Sql) => Sql;
  /** Missing where a column cannot hold NaN. */
  readonly isNaN?: (number: Sql) => Sql;
  /** -1, 0 or 1, as an integer. */
  readonly sign: (double: Sql) => Sql;
  /** The IEEE 754 bits of a double that is not negative, as a signed 64-bit integer. */
  readonly bitsOf: (double: Sql, name: Namer) => Sql;
  /** Sixteen digits, in two's complement. */
  readonly hexOfInteger: (integer: Sql) => Sql;

  readonly json: (column: Sql, path: JsonPath) => JsonValue;

  // Only the second edition uses the rest.

  /** Set for a key, whose definition must fit a page of PostgreSQL: shortcuts that take room are left out. */
  readonly isTerse?: boolean;
  /** `parseDouble` of a numeral between `SPACES`, where that is quicker than trimming it. */
  readonly parsePadded?: (text: Sql) => Sql;
  /** A quick test for most numerals, none of which overflows. */
  readonly isShortNumeral?: (text: Sql) => Sql;
  /** By how much text that is a `LONG_INTEGER` exceeds its nearest double. For any other text, 0. */
  readonly excess: (text: Sql) => Sql;
  /** Text that orders the sizes of one column's numbers that have the same double. Missing if `excess` does that. */
  readonly exactSize?: (number: Sql) => Sql;
  /** `toDouble` that raises for what is no number, where the engine would let it pass. */
  readonly toDoubleOrRaise?: (value: Sql, message: string) => Sql;
  /** The character at a place from 1, or empty text. */
  readonly characterAt: (text: Sql, place: number) => Sql;
  /** Cuts bytes to what a sort reads of them, so that ORDER BY and WHERE see the same. */
  readonly sortedPart?: (bytes: Sql) => Sql;
  /** Where a bare ORDER BY puts NULL, ascending and descending. Missing where that is a setting. */
  readonly nulls?: Readonly<Record<'asc' | 'desc', 'first' | 'last'>>;
  /** Whether an index can serve an order with NULLS FIRST or NULLS LAST. */
  readonly indexesNullsClause?: boolean;
  /** Where varsort's functions run, if it has any for the engine. */
  readonly installs?: 'in process' | 'on the server';
  readonly characters: CharacterMapper;
  readonly carrier: Carrier;
}
