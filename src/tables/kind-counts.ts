import { BLANK_RANK, nameOfRank } from '../kinds/ranking.js';
import type { CompiledLevel } from '../order/compile.js';
import type { KindSummary } from './outcome.js';

/** Counts the kinds of one key column, for `--explain`. */
export class KindCounts {
  private readonly counts = new Float64Array(BLANK_RANK + 1);

  constructor(
    private readonly column: string,
    private readonly level: CompiledLevel,
  ) {}

  /** Takes what the level's `read` returned. */
  add(value: unknown): void {
    this.counts[this.level.ranking.rankOf(value, 0)]++;
  }

  summary(): KindSummary {
    const present = [...this.counts.entries()].filter(([, count]) => count > 0);
    const kinds = Object.fromEntries(
      present.map(([rank, count]) => [nameOfRank(this.level.ranking, rank), count]),
    );
    return { column: this.column, kinds };
  }
}
