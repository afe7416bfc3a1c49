import { VarsortError, show } from '../errors.js';
import { BOOLEAN, FUNCTION, type Rule, TEXT, checkOptions, checkValue } from '../options.js';
import type { Variant } from './variant.js';

/** Only `test` knows what a kind's values are, so its other functions may declare any parameter type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Claimed = any;

/**
 * A class of values, and how they order among themselves. With neither `key` nor `compare` they all tie.
 *
 * @example
 * const url: Kind = { name: 'url', test: (value) => value instanceof URL, key: (url: URL) => url.href };
 */
export interface Kind {
  readonly name: string;
  /** Claims a value. The first kind whose test passes has it. */
  readonly test: (value: Claimed) => boolean;
  /** Orders two of the kind's values. Without `key`, the kind sorts but has no tuple, byte or SQL form. */
  readonly compare?: (a: Claimed, b: Claimed) => number;
  /** Maps a value to a built-in one that orders the same way. It decides every form, even beside `compare`. */
  readonly key?: (value: Claimed) => unknown;
  /** Ranks the elements of the array or object that `key` returns by this registry, not by the built-in order. */
  readonly recursive?: boolean;
  /** Claims no value inside an array or object. */
  readonly topLevelOnly?: boolean;
}

/** A kind, or just its `[test, compare]` pair. */
export type KindInput = Kind | readonly [test: Kind['test'], compare?: Kind['compare']];

/** Marks the tests and the compare of built-in kinds, so that the fast paths follow them into any registry. */
export const BUILT_IN = Symbol.for('varsort.builtIn');

export function builtInMark(fn: unknown): Variant | true | undefined {
  return (fn as { [BUILT_IN]?: Variant | true } | undefined)?.[BUILT_IN];
}

const RULES: Record<keyof Kind, Rule> = {
  name: TEXT,
  test: FUNCTION,
  compare: FUNCTION,
  key: FUNCTION,
  recursive: BOOLEAN,
  topLevelOnly: BOOLEAN,
};

/** A checked, frozen copy. A pair gets the name that `nameless` makes. */
export function toKind(input: KindInput, nameless: () => string): Kind {
  if (typeof input !== 'object' || input === null) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `A kind is a [test, compare] pair or { name, test, compare, key }, not ${show(input)}.`,
    );
  }
  const kind =
    Symbol.iterator in input ? { name: nameless(), test: input[0], compare: input[1] } : { ...input };
  checkOptions(kind, RULES);
  checkValue('name', kind.name, TEXT);
  checkValue('test', kind.test, FUNCTION);
  return Object.freeze(kind);
}
