import { VarsortError } from '../errors.js';
import { CompiledLevel } from '../order/compiled-level.js';
import type { Settings } from '../order/settings.js';
import { levelsOf } from '../order/steps.js';
import { type Column, columnOf } from './column.js';
import { type Decision, type Outcome, type Variable, outcomesOf } from './decision.js';
import type { Dialect } from './dialects/dialect.js';
import { sqlOfExpression } from './expression.js';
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
    readonly column: Column,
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

export function planOf(level: Partial<SqlLevel>, dialect: Dialect, { forIndex = false } = {}): Plan {
  const settings = sqlSettingsOf(level, dialect.edition);
  const column = columnOf(level, dialect);
  // An index takes no subquery. A key that has one even so may as well name its steps.
  const foldsCase = settings.collation === 'excel' || !settings.caseSensitive;
  const hasSubquery =
    dialect.edition === 1 ? settings.natural : (settings.natural || foldsCase) && column.source !== 'number';
  const writer = forIndex
    ? { ...dialect, isTerse: true, withNames: hasSubquery ? dialect.withNames : undefined }
    : dialect;
  return new Plan(settings, writer, column, new CellReader(column, settings, writer).read());
}

export function sqlLevelsOf(order: unknown): Partial<SqlLevel>[] {
  const levels = levelsOf(order) as Partial<SqlLevel>[];
  if (levels.length === 0) throw new VarsortError('INVALID_ORDER', 'An order in SQL needs a level at least.');
  return levels.map((level) => (sqlOfExpression(level) === undefined ? level : ({ by: level } as SqlLevel)));
}

export function firstEditionLevels(order: unknown): Partial<SqlLevel>[] {
  const levels = sqlLevelsOf(order);
  if (levels.some(({ source }) => source === 'native')) {
    throw new VarsortError('UNSUPPORTED', 'source: "native" needs sqlOrder, or --edition 2 in the command.');
  }
  return levels;
}
