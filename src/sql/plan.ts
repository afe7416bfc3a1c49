import { VarsortError, show } from '../errors.js';
import { errorType } from '../kinds/excel.js';
import { type Kind, builtInMark } from '../kinds/kind.js';
import { indexedDb, jq, sqlite } from '../kinds/presets.js';
import { Variant } from '../kinds/variant.js';
import { checkOptions, checkValue } from '../options.js';
import { CompiledLevel } from '../order/compile.js';
import type { Level } from '../order/level.js';
import { type Settings, levelsOf, settingsOf } from '../order/settings.js';
import { columnOf } from './column.js';
import { type Decision, type Outcome, type Variable, outcomesOf } from './decision.js';
import type { Dialect } from './dialects/dialect.js';
import { DIALECTS } from './dialects/index.js';
import type { SqlLevel, SqlOptions } from './level.js';
import { CellReader } from './sources.js';
import { unsupported } from './unsupported.js';

/** A value above the sample of each type of outcome. */
const GREATER = { number: 1, text: 'a', bytes: Uint8Array.of(0) };

/** A level ready to be written. The comparator ranks its outcomes, so SQL has no rules of its own to get wrong. */
export class Plan {
  readonly rankCount: number;
  private readonly level: CompiledLevel;
  private readonly ranks = new Map<Outcome, number>();

  constructor(
    readonly settings: Settings,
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

export function dialectOf(options: SqlOptions): Dialect {
  const names = Object.keys(DIALECTS);
  checkOptions(options ?? {}, { dialect: names });
  checkValue('dialect', options?.dialect, names);
  return DIALECTS[options.dialect];
}

export function plansOf(order: unknown, dialect: Dialect): Plan[] {
  const levels = levelsOf(order) as Partial<SqlLevel>[];
  if (levels.length === 0) throw new VarsortError('INVALID_ORDER', 'An order in SQL needs a level at least.');
  return levels.map((level) => {
    const settings = settingsOf(withoutColumn(level));
    checkExpressible(settings);
    const column = columnOf(level, dialect);
    return new Plan(settings, new CellReader(column, settings, dialect)[column.source]());
  });
}

function withoutColumn(level: Partial<SqlLevel>): Level {
  const columnOptions = ['by', 'source', 'path', 'typeColumn'];
  return Object.fromEntries(Object.entries(level).filter(([option]) => !columnOptions.includes(option)));
}

function checkExpressible({ locale, infer, natural, registry }: Settings): void {
  if (locale !== undefined) {
    throw new VarsortError(
      'UNSUPPORTED',
      "A locale has no SQL form and no key. Use the database's own COLLATE, or leave locale out.",
    );
  }
  if (infer !== undefined) unsupported('SQL has no infer; source: "text" reads plain numbers and no dates.');
  if (typeof natural === 'string') unsupported(`SQL has natural: true, but not natural: ${show(natural)}.`);
  // The kinds of these presets never split a variant, so a sample still stands for all of it.
  const custom = [jq, sqlite, indexedDb].includes(registry) ? undefined : registry.kinds.find(isCustom);
  if (custom) unsupported(`SQL cannot run the JavaScript of the kind ${show(custom.name)}.`);
}

function isCustom({ test, compare, key }: Kind): boolean {
  const variant = builtInMark(test);
  if (key) return !(key === errorType && variant === Variant.Error);
  return variant === undefined || (compare !== undefined && !builtInMark(compare));
}
