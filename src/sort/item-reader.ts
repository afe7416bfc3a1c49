import { checkNesting } from './columns.js';
import { NameCheck } from './name-check.js';
import type { SortLevel } from './sort-level.js';

/** What each level read from one item. */
export type Values = unknown[];

/** Reads items one at a time, for the functions that never hold them all. */
export class ItemReader {
  private readonly checks: readonly NameCheck[];

  constructor(private readonly levels: readonly SortLevel[]) {
    this.checks = levels.map((level) => new NameCheck(level));
  }

  /** Whether the items so far point to a mistake in a name, which a later one may still disprove. */
  get isInDoubt(): boolean {
    return this.checks.some(({ complaint }) => complaint !== undefined);
  }

  read(item: unknown, into: Values = []): Values {
    const { levels, checks } = this;
    for (let at = 0; at < levels.length; at++) {
      const value = (into[at] = levels[at].read(item));
      checkNesting(levels[at], value);
      if (checks[at].isOpen) checks[at].see(item, value);
    }
    return into;
  }

  compare(a: Values, b: Values): number {
    const { levels } = this;
    let result = 0;
    for (let at = 0; result === 0 && at < levels.length; at++) result = levels[at].compare(a[at], b[at]);
    return result;
  }

  /** Throws if the items that were read show a mistake in a name. */
  checkNames(): void {
    for (const check of this.checks) check.finish();
  }
}
