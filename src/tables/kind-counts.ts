import { BLANK_RANK, nameOfRank } from '../kinds/ranking.js';
import type { CompiledLevel } from '../order/compiled-level.js';
import type { KindSummary } from './outcome.js';

/** Counts the kinds of one key column, for `--explain`. */
export class KindCounts {
  readonly counts = new Float64Array(BLANK_RANK + 1);

  constructor(
    private readonly column: string,
    private readonly level: CompiledLevel,
  ) {}

  /** Takes what the level's `read` returned. */
  add(value: unknown): void {
    this.counts[this.level.ranking.rankOf(value, 0)]++;
  }

  addCounts(counts: Float64Array): void {
    counts.forEach((count, rank) => (this.counts[rank] += count));
  }

  summary(): KindSummary {
    const present = [...this.counts.entries()].filter(([, count]) => count > 0);
    const kinds = Object.fromEntries(present.map(([rank, count]) => [this.nameOf(rank), count]));
    return { column: this.column, kinds };
  }

  /** A version or an address from a reader has the rank of a list's members. */
  private nameOf(rank: number): string {
    const { ranking, settings } = this.level;
    const name = nameOfRank(ranking, rank);
    return name === 'listed' && settings.as && !settings.list ? settings.as.name : name;
  }
}
