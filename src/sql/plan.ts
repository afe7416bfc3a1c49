import { VarsortError } from '../errors.js';
import { CompiledLevel } from '../order/compile.js';
import type { Settings } from '../order/settings.js';
import { levelsOf } from '../order/steps.js';
import { columnOf } from './column.js';
import { type Decision, type Outcome, type Variable, outcomesOf } from './decision.js';
import type { Dialect } from './dialects/dialect.js';
import type { SqlLevel } from './level.js';
import { sqlSettingsOf } from './settings.js';
import { CellReader } from './sources.js';

/** A value above the sample of each type of outcome. */
const GREATER = { number: 1, text: 'a', bytes: Uint8Array.of(0) };

/** A level ready to be written. The comparator ranks its outcomes, so SQL has no rules of its own to get wrong. */
export class Plan {
  readonly rankCount: number;
  private readonly level: CompiledLevel;
  private readonly ranks = new Map<Outcome, number>();

  constructor(
    readonly settings: Settings,
    readonly dialect: Dialect,
    readonly decision: Decision,
  ) {
    const level = (this.level = new CompiledLevel(settings));
    const outcomes = outcomesOf(decision).sort((a, b) => level.compare(a.sample, b.sample));
    let rank = 0;
    outcomes.forEach((outcome, index) => {
      if (index === 0 || level.compare(outcomes[index - 1].sample, outcome.sample) !== 0) rank++;
      this.ranks.set(outcome, rank);
    });
    this.rankCount = rank;
  }

  get descending(): boolean {
    return this.level.descending;
  }

  /** From 1, with the direction and the place of blanks already applied. */
  rankOf(outcome: Outcome): number {
    return this.ranks.get(outcome) as number;
  }

  /** Whether the outcome's value matters. A registry may let all numbers tie, or all text. */
  ordersByValue(outcome: Outcome): outcome is Variable {
    return outcome.type !== 'constant' && this.level.compare(outcome.sample, GREATER[outcome.type]) !== 0;
  }
}

export function plansOf(order: unknown, dialect: Dialect, { forIndex = false } = {}): Plan[] {
  const levels = levelsOf(order) as Partial<SqlLevel>[];
  if (levels.length === 0) throw new VarsortError('INVALID_ORDER', 'An order in SQL needs a level at least.');
  return levels.map((level) => {
    const settings = sqlSettingsOf(level);
    const column = columnOf(level, dialect);
    // An index takes no subquery. Natural order has one even so, and may as well name its steps.
    const writer = forIndex && !settings.natural ? { ...dialect, withNames: undefined } : dialect;
    return new Plan(settings, writer, new CellReader(column, settings, writer)[column.source]());
  });
}
