import type { Registry } from '../kinds/registry.js';

/** The property names of `T`; any name where the type does not say. */
export type PropertyOf<T> = unknown extends T
  ? string
  : [T] extends [never]
    ? string
    : T extends object
      ? keyof T extends never
        ? string
        : keyof T & string
      : T extends string
        ? 'length'
        : never;

/**
 * One level of an order: what to read from each item, and how to order what was read.
 *
 * @example
 * const level: Level<{ file: string }> = { by: 'file', natural: true, direction: 'desc' };
 */
export interface Level<T = unknown> {
  /** A property, an index, a path of those, or an accessor. Default: the item itself. */
  readonly by?: PropertyOf<T> | number | readonly (string | number)[] | ((item: T) => unknown);
  /** Descending reverses everything but blanks and ties. Default: 'asc'. */
  readonly direction?: 'asc' | 'desc';
  /** Where null, undefined and missing values go, in both directions. Default: 'last'. */
  readonly blanks?: 'first' | 'last';
  /** Excel's text order, or the raw order of UTF-8 or UTF-16. Default: the registry's, normally 'excel'. */
  readonly collation?: 'excel' | 'codePoint' | 'codeUnit';
  /** Orders text by Intl.Collator instead. Such a level has no keys. */
  readonly locale?: string;
  /** Default: false, but true for the raw collations. */
  readonly caseSensitive?: boolean;
  /** Compares runs of digits by value; 'decimal' adds signs and fractions, 'version' pre-releases. */
  readonly natural?: boolean | 'decimal' | 'version';
  /** Sorts text as the number it looks like; 'cells' also as a boolean, error, blank, date or time. */
  readonly infer?: 'numbers' | 'cells';
  /** The decimal mark for `infer` and for `natural: 'decimal'`. Default: '.'. */
  readonly decimal?: '.' | ',';
  /** Lets `infer: 'cells'` read 01/02/2024, day first or month first. */
  readonly dates?: 'dmy' | 'mdy';
  /** Text that comes before all else, in this order. */
  readonly list?: readonly string[] | 'days' | 'months';
  /** The kinds and their ranks. Default: `excel`. */
  readonly registry?: Registry;
}

/**
 * A level, or a property name as short for `{ by: name }`.
 *
 * @example
 * const steps: Step<{ name: string }>[] = ['name', { by: 'name', caseSensitive: true }];
 */
export type Step<T = unknown> = Level<T> | PropertyOf<T>;

/**
 * One step or several. Later ones break ties.
 *
 * @example
 * const order: Order<{ region: string; amount: number }> = ['region', { by: 'amount', direction: 'desc' }];
 */
export type Order<T = unknown> = Step<T> | readonly Step<T>[];

/**
 * Negative if `a` comes first, positive if `b` does, zero for a tie.
 *
 * @example
 * const byLength: Comparator<string> = (a, b) => a.length - b.length;
 */
export type Comparator<T> = (a: T, b: T) => number;
