import type { Level, Order } from '../order/level.js';
import { findHeader } from '../order/names.js';
import { levelsOf } from '../order/steps.js';
import type { Collation } from '../text/collation.js';
import { collationsInSpecs, loadCollations } from './collations.js';
import { type Modifiers, splitsOf } from './modifiers.js';

/** The options that cover every level which does not set them itself. */
export type LevelDefaults = Pick<Level, 'decimal' | 'dates' | 'locale'> & {
  readonly collation?: string | Collation;
};

/** What to sort a file by: `specs` as the command writes them, or else `order` as the library does. */
export interface OrderRequest {
  readonly specs: readonly string[];
  readonly order: Order | undefined;
  readonly defaults: LevelDefaults;
  /** Flips the direction of every key. */
  readonly reverse?: boolean;
  /** Reads numbers in every key that does not say how it is read. */
  readonly numeric?: boolean;
  /** Whether the first column of a line is its first word, as in `sort -k1,1`, and not all of it. */
  readonly asksForWords?: boolean;
}

/** Sets `asksForWords` among the options of `sortFile`. A symbol is no option, so only the command can. */
export const ASKS_FOR_WORDS = Symbol('asks for words');

/** Has to be awaited before the request's modifiers are read. */
export async function loadTablesOf({ specs, defaults }: OrderRequest): Promise<void> {
  await loadCollations([defaults.collation, ...collationsInSpecs(specs)]);
}

/** As `sort -n` does, this also orders text by the number that it starts with. */
const NUMERIC: Modifiers = { infer: 'numbers', natural: 'decimal', trim: true };

/** A key's modifiers, with what the request says about every key. */
export function withRequest(own: Modifiers, { reverse, numeric }: OrderRequest): Modifiers {
  const saysHow = ['infer', 'natural', 'as', 'list', 'dates', 'collation', 'locale'].some(
    (name) => name in own,
  );
  const modifiers = numeric && !saysHow ? { ...own, ...NUMERIC } : own;
  return reverse ? { ...modifiers, direction: own.direction === 'desc' ? 'asc' : 'desc' } : modifiers;
}

/** Tells whether a row holds a name that was asked for, which marks it as the header. */
export type NameTest = (cells: readonly string[]) => boolean;

/** For each key, the columns that it may mean: a name may hold a colon, so there can be several. */
function columnsByKey({ specs, order }: OrderRequest): string[][] {
  return [
    ...specs.map((spec) => splitsOf(spec).map(({ column }) => column)),
    ...levelsOf(order).flatMap(({ by }) => (typeof by === 'string' ? [[by]] : [])),
  ];
}

export function askedColumns(request: OrderRequest): string[] {
  return columnsByKey(request).flat();
}

/** The names as they are meant where the header is written as a comment, such as #CHROM. */
export function withoutCommentSign([first = '', ...others]: readonly string[]): string[] {
  return [first.replace(/^\s*(?:[#%;]+|\/\/)\s*/, ''), ...others];
}

export function hasName(cells: readonly string[], name: string): boolean {
  return [...cells, withoutCommentSign(cells)[0]].some((cell) => findHeader([cell], name) === 0);
}

export function holdsEveryName(cells: readonly string[], request: OrderRequest): boolean {
  const keys = columnsByKey(request).filter((columns) => !/^\d*$/.test(columns.at(-1) ?? ''));
  return keys.length > 0 && keys.every((columns) => columns.some((name) => hasName(cells, name)));
}

/** One letter or a number may be a position, and is no sign of a header. */
export function nameTest(request: OrderRequest): NameTest {
  const names = askedColumns(request).filter((name) => !/^(?:[a-z]|\d{0,3})$/i.test(name));
  return (cells) => names.some((name) => hasName(cells, name));
}
