import type { DigitRuns } from './natural.js';
import type { TextOrder } from './text-order.js';

/** A program may load both the ESM and the CommonJS build, and pass a collation from one to the other. */
export const TEXT_ORDER: unique symbol = Symbol.for('varsort.textOrder');

/**
 * An order of text that brings its own tables, from `varsort/windows`.
 *
 * @example
 * const label = ({ name, version }: Collation) => `${name}, version ${version}`;
 */
export interface Collation {
  /** What JSON, the command and the id of keys call it, such as 'windows-sv'. */
  readonly name: string;
  /** Of its tables. Keys from different versions do not compare. */
  readonly version: number;
}

/** What a collation is inside the library. `runs` is given for natural order. */
export interface TableCollation extends Collation {
  readonly [TEXT_ORDER]: (caseSensitive: boolean, runs: DigitRuns | undefined) => Required<TextOrder>;
}

/** Whether it orders by character codes. Such an order minds case, and tells composed from decomposed letters. */
export function isRaw(collation: unknown): boolean {
  return collation === 'codePoint' || collation === 'codeUnit';
}

export function isCollation(value: unknown): value is TableCollation {
  return typeof value === 'object' && value !== null && TEXT_ORDER in value;
}
