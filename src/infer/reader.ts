import type { DateOrder } from './date.js';
import type { DecimalMark } from './number.js';

/** The options of the level that a reader works for. */
export interface ReadOptions {
  readonly decimal: DecimalMark;
  readonly dates: DateOrder | undefined;
}

/**
 * Says what the text of a level holds, as the level's `as`.
 *
 * @example
 * const stars: Reader = { name: 'stars', read: (text) => (/^\*+$/.test(text) ? text.length : undefined) };
 */
export interface Reader {
  /** What the id of keys calls it. */
  readonly name: string;
  /** Raise it when `read` changes, so that the id shows stored keys to be stale. Default: 1. */
  readonly version?: number;
  /** Makes `natural: true` the default of its levels. */
  readonly natural?: boolean;
  /** The value to sort by, or undefined to leave the text as it is. An array orders part by part, before all else. */
  readonly read: (text: string, options: ReadOptions) => unknown;
}
