import type { Reader } from '../infer/reader.js';
import type { Claimed } from '../kinds/kind.js';
import type { Registry } from '../kinds/registry.js';
import type { Collation } from '../text/collation.js';
import type { NameIn, PathIn, Unchecked } from './property-types.js';

/** A name from outside the program, which no type can check. */
export type ParsedName = string & { readonly parsed: true };

/**
 * One level of an order: what to read from each item, and how to order what was read.
 *
 * @example
 * const level: Level<{ file: string }> = { by: 'file', natural: true, direction: 'desc' };
 */
export interface Level<in T = unknown, Name extends string = never> {
  /** A property, a dotted path, an index, a path as an array, or an accessor. Default: the item itself. */
  readonly by?: NameIn<T> | Unchecked<Name> | number | PathIn<T, Name> | ((item: T) => unknown) | undefined;
  /** Descending reverses everything but blanks and ties. Default: 'asc'. */
  readonly direction?: 'asc' | 'desc' | undefined;
  /** Where null, undefined and missing values go, in both directions. Default: 'last'. */
  readonly blanks?: 'first' | 'last' | undefined;
  /** Values that count as blanks, such as 'n/a' or NaN. Text matches without case and outer spaces. */
  readonly missing?: readonly unknown[] | undefined;
  /** Excel's text order, the raw order of UTF-8 or UTF-16, or one from `varsort/windows`. Default: the registry's. */
  readonly collation?: 'excel' | 'codePoint' | 'codeUnit' | Collation | undefined;
  /** Orders text by Intl.Collator instead. Such a level has no keys. */
  readonly locale?: string | undefined;
  /** Default: false, but true for the raw collations. */
  readonly caseSensitive?: boolean | undefined;
  /** Compares runs of digits by value; 'decimal' adds signs and fractions, 'version' pre-releases. */
  readonly natural?: boolean | 'decimal' | 'version' | undefined;
  /** Sorts text as the number it looks like; 'cells' also as a boolean, error, blank, date or time. */
  readonly infer?: 'numbers' | 'cells' | undefined;
  /** What the text holds, such as `size` from `varsort/readers`. In place of `infer`. */
  readonly as?: Reader | undefined;
  /** The decimal mark for `infer`, `as` and `natural: 'decimal'`. Default: '.'. */
  readonly decimal?: '.' | ',' | undefined;
  /** Lets `infer: 'cells'` or a reader read 01/02/2024, day first or month first. */
  readonly dates?: 'dmy' | 'mdy' | undefined;
  /** Text that comes before all else, in this order. */
  readonly list?: readonly string[] | 'days' | 'months' | undefined;
  /** The kinds and their ranks. Default: `excel`. */
  readonly registry?: Registry | undefined;
  /** Sorts the decimals, dates and ids of other libraries as their values. Default: true, but false in the presets. */
  readonly unwrap?: boolean | undefined;
  /** Orders this level's values. It never sees a blank, and `direction` still applies. Such a level has no keys. */
  readonly compare?: Comparator<Claimed> | undefined;
}

/**
 * A level; a property name or a function of one parameter, as short for `{ by }`; or a comparator of items.
 *
 * @example
 * const steps: Step<{ name: string }>[] = ['name', { by: 'name', caseSensitive: true }];
 */
export type Step<T = unknown, Name extends string = never> =
  | Level<T, Name>
  | NameIn<T>
  | Unchecked<Name>
  | ParsedName
  // An accessor or a comparator. As a union of the two, it would leave the parameters without types.
  | ((item: T, other: T) => unknown);

/**
 * One step or several. Later ones break ties.
 *
 * @example
 * const order: Order<{ region: string; amount: number }> = ['region', { by: 'amount', direction: 'desc' }];
 */
export type Order<T = unknown, Name extends string = never> = Step<T, Name> | readonly Step<T, Name>[];

/**
 * Negative if `a` comes first, positive if `b` does, zero for a tie.
 *
 * @example
 * const byLength: Comparator<string> = (a, b) => a.length - b.length;
 */
export type Comparator<T> = (a: T, b: T) => number;
