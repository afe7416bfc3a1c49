import type { CollationName } from '../text/text-order.js';
import { type Kind, builtInMark } from './kind.js';
import { unwrap, unwrapperOf } from './unwrap.js';
import { Variant, variantOf } from './variant.js';

const LISTED_RANK = 0;
export const BLANK_RANK = 255;
/** A rank must fit one byte of a key, clear of the bytes for blanks, complemented or not. */
export const MAX_KINDS = 200;

/** How the values of one rank order among themselves: as a built-in variant does, or in one of these ways. */
export const enum Custom {
  Keyed = 100,
  Compared,
}
export type Method = Variant | Custom;

/** A registry made ready for work: the rank of any value, and the method of each rank. Kinds rank from 1. */
export class Ranking {
  readonly methods = new Uint8Array(BLANK_RANK + 1).fill(Variant.Other);
  /** The rank of each variant among the built-in tests, which need not be run: a value has one variant. */
  private readonly variantRanks = new Uint8Array(Variant.Blank + 1);
  /** The ranks whose test has to be run, ascending. */
  private readonly testedRanks: number[] = [];

  constructor(
    readonly kinds: readonly Kind[],
    readonly defaults: { readonly collation: CollationName; readonly unwrap: boolean },
  ) {
    const { methods, variantRanks } = this;
    variantRanks.fill(kinds.length + 1);
    variantRanks[Variant.Listed] = LISTED_RANK;
    variantRanks[Variant.Blank] = BLANK_RANK;
    methods[LISTED_RANK] = Variant.Listed;
    kinds.forEach((kind, index) => {
      const rank = index + 1;
      const variant = builtInMark(kind.test) as Variant | undefined;
      if (variant === undefined || kind.topLevelOnly) this.testedRanks.push(rank);
      else variantRanks[variant] = Math.min(variantRanks[variant], rank);
      if (kind.key) methods[rank] = Custom.Keyed;
      else if (builtInMark(kind.compare)) methods[rank] = variant ?? Custom.Keyed;
      else if (kind.compare) methods[rank] = Custom.Compared;
    });
  }

  rankOf(value: unknown, depth: number): number {
    const rank = this.variantRanks[variantOf(value)];
    return this.testedRanks.length === 0 ? rank : this.firstClaim(value, depth, rank);
  }

  /** The value that an object of another library stands for, unless a kind claims the object itself. */
  unwrapped(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const unwrapper = unwrapperOf(value);
    return unwrapper && this.rankOf(value, depth) === this.kinds.length + 1
      ? unwrap(value, unwrapper)
      : value;
  }

  kindAt(rank: number): Kind {
    return this.kinds[rank - 1];
  }

  private firstClaim(value: unknown, depth: number, builtInRank: number): number {
    for (const rank of this.testedRanks) {
      if (rank > builtInRank) break;
      const kind = this.kindAt(rank);
      if (kind.topLevelOnly && depth > 0) continue;
      if (builtInRank === BLANK_RANK ? claimsBlank(kind, value) : kind.test(value)) return rank;
    }
    return builtInRank;
  }
}

/** A kind that keeps its registry from having keys. */
export function compareOnlyKind({ kinds, methods }: Ranking): Kind | undefined {
  return kinds[methods.indexOf(Custom.Compared) - 1];
}

export function nameOfRank(ranking: Ranking, rank: number): string {
  if (rank === LISTED_RANK) return 'listed';
  if (rank === BLANK_RANK) return 'blank';
  return rank > ranking.kinds.length ? 'other' : ranking.kindAt(rank).name;
}

/** A test such as `value => value.unit === 'kg'` need not guard against blanks. */
function claimsBlank(kind: Kind, blank: unknown): boolean {
  try {
    return kind.test(blank);
  } catch {
    return false;
  }
}
