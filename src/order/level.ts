import type { Registry } from '../kinds/registry.js';

type Nameless = number | bigint | boolean | symbol | null | undefined;

/** The property names of each member of a union; any name where the type does not say. */
type PropertyOf<T> = [T] extends [never] ? string : NamesOfEach<T>;
type NamesOfEach<T> = T extends Nameless
  ? never
  : T extends string
    ? 'length'
    : keyof T extends never
      ? string
      : keyof T & string;

/** `keyof` serves where `T` is generic. A name says nothing of what the items are, so `T` is not inferred from it. */
type NameIn<T> = NoInfer<PropertyOf<T> | (keyof T & string)>;

/** A name from outside the program, which no type can check. */
export type ParsedName = string & { readonly parsed: true };

/**
 * One level of an order: what to read from each item, and how to order what was read.
 *
 * @example
 * const level: Level<{ file: string }> = { by: 'file', natural: true, direction: 'desc' };
 */
export interface Level<in T = unknown> {
  /** A property, an index, a path of those, or an accessor. Default: the item itself. */
  readonly by?: NameIn<T> | number | readonly (string | number)[] | ((item: T) => unknown) | undefined;
  /** Descending reverses everything but blanks and ties. Default: 'asc'. */
  readonly direction?: 'asc' | 'desc' | undefined;
  /** Where null, undefined and missing values go, in both directions. Default: 'last'. */
  readonly blanks?: 'first' | 'last' | undefined;
  /** Excel's text order, or the raw order of UTF-8 or UTF-16. Default: the registry's, normally 'excel'. */
  readonly collation?: 'excel' | 'codePoint' | 'codeUnit' | undefined;
  /** Orders text by Intl.Collator instead. Such a level has no keys. */
  readonly locale?: string | undefined;
  /** Default: false, but true for the raw collations. */
  readonly caseSensitive?: boolean | undefined;
  /** Compares runs of digits by value; 'decimal' adds signs and fractions, 'version' pre-releases. */
  readonly natural?: boolean | 'decimal' | 'version' | undefined;
  /** Sorts text as the number it looks like; 'cells' also as a boolean, error, blank, date or time. */
  readonly infer?: 'numbers' | 'cells' | undefined;
  /** The decimal mark for `infer` and for `natural: 'decimal'`. Default: '.'. */
  readonly decimal?: '.' | ',' | undefined;
  /** Lets `infer: 'cells'` read 01/02/2024, day first or month first. */
  readonly dates?: 'dmy' | 'mdy' | undefined;
  /** Text that comes before all else, in this order. */
  readonly list?: readonly string[] | 'days' | 'months' | undefined;
  /** The kinds and their ranks. Default: `excel`. */
  readonly registry?: Registry | undefined;
}

/**
 * A level, or a property name as short for `{ by: name }`.
 *
 * @example
 * const steps: Step<{ name: string }>[] = ['name', { by: 'name', caseSensitive: true }];
 */
export type Step<T = unknown> = Level<T> | NameIn<T> | ParsedName;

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
