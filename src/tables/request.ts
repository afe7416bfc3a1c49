import type { Level, Order } from '../order/level.js';
import { findHeader } from '../order/names.js';
import { levelsOf } from '../order/settings.js';
import { splitsOf } from './modifiers.js';

/** The options that cover every level which does not set them itself. */
export type LevelDefaults = Pick<Level, 'decimal' | 'dates' | 'locale'>;

/** What to sort a file by: `specs` as the command writes them, or else `order` as the library does. */
export interface OrderRequest {
  readonly specs: readonly string[];
  readonly order: Order | undefined;
  readonly defaults: LevelDefaults;
}

/** Tells whether a row holds a name that was asked for, which marks it as the header. */
export type NameTest = (cells: readonly string[]) => boolean;

/** One letter or a number may be a position, and is no sign of a header. */
export function nameTest({ specs, order }: OrderRequest): NameTest {
  const names = [
    ...specs.flatMap(splitsOf).map(({ column }) => column),
    ...levelsOf(order).flatMap(({ by }) => (typeof by === 'string' ? [by] : [])),
  ].filter((name) => !/^(?:[a-z]|\d{0,3})$/i.test(name));
  return (cells) => names.some((name) => cells.some((cell) => findHeader([cell], name) === 0));
}
