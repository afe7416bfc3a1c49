import type { Sql } from '../syntax.js';
import type { Term } from '../terms.js';

export type Parameter = string | number | Uint8Array;

/** Adds a parameter, and returns its placeholder. */
export type Bind = (value: Parameter) => Sql;

/**
 * How the value of a term gets from a row into a cursor, and back into a query, without losing a bit.
 * Drivers round large integers and cut the microseconds off a time, so it travels as text.
 */
export interface Carrier {
  /** Text for the term's value, or NULL. */
  readonly save: (term: Term) => Sql;
  /** A JSON array of such values, as text. */
  readonly list: (values: readonly Sql[]) => Sql;
  /** The saved value, to stand on the right of a comparison with the term. */
  readonly restore: (term: Term, saved: string, bind: Bind) => Sql;
  /** `isNumbered` says that the caller counts the parameters. */
  readonly placeholder: (number: number, isNumbered: boolean) => Sql;
  /** Whether to compare all terms at once, as a row. That names each only once, and nests no deeper. */
  readonly comparesRows?: boolean;
  /** Whether a number is NaN, for an engine that sorts NaN after the numbers but compares it with none. */
  readonly isUnordered?: (value: Sql) => Sql;
}

export function bytesOfHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
