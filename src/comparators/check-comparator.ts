import { ITERABLE, checkValue } from '../options.js';
import type { Comparator } from '../order/level.js';
import { checked } from './checked.js';

/** A law of ordering, and values that show a comparator breaking it. */
interface Violation<T> {
  /**
   * - `number`: for `[a, b]` the result is NaN, or not a number at all.
   * - `antisymmetry`: `[a, b]` and `[b, a]` do not give opposite results. The two may be one value.
   * - `transitivity`: in `[a, b, c]`, a < b and b < c, but not a < c.
   * - `ties`: in `[a, b, c]`, a ties with b, but they compare differently with c.
   */
  readonly law: 'number' | 'antisymmetry' | 'transitivity' | 'ties';
  readonly values: T[];
}

/** The sign of the result for each pair of samples, by their indices. */
type Signs = readonly (readonly number[])[];

/**
 * Tries a comparator on every pair of samples, and returns one counterexample for each law that it breaks:
 * none for a sound one. Takes quadratic time if it is sound, and cubic at worst.
 *
 * @example
 * const naive = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
 * checkComparator(naive, [1, 2, 3]); // []
 * checkComparator(naive, [1, 'a', 2]); // [{ law: 'ties', values: [1, 'a', 2] }]
 */
export function checkComparator<T>(comparator: Comparator<T>, samples: Iterable<T>): Violation<T>[] {
  checked(comparator);
  checkValue('samples', samples, ITERABLE);
  const values = [...samples];
  const signs = values.map((a) => values.map((b) => signOf(comparator(a, b))));
  if (isSound(signs)) return [];

  // A NaN is reported once, under its own law, so each later test is one that NaN fails.
  const differ = (x: number, y: number): boolean => x < y || x > y;
  const counterexamples: [Violation<T>['law'], number[] | undefined][] = [
    ['number', findPair(signs, (ab) => Number.isNaN(ab))],
    ['antisymmetry', findPair(signs, (ab, ba) => differ(ab, -ba))],
    ['transitivity', findTriple(signs, -1, (ac, bc) => bc < 0 && ac >= 0)],
    ['ties', findTriple(signs, 0, differ)],
  ];
  return counterexamples.flatMap(([law, indices]) =>
    indices ? [{ law, values: indices.map((index) => values[index]) }] : [],
  );
}

function signOf(result: unknown): number {
  return typeof result === 'number' ? Math.sign(result) : NaN;
}

/** All the laws hold just when the samples compare as their ranks do, a rank being the count of lesser samples. */
function isSound(signs: Signs): boolean {
  const ranks = signs.map((row) => row.filter((sign) => sign > 0).length);
  return signs.every((row, a) => row.every((sign, b) => sign === Math.sign(ranks[a] - ranks[b])));
}

function findPair(signs: Signs, breaks: (ab: number, ba: number) => boolean): number[] | undefined {
  for (const [a, row] of signs.entries()) {
    const b = row.findIndex((ab, b) => breaks(ab, signs[b][a]));
    if (b >= 0) return [a, b];
  }
  return undefined;
}

/** Looks only at the triples whose first two samples compare as `ab`. */
function findTriple(
  signs: Signs,
  ab: number,
  breaks: (ac: number, bc: number) => boolean,
): number[] | undefined {
  for (const [a, row] of signs.entries()) {
    for (const [b, sign] of row.entries()) {
      const c = sign === ab ? row.findIndex((ac, c) => breaks(ac, signs[b][c])) : -1;
      if (c >= 0) return [a, b, c];
    }
  }
  return undefined;
}
