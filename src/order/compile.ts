import type { ByteWriter } from '../bytes/writer.js';
import { excel } from '../kinds/excel.js';
import { BlankByte, rankByte } from '../kinds/key-byte.js';
import { BLANK_RANK, Ranking, compareOnlyKind } from '../kinds/ranking.js';
import { rankingOf } from '../kinds/registry.js';
import { ValueOrder } from '../kinds/value-order.js';
import { textOrder } from '../text/text-order.js';
import { type Accessor, accessorOf } from './accessor.js';
import { converterOf } from './convert.js';
import { signOf } from './functions.js';
import { type Settings, settingsOf } from './settings.js';
import { comparesItems, levelsOf } from './steps.js';

/** A level ready for work. `read` an item once; `compare` and `write` take what it returned. */
export class CompiledLevel {
  readonly values: ValueOrder;
  readonly ranking: Ranking;
  readonly descending: boolean;
  readonly blanksFirst: boolean;
  /** Whether `write` tells the whole order. */
  readonly hasKeys: boolean;
  /** Whether `read` returns a primitive as it is. */
  readonly readsPrimitives: boolean;
  private readonly accessor: Accessor | undefined;

  constructor(readonly settings: Settings) {
    const convert = converterOf(settings);
    this.ranking = rankingFor(settings);
    this.values = new ValueOrder(
      this.ranking,
      textOrder(settings),
      { unwrap: settings.unwrap, convert },
      rankingOf(excel),
    );
    this.descending = settings.direction === 'desc';
    this.blanksFirst = settings.blanks === 'first';
    this.hasKeys = settings.locale === undefined && !compareOnlyKind(this.ranking);
    this.accessor = accessorOf(settings.by);
    this.readsPrimitives = !this.accessor && !convert;
  }

  read(item: unknown): unknown {
    const { accessor } = this;
    return this.values.interpret(accessor ? accessor(item) : item, 0);
  }

  compare(a: unknown, b: unknown): number {
    const rankA = this.ranking.rankOf(a, 0);
    const rankB = this.ranking.rankOf(b, 0);
    if (rankA === rankB) {
      const result = this.values.compareWithin(rankA, a, b, 0);
      return this.descending ? 0 - result : result;
    }
    const reversed = rankA === BLANK_RANK || rankB === BLANK_RANK ? this.blanksFirst : this.descending;
    return rankA < rankB === reversed ? 1 : -1;
  }

  write(out: ByteWriter, value: unknown): void {
    const rank = this.ranking.rankOf(value, 0);
    if (rank === BLANK_RANK) return out.byte(this.blanksFirst ? BlankByte.First : BlankByte.Last);
    const start = out.length;
    out.byte(rankByte(rank));
    this.values.writeWithin(out, rank, value, 0);
    if (this.descending) out.complementFrom(start);
  }
}

/** A level's `compare` is a registry of one kind. */
function rankingFor(settings: Settings): Ranking {
  const { registry, compare } = settings;
  if (!compare) return rankingOf(registry);
  const takesBlanks = comparesItems(settings);
  const test = (value: unknown): boolean => takesBlanks || (value !== null && value !== undefined);
  return new Ranking(
    [{ name: 'value', test, compare: (a, b) => signOf(compare(a, b)) }],
    rankingOf(excel).defaults,
  );
}

let defaultLevels: readonly CompiledLevel[] | undefined;

/** Checks an order and settles its options, so that no comparison has to. */
export function compile(order: unknown): readonly CompiledLevel[] {
  if (order === undefined) return (defaultLevels ??= compile({}));
  return levelsOf(order).map((level) => new CompiledLevel(settingsOf(level)));
}
